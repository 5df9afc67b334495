### The far sea.

## Islands

isle-harbour = 港湾岛
isle-dunes = 沙丘岛
isle-terraces = 梯田岛
isle-ember = 余烬岛
isle-reef = 礁石岛

## The line that gives the aim

ready-for-take-off = 随时可以起飞
fly-to-beams = 飞向光束交汇的地方
follow-approach = 顺着圆环降到跑道上
first-lighthouse = 四座灯塔都暗着。飞向圆环，降落到{ $isle }
next-lighthouse = 前往下一座灯塔。飞向圆环，降落到{ $isle }
lesson-swim = 这里可以游泳。直接走进去吧
lesson-slide = 沿着沙坡往下跑，就能滑起来
lesson-first-board = 第一次玩这种谜盘？先从金色标记处的“{ $board }”开始
court-flames = 每解开一个谜盘，就有一朵火焰飞上灯塔
follow-path = 沿小路前往圆形庭院，那里的谜题能为灯塔赢得火焰
    .barred = { $riddle }仍然挡着路
    .to-riddle = 沿着小路走，看看是什么挡住了去路
    .from-air = 通往灯塔的路开了
    .to-lamp = 灯塔的门开了。登上去点灯吧
door-locked = 三把锁，各对应岛上的一个谜题
lamp-cold = 灯还需要更多火焰，它们来自庭院里的谜盘
flame-sent = 一朵火焰飞向灯塔
    .line = { $left ->
            [0] 灯所需的火焰已经齐了。
           *[other] 灯还需要 { $left } 朵。
        }
lock-opened = { $left ->
        [0] 灯塔的最后一把锁开了。
       *[other] 灯塔的一把锁开了，还剩 { $left } 把。
    }
key-swim = 游泳
key-light-lamp = 点灯
key-touch-stone = 触摸石头
key-touch-glass = 触摸玻璃
key-free-wheel = 松开刹车
key-turn-wheel = 转动轮盘
key-kick-log = 踢圆木
key-turn-mirror = 转动镜子
key-turn-dial = 转动转盘
key-pick-flight = 选择飞往何处
fly-on = 这座灯塔亮了。飞往还暗着的灯塔吧
leave-harbour = 四处看看，或飞往还暗着的灯塔
look-round = 四处看看，或继续飞行
key-run = 奔跑
key-map = 地图
key-to-aeroplane = 回到飞机旁
key-fly = 起飞
key-slow-down = 减速
key-take-off = 起飞
key-climb-out = 下飞机
key-fly-free = 自由飞行
key-play-board = 解这块谜盘
key-ring = 敲钟
key-view = 切换视角
key-way = 指路
key-loop = 翻筋斗
key-roll = 横滚
key-smoke = 拉烟
key-brake = 刹车
key-dive = 俯冲
key-hover = 悬停
key-let-go = 松手
key-climb = 攀爬
key-jump-off = 跳开
key-open-kite = 张开风筝
key-ride-air = 乘暖风上升
key-lunge = 向上猛跃
key-bail-out = 跳出机舱
rock-too-high = 徒手爬不上去。梯田岛的守灯人有一副岩爪
key-burn = 点燃它
key-kindle = 点火
thicket-unlit = 干枯的荆棘，后面有一点红色。它们一点就着
brazier-unlit = 火盆里柴已备好，只等一点火

## Placed riddles. A message gives the aim alone, and `full` says how. The hints are `nudge`, `clue` and `answer`.

riddle-buried-stair = 沙下的阶梯
    .full = 方尖碑上有几个点，就在它的圆环里踩几格
    .nudge = 每座方尖碑都在数：它的圆环里有几格留着你的足迹
    .clue = 一步和十步一样算数，而圆环彼此重叠。走出所有圆环，风就会抹平踩坏的沙地
    .answer = 先从外侧踩好外围的圆环，再从两环之间走进去，紧贴中央的方尖碑绕一圈
    .solved = 一道阶梯从沙中升起。
