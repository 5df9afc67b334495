### Menus, the hangar and the instruments.

game-name = 谜之岛

## The title screen

continue = 继续
    .story = 故事：已解开 { $solved } / 3 道谜题
    .in-flight = 故事：正在圆环间飞行
    .at-well = 故事：在开启的井边
    .on-isle = 远航：在{ $isle }，已点亮 { $lit } / 4 座灯塔
    .aloft = 远航：在空中，已点亮 { $lit } / 4 座灯塔
mode-story = 新的故事
    .about = 从这里开始。在残骸旁醒来，找回它失去的零件
mode-voyage = 远航
    .about = 故事之后的旅程：五座岛，四座暗着的灯塔
mode-boards = 谜盘
    .about = 把远航中的小谜题编成一册，每天还有一道新题
mode-classic = 经典
    .about = 短篇故事：一道谜题，一次飞行
mode-time-trial = 计时赛
    .about = 穿环计时，与你的最佳纪录同场竞速
mode-sky-run = 天空疾驰
    .about = 没有终点的得分飞行
mode-hangar = 机库
    .about = 给飞机上漆，或驾驶你自己的模型
far-sea = 远海

## Menus

quit = 退出
back = 返回
go-on = 继续
title-screen = 标题画面
page-pause = 已暂停
page-settings = 设置
page-graphics = 画面
page-sound = 声音
page-accessibility = 无障碍
page-controls = 操作
    .note = 选中一行，再按下按键或手柄按钮。Esc 和 Start 是菜单。Ctrl+1 至 5 保存机位，1 至 5 调出机位。
page-photo = 拍照模式
    .note = 拖动以环视；用行走键或滚轮移动。
choice-on = 开
choice-off = 关
choice-auto = 自动
choice-none = 无
choice-other = 按设置文件
choice-low = 低
choice-medium = 中
choice-high = 高
choice-ultra = 极高
choice-post = 后处理
choice-msaa = 多重采样
choice-taa = 时域
choice-en = English
choice-zh-CN = 简体中文
choice-hold = 按住
choice-toggle = 切换
per-cent = { $value }%
degrees = { $value }°
times-window = 窗口的 { $value } 倍
row-language = 语言 · Language
row-preset = 预设
row-render-scale = 渲染比例
row-adaptive-scale = 随帧率调整
row-field-of-view = 视野
row-full-screen = 全屏
row-monitor = 显示器
row-vsync = 垂直同步
row-frame-cap = 帧率上限
row-anti-aliasing = 抗锯齿
row-occlusion = 环境光遮蔽
row-reflections = 反射
row-clouds = 云
row-bloom = 泛光
row-screenshots = 截图格式
row-master = 总音量
row-effects = 音效
row-music = 音乐
row-time-of-day = 时间
row-exposure = 曝光
row-size = 尺寸
row-wind = 风
row-mist = 雾
row-rain = 雨
row-hide = 隐藏此菜单
row-save-picture = 保存照片

## Accessibility

group-seeing = 视觉
group-hearing = 听觉
group-hands = 操作
group-thinking = 谜题
row-text-size = 文字大小
row-text-backing = 文字底色
    .note = 文字背后底板的不透明度。
row-colour-blind = 色盲配色
    .note = 用蓝色和橙色代替绿色和红色。
row-flashes = 镜头震动与闪光
    .note = 关闭后，强光会变成淡出到黑色。
row-reduced-motion = 减少动态
    .note = 地平线保持水平，故事中的演出改用固定镜头。
row-captions = 声音字幕
    .note = 重要的声音都会以文字显示，并标出方向。
row-game-speed = 游戏速度
    .note = 放慢一切，包括飞行。
row-auto-fly = 自动飞行
    .note = 松开操纵，它会自己飞向下一个圆环，或降落到下一座岛。竞速仍须自己飞。
row-toggle-run = 奔跑与定格
    .note = 选“切换”时，按一次开始，再按一次结束。
row-toggle-drag = 拖动
    .note = { row-toggle-run.note }
row-full-guidance = 完整指引
    .note = 故事不只告诉你目标，还会告诉你怎么解。

## Controls

