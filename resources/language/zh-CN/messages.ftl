### News and trouble.

loaded = 已载入 { $name }
loading = 正在载入{ $name }
the-aeroplane = 飞机
saved = 已保存 { $path }
story-saved = 故事已保存
not-saved = 未能保存：{ $cause }
showing = 正在显示 { $name }
camera-saved = 已保存机位 { $slot }
camera-empty = 机位 { $slot } 是空的。按 Ctrl+{ $slot } 保存
choose-material = 请先选择一种材质
load-failed = 无法载入 { $name }
drawing-picture = 正在绘制图片，按 Esc 放弃
drawing-clip = 正在绘制短片，按 Esc 放弃
given-up = 已放弃
nothing-to-watch = 还没有可回看的内容
ffmpeg-failed = ffmpeg 无法写入视频
run-kept = 要观看或保存这一局，请在菜单中选择“回看”
replay-begins = 要暂停、后退或放慢，请在菜单中选择回看
no-dialog = 无法显示文件对话框（{ $cause }）。在 Linux 上需要 zenity、kdialog 或 yad。也可以把文件拖到窗口上
picture-needs-hangar = 图片是贴在飞机上的。请在机库中打开它
cannot-fly = 无法飞 { $path }
courses-full = 只列出最新的 { $most } 个赛道和幽灵
ghost-damaged = 这不是完整的幽灵文件（{ $cause }）；请重新索取
ghost-newer = 它来自更新的版本；请更新游戏
ghost-course = 它的赛道有错
ghost-misfit = 它的幽灵不是这条赛道的完整成绩
screenshot-failed = 无法在 { $folder } 写入截图
driver-reset = { $renderer } 的驱动已重置；请重新启动游戏
safe-start = 上一次启动没有完成，所以这次使用安全的画面设置。你的设置文件没有改动

## Stored files

store-unreadable = 无法读取 { $path }
store-unwritable = 无法保存 { $path }
store-newer = { $path } 来自更新的游戏版本，已原样保留
store-damaged = { $path } 已损坏（{ $cause }），不会使用
store-fell-back = { $path } 已损坏（{ $cause }），改用上一份
store-too-large = { $path } 保持原样：{ $cause }
file-size-over = 文件有 { $size }，上限是 { $most }
file-not-unicode = { $path } 不是以 UTF-8 保存的，所以有些字显示为 ?。请以 UTF-8 重新保存
name-not-unicode = { $path } 的文件名不是 UTF-8，机库无法记住它。请重命名该文件
pad-unknown = 无法识别手柄“{ $name }”，所以它不起作用。可以用 SDL_GAMECONTROLLERCONFIG 描述它
store-retrying = { $cause }。游戏会继续尝试

## Mistakes in the settings file

settings-place = 第 { $line } 行，`{ $content }`：{ $cause }
settings-left-alone = { $path } 里有错误，因此不作改动：这项更改只在退出前有效
setting-form = 设置应写成 name = value
setting-unknown = { "[" }{ $section }] 里没有这项设置
setting-empty = = 后面没有值
setting-quotes = 引号不成对
setting-range = 必须在 { $least } 到 { $most } 之间
setting-choices = 必须是 { $choices } 或 { $last }
setting-switch = 必须是 on 或 off
setting-number = 必须是数字
setting-no-key = 没有名为“{ $name }”的按键
setting-no-button = 没有名为“{ $name }”的按钮；可用的有 { $choices }