riddle-colossus = 巨像
    .full = 每座方尖碑有几个点，就给它几格足迹
    .nudge = 这些方尖碑也有点，只是不在石头上
    .clue = 看看地面，看石鼓的影子落在哪里
    .answer = 数一数每个影子里的光斑，在它的圆环里踩同样多的格，一环接一环，直到光斑全部消失
    .solved = 第一位守灯人转过头来，把手臂借给了你。
riddle-smoke-line = 沙埋的门
    .full = 每座石台有几个点，就让烟经过它周围的几格
    .nudge = 从这里能看见另一座石台的顶
    .clue = 东边的三座石台就是方尖碑。飞机会留下什么足迹？
    .answer = 开着烟绕每座有点的石台飞。它的点刚好全亮时，就关掉烟或者飞走
    .solved = 门前的沙丘被风吹走了。
riddle-ford = 渡口
    .full = 走到磨坊去，每条路只在一个季节出现
    .nudge = 水面上的嫩芽表明每条路需要哪个季节
    .clue = 你需要冬天，但不是在冬之石所在的地方
    .answer = 经过春、夏、秋，登上最高的石柱。唤来冬天，跳到旁边的石柱上，再走过冰桥
    .solved = 磨坊转动起来，放下了吊桥。
riddle-frozen-fall = 冰瀑
    .full = 转动湖中石塔上的轮盘
    .nudge = 冬天会把小瀑布变成阶梯
    .clue = 轮盘整个冬天都冻着，而游泳的人需要落脚之处。留在冰上的东西，解冻后会浮起来
    .answer = 冬天把圆木踢下岩柱，再踢到石塔旁。唤来春天，从木筏爬上去转动轮盘
    .solved = 水闸升起了一道花园阶梯。
riddle-great-tree = 巨树
    .full = 穿过四个圆环，飞完一整年
    .nudge = 树是一年一年长的。海上立着和这些小环一样的大环
    .clue = 飞机每穿过一个圆环，季节就会改变，而一年始于春天
    .answer = 依次穿过花、太阳、叶子和雪花。排成一线的那两个要从南边进
    .solved = 巨树长出一根通往灯塔的大枝。
riddle-thorn-gate = 荆棘门
    .full = 让火球经过每个火盆，再飞进荆棘
    .nudge = 火球太小了。它每经过一个火盆就会变大
    .clue = 镜子有两面，火球两面都能碰到
    .answer = 转动荆棘前的镜子，让火球背向荆棘飞去。引它绕方阵一圈，回到这面镜子的另一面
    .solved = 荆棘烧光了。
riddle-under-the-mountain = 山腹
    .full = 把每个转盘转到它上方的符号
    .nudge = 那些铁只是废料，但看看它们的影子
    .clue = 每个火盆投出不同的符号，落在各自的转盘上方。镜子决定火球去哪个火盆；倒下的火盆，它的符号只在火球经过时才完整
    .answer = 独占一面墙的转盘要星星。另外两个之中，靠近石蛇的要山，剩下的要月亮
    .solved = 熔岩流了出来，冷却成一条堤道。
riddle-one-mirror-short = 少一面镜子
    .full = 在缺了镜子的地方，让神庙的火球转向
    .nudge = 跟着神庙的火球往海上看。有一根石柱丢了镜子
    .clue = 你的飞机亮得像镜子，也能像镜子一样让火球转向
    .answer = 在光秃的石柱上方斜着穿过火球。从西南方经过另一根石柱靠海的一侧飞来，或者从东北方飞来
    .solved = 一百朵火焰燃起，一直通到灯塔。
riddle-standpoint = 立足点
    .full = 找到能让两盏灯都显出所需颜色的位置
    .nudge = 灯会显出它和你之间所有玻璃混合的颜色
    .clue = 橙色是红加黄，绿色是蓝加黄。每盏灯都在一条线上是对的
    .answer = 先让橙色的灯变对，再背着它朝海边退，直到绿色的灯也对了
    .solved = 水晶长成了台阶。