group-looking = 视角
group-walking = 步行
group-riddles = 故事中的谜题
group-flying = 飞行
group-boards = 谜盘
group-camera = 镜头与图片
row-look-speed = 视角速度
row-invert = 上下反转
row-swap-sticks = 交换摇杆
row-restore-keys = 恢复默认按键
column-key = 按键
column-pad = 手柄
press-a-key = 请按下按键或按钮
press-a-button = 请按下手柄按钮
control-forward = 前进
control-back = 后退
control-left = 向左
control-right = 向右
control-jump = 跳跃、跳过演出
control-run = 奔跑
control-map = 地图
control-hint = 提示
control-start = 开始
control-reset = 重置（手柄须长按）
control-season = 更换季节
control-cursor = 光标
control-drag = 拖动
control-fireball = 火球
control-throw = 抛球
control-freeze = 定格大厅
control-faster = 加速
control-slower = 减速
control-dive = 俯冲（天空疾驰）
control-climb = 爬升（天空疾驰）
control-board = 上下飞机、重新竞速
control-travel = 切换步行与飞行
control-undo = 撤销
control-restart = 重来
control-book = 题册、离开
control-roam = 暂停并漫游
control-zoom-in = 拉近
control-zoom-out = 拉远
control-fit = 适配视图
control-drift = 让时间流逝
control-take-off = 播放起飞
control-crash = 播放坠机
control-screenshot = 截图
control-export = 导出飞机
control-statistics = 帧统计
control-full-screen = 全屏
pad-walk = 移动摇杆
pad-look = 视角摇杆
keycap-space = 空格
keycap-mouse = 鼠标
keycap-drag = 拖动
keycap-wheel = 滚轮
keycap-leftshift = Shift
keycap-enter = 回车

## The hangar

hangar-page = 机库
hangar-workshop = 工坊
hangar-undo = 撤销
hangar-choose = 选择
hangar-stock = 邮政飞机
hangar-drop = 把你自己的模型拖到窗口上：OBJ、glTF、STL 或 zip。
hangar-paint = 上漆
hangar-facing = 方向不对？
    .nose = 先选机头朝右的那一张，
    .top = 再选没有倒置的那一张。
hangar-fly = 起飞
hangar-export = 导出
paint-original = 原色
paint-orange = 橙色
paint-yellow = 黄色
paint-green = 绿色
paint-turquoise = 青色
paint-blue = 蓝色
paint-violet = 紫色
paint-white = 白色
workshop-material = 材质
workshop-colour = 颜色
workshop-roughness = 粗糙度
workshop-glow = 发光
workshop-opacity = 不透明度
workshop-texture = 纹理
workshop-picture = 拖到窗口上的图片会贴到这种材质上。
workshop-parts = 部件
workshop-model = 模型
workshop-move = 移动
workshop-turn = 旋转
workshop-scale = 缩放
workshop-smaller = 缩小
workshop-larger = 放大
workshop-remove = 移除
workshop-add = 添加部件
shape-cube = 立方体
shape-sphere = 球
shape-cylinder = 圆柱
shape-cone = 圆锥
shape-prism = 棱柱
skin-original = 原样
skin-none = 无
skin-panels = 蒙皮
skin-cloth = 布
skin-wood = 木
skin-stone = 石
skin-rock = 岩
skin-carving = 雕纹
skin-tiles = 砖

## Instruments and scores

gauge-to-go = 米后到达
gauge-to-ring = 米到圆环
gauge-height = 米高
gauge-speed = 千米/时
gauge-stalling = 太慢了！
gauge-throttle = 油门
draw-calls = 绘制调用
metres = { $metres } 米
seconds = { $seconds } 秒
minutes-and-seconds = { $minutes } 分 { $seconds } 秒
hours-and-minutes = { $hours } 小时 { $minutes } 分
best-scores = 最高分
score = { $rank }.   { $points } 分   { metres }   { $date }
split-behind = 落后 { $seconds }
split-ahead = 领先 { $seconds }
best-time = 最佳 { $seconds }
best-run = 你的最佳成绩
medal-gold = 金牌
medal-silver = 银牌
medal-bronze = 铜牌
medal-won = 获得{ $medal }
no-medal = 还没有奖牌

## Captions of sounds

caption-pillar = 第 { $pillar } 根石柱鸣响
caption-fanfare = 欢庆的乐声
caption-failure = 两声下沉的音
caption-wall = 光墙降下
caption-season = { $season ->
        [0] 春风
        [1] 夏风
        [2] 秋风
       *[3] 寒风
    }
caption-chime = 清亮的铃声
caption-fruit = 沉重的闷响
caption-cage = 笼子降下
caption-shards = 水晶碎裂
caption-implosion = 小球爆开
caption-fitted = 零件咔嗒装好
caption-cough = 发动机咳了一声
caption-engine = 发动机轰鸣
caption-ring = 圆环鸣响
caption-wheels = 机轮触地
caption-crash = 撞击声