riddle-maze = 迷宫
    .full = 穿过和你同色的墙，走到太阳那里
    .nudge = 触摸红玻璃，再看看红色的墙
    .clue = 每块玻璃会加上或去掉它的颜色。墙只对完全相同的颜色消失，有的房间值得再去一次
    .answer = 跟着标记走。标记停在你所在的房间时，就触摸那里的玻璃
    .solved = 迷宫沉了下去，留下一道阶梯。
riddle-all-three = 三色俱全
    .full = 同时透过红、黄、蓝三色看那盏灯
    .nudge = 这盏灯要所有的颜色，而它的玻璃在湖的上空
    .clue = 有三个玻璃球和灯排成一条线，这条线一直伸向天空
    .answer = 飞到大黄球后方，掉头，沿着那条线朝灯飞，直到它亮起
    .solved = 雨停了，彩虹成了一座桥。
chimes = 这些钟只会一个曲调
    .full = 从最大的钟敲到最小的钟
    .nudge = 按次序敲响的钟会留下火苗
    .clue = 曲调只升不降：钟越小，声音越高
    .answer = 从最大的敲到最小的。走不上去的钟，就贴着它飞过去

## Notices

landing-perfect = 完美的着陆
landing-good = 不错的着陆。再慢一点、直一点会更好
landing-rough = 有点颠，但总算落地了
landing-afloat = 浮在水上了
mishap-splash = 扑通！
mishap-bump = 砰！
lighthouse-lit = { $isle }的灯塔亮了
    .line = { $dark ->
            [0] 四盏灯全亮了，光束在井的上空交汇。
           *[other] 还有 { $dark } 座暗着。
        }
    .shows = 它的光束在开阔的海面上照见了什么。
sea-stays-open = 这片海依然敞开
    .line = 还有谜盘、日志和航线等你去发现。
    .unkept = 灯在你身后灭了。要是这里有谁从来不想走就好了。
page-found = { $landmark }：日志第 { $day } 天
paint-found = 旁边还有一罐漆：{ $livery }。涂装可以在地图里更换。

## The map

map-islands = 岛屿
map-logbook = 日志
map-courses = 航线
map-liveries = 涂装
map-secrets = 秘密
map-boards = 谜盘
map-board = 一位守灯人做它来难倒下一位。步行时，可以在最近的庭院里摆开它。
map-missing-board = 守灯人的谜盘
    .in-ribbon = 它系在一条丝带里，{ $gift }能带你去那里。
    .at-lamp = 它在{ $isle }的灯旁。
keepers-board-found = 里面系着一个守灯人的谜盘：{ $board }。地图里可以找到它。
keepers-boards-given = 旁边还有两个守灯人的谜盘，地图里可以找到它们。
map-riddles = 谜题
map-unseen-riddle = 一个谜题
    .line = 它在{ $isle }上山的小路旁等着。
map-open-riddle = 未解开
    .line = 它掌管着{ $isle }灯塔的一把锁。
map-solved-riddle = 已解开
map-day = 第 { $day } 天
map-missing-page = 缺失的一页
    .on-foot = 在{ $isle }上步行寻找它的闪光。
    .by-air = 在{ $isle }上空寻找它的闪光。
    .later = 点亮 { $lit } 盏灯后，它就会出现。
map-missing-livery = 尚未找到
    .line = 它和{ $isle }上的一页日志放在一起。
map-own-livery = 邮政红
map-livery = 给飞机用的漆。你自己的模型会保留原色。
map-worn = 使用中
map-dark = 灯塔还暗着。
    .note = 锁 { $riddles } / 3
map-lit = 灯塔亮着。
    .note = { $solved } / { $all }，已点亮
map-harbour = 你是从这里的井中出来的。庭院里每天都有一块新谜盘。
map-pages = { $state }{ $all } 页日志已找到 { $found } 页。
map-travel = 在它的跑道上降落一次，地图就能带你回去。
map-record = { $medal }，{ $time }
map-missing-ribbon = 一条丝带
    .shut = 现在还够不着，要等某座灯塔给你办法。
    .open = 有了{ $gift }就能拿到它。海图上标出了位置。
map-missing-find = 海上的某样东西
    .line = 在岛与岛之间找找，并靠近它。
map-open-water = 外海
key-choose = 选择
key-turn-page = 翻页
key-close = 关闭
key-wear = 换上
key-go-there = 前往那里
key-go-to-strip = 前往跑道
key-race = 竞速

## The credits

credits-home = 回家的路
    .first = 明天到了。已经很久没有过明天了。
credits-boards = 谜盘 { $solved } / { $all }
credits-pages = 日志 { $found } / { $all } 页
credits-makers = 谜之岛
    .first = 程序、美术、文字与声音均由开发者创作
    .second = 以 MIT 或 Apache 许可证自由发布
credits-thanks = 致谢
    .first = 感谢 Rust、Mesa、GLFW、egui 和各款字体的作者，
    .second = 以及所有公开自己绘图方法的人
credits-last = 在你身后，四盏灯熄灭了
    .first = 有人正在一架飞机旁醒来。

## Courses

course-cove = 环绕海湾
course-needle = 穿针
course-falls = 飞越瀑布
course-spires = 尖峰绕行
course-crater = 深入火山口
course-grand-tour = 环游全海
lay-first-ring = 飞到赛道的起点，放下第一个圆环
rings-laid = 已放下的圆环：{ $count }
key-drop-ring = 放下圆环
key-take-ring-back = 收回
key-finish-course = 完成
no-ring-here = 这里不能放圆环
ring-too-many = 赛道的圆环已经放满了。
ring-too-near = 离上一个再远一点。
ring-misplaced = 这里太低、太高或太远了。
course-own = 你自己的航线

## The logbook: each landmark, its two lines, and the paint that lies with it

landmark-hangar = 机库
    .first = 在同一片草地上摔了十一回之后，我从一口井里冒了出来，邮件还是干的。
    .second = 有人在这里留下一座机库，扫得干干净净，门也卸了。他们在等人来。
    .margin = 页边写着：邮政局长多年没有访客了。红色的门，沿路上去。
landmark-pier = 码头尽头
    .first = 驾船朝正北走了一整天，黄昏时却从南边驶回了这同一座码头。
    .second = 这片海并不宽。它只是四边连在了一起。
    .livery = 港湾蓝
    .margin = 页边写着：沙丘岛的沙地里有面鼓。跳上去。我跳了一整天。
landmark-lookout = 守灯人的长椅
    .first = 用长凳旁的望远镜，我数到四座灯塔，却没有一点灯光。
    .second = 椅面上刻着四个名字。最后一个刻得最深，好像那人有的是时间。
landmark-sea-gate = 海门
    .first = 最后再穿一次海门。我把这本日志撕开，四处留下，好让你有个理由到处看看。
    .second = 这是个很适合迷路的地方。直到能走了，我才发觉。一路顺风。夜航邮差，伊内丝·瓦尔加。
landmark-obelisk = 倾斜的方尖碑
    .first = 刻的全是沉船，一百来艘，然后是四个人在挖一口井。
    .second = 有了井，就再没有沉船。我以为这就是圆满的结局，差点没再读下去。
    .margin = 页边写着：茶馆的水壶，烧上了还会叫。
landmark-colossus = 第一位守灯人
    .first = 她的弟弟葬身大海，她发誓大海再也别想带走任何人。所以凡是坠落的，井都会接住。
    .second = 它把你放回你最后一个平安的早晨。别的办法，它想不出来。
landmark-camp = 台地上的营地
    .first = 带着一罐燃油和一盒火柴爬上了塔。那里没有灯芯，从来就没有。
    .second = 后来我对着他们的一块小谜盘坐了很久，直到想通。身后的玻璃暖了起来。
    .margin = 页边写着：到梯田岛替我敲一下雾钟。没人敲过。
landmark-arch = 大石拱
    .first = 穿石拱时擦到了，一句粗话还没骂完，人又回到了空中。
    .second = 在这里什么也伤不了我。没想到，这感觉竟那么像无关紧要。
    .livery = 沙漠金
landmark-waterfall = 瀑布后面
    .first = 守灯人的规矩画在这后面，这里很安静。第一条：井负责留住，灯负责送达。
    .second = 四盏全亮，它才看得见你原本要去哪里。在黑暗里，它只能把你放回去。
    .livery = 樱花粉
landmark-lake = 湖
    .first = 我已经在三个下午，看着同一片叶子落下瀑布。
    .second = 原来有残骸的那座小岛是一间候客室，只是一直没人来开门。
    .margin = 页边写着：余烬岛的海滩上有喷水洞。站上去。信我。
landmark-great-tree = 大树
    .first = 我解开什么的时候，这棵树才会长，别的时候都不长。它是这里唯一往前走的钟。
    .second = 灯也一样。它们燃烧的，是井唯一放不回去的东西：想通过。
landmark-bell = 雾钟
    .first = 第二位守灯人每送一位旅人回家，就敲一次这口钟。钟绳已经磨得只剩一根线。
    .second = 照刻痕算，有九千多人。他们做得很好。那为什么停下了呢？
landmark-shipwreck = 守灯人的船
    .first = 第三位守灯人造了它，想不靠井回家。它每晚都漂回他身边，每次都更破一点。
    .second = 他随时都可以用那些灯。其中一定有代价。
    .margin = 页边写着：礁岛的砗磲，你走到跟前它就张开。
landmark-cairn = 黑石堆
    .first = 找到了，刻在一块石头上：回家的人要把光带走，用来照路。四盏灯都会熄灭。
    .second = 守灯人再把它们点亮。这就是全部的工作。所以最后一位守灯人永远走不了。
landmark-temple = 火焰神殿
    .first = 一百朵火焰，每一朵都是一位守灯人：守满一班，教会下一位，然后回家。
    .second = 谜盘就是他们的教法。没有人写下答案，因为别人告诉你的答案是点不着的。
landmark-vent = 冒烟的火山口
    .first = 从烟里飞过去，好让眼睛发红有个说法。
    .second = 亮了三盏。如果我点亮第四盏就走，下一个可怜人就会永远在那片草地上醒来。
    .livery = 炭火黑
landmark-maze = 迷宫中心
    .first = 从入口就能看见中心，可还是得走上好一会儿。最后一位守灯人很有幽默感。
    .second = 他的字条：我等了六十年，想等一个可以教的人。原谅我。谜盘我都摆在外面了。
    .margin = 页边写着：我在港湾的跑道边留了一支烟花。留到天黑再放。
landmark-old-aeroplane = 另一架飞机
    .first = 一架和我的很像的飞机，只是更旧。它的日志最后写着：四盏全亮，回家了，愿有后来人。
    .second = 原来他并不是最后一个。没有人教我，我却学会了。也许有谜盘当守灯人就够了。
    .livery = 老邮政绿
landmark-keepers-house = 守灯人的小屋
    .first = 花了三天，把每块谜盘都摆回原样。这比解开它们难，也无趣得多。
    .second = 我在小岛上也设了几道简单的谜题。螺旋桨的事很抱歉。只有这样才能让你动脑筋。
landmark-spires = 尖峰之间
    .first = 这个轮回不是陷阱。是有人在黑暗里抱着你，直到你能自己找到光。
    .second = 今晚我点亮第四盏。它们会在我身后熄灭，这没关系：你正在读这些字。

## 礼物

gift-taken = 灯塔送给你一件礼物：{ $gift }
gift-kite = 风筝
    .line = 一只丝绸做的燕子，轻得带得动，也结实得带得动你。
    .how = 在空中再跳一次即可滑翔。金色光丝升起的地方，暖风会把它托高。也可以从飞机上跳下。
gift-grips = 岩爪
    .line = 黄铜做的爪子，被一位从不走楼梯的守灯人磨得发亮。
    .how = 走向任何裸露的岩壁，然后继续往前。
gift-lantern = 提灯
    .line = 取自塔灯的一点火，风吹不灭，水浇不熄。
    .how = 它能照亮暗处，烧掉干枯的荆棘，点燃火盆。
gift-floats = 浮筒
    .line = 飞机低飞在水面上时，它们会自己鼓起来。
    .how = 收起油门，降落在海上。浮标上的邮件挂在座舱的高度。

## 秘密

ribbon-found = 第 { $found } 条丝带，共 { $all } 条。你把它系在了围巾上。
secret-cove-balloon = 海湾上空的气球
    .line = 第一位守灯人系上的。她说自己只是来检查绳子。
secret-sea-stack = 海蚀柱之顶
    .line = 这里住着十一只海鸥。我问过了，它们不介意。
secret-smugglers-hole = 走私者的洞
    .line = 从来没有什么可走私的。我们只是喜欢有个洞。
secret-harbour-buoy = 港口的浮标
    .line = 末班收信时间：有人来的时候。
secret-butte = 孤峰之顶
    .line = 爬上来是想看看顶上有什么。现在有这个了。
secret-three-fires = 三堆火
    .line = 一堆照去路，一堆照归途，一堆烧水。
secret-sand-buoy = 沙岸外的浮标
    .line = 它标记的那块礁石，后来去了别处。
secret-gorge-balloon = 峡谷上空的气球
    .line = 在这里听不见瀑布。我上来是为了把一句话想完。
secret-bramble-cave = 荆棘洞
    .line = 我在门口种了一棵黑莓。再也不会这么干了。
secret-falls-buoy = 瀑布下的浮标
    .line = 掉进湖里的东西都会漂过这里。到目前为止：两顶帽子。
secret-smoke-balloon = 烟中的气球
    .line = 整片海上唯一能晾干衣服的地方。
secret-black-peak = 黑色的山巅
    .line = 第三位守灯人每天傍晚上来寻找陆地。他看到了四座岛。
secret-cinder-buoy = 火山灰浮标
    .line = 这里的水是暖的。别告诉别人。
secret-rain-balloon = 雨中的气球
    .line = 上来看看雨会不会停。也许还得再高一点。
secret-reef-needle = 针岩
    .line = 只够一个人站着。从来没挤过。
secret-wet-fires = 雨中的火
    .line = 他们说这里点不着火。有九年，他们是对的。

## 外海的发现

find-sandbar = 沙洲
    .line = 一棵树，一张长椅，没有任何要解的东西。
find-wreck = 沉船
    .line = 挖井之前沉没的最后一条船。船员全都走回了家。
find-whale = 鲸
    .line = 守灯人到来之前她就在这里绕圈了，也不介意搭个乘客。
find-drowned-keeper = 落水的守灯人
    .line = 第二颗石像头，从木筏上掉了下来。它一直昂着下巴。
find-stepping-stones = 踏脚石
    .line = 九块石头围成一圈。有人绕过一圈而没有湿脚。
find-last-boat = 最后一条船
    .line = 灯已修好，箱已装好。她在等一阵顺风。

## The trails of wisps

trail-caught = { $wisps } 点萤火全部追到，用时 { $seconds } 秒
    .line = 它们的速度暂时归你了。
trail-chased = 追到每一点萤火
