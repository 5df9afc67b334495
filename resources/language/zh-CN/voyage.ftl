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
court-shut = 先解开上一座庭院的三块谜盘，这里才会开放
court-to-court = 每个石台上都有一块谜盘。任解三块即可开启下一座庭院
court-to-lighthouse = 每个石台上都有一块谜盘。任解三块即可点亮灯塔
fly-on = 这座灯塔亮了。飞往还暗着的灯塔吧
follow-path = 沿着小路前往庭院
leave-harbour = 四处看看，或飞往还暗着的灯塔
aeroplane-ready = 飞机准备好了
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

## Placed riddles. A message gives the aim alone, and `full` says how. The hints are `nudge`, `clue` and `answer`.

chimes = 这些钟只会一个曲调
    .full = 从最大的钟敲到最小的钟
    .nudge = 按次序敲响的钟会留下火苗
    .clue = 曲调只升不降：钟越小，声音越高
    .answer = 从最大的敲到最小的。走不上去的钟，就贴着它飞过去

## Notices

landing-perfect = 完美的着陆
landing-good = 不错的着陆。再慢一点、直一点会更好
landing-rough = 有点颠，但总算落地了
mishap-splash = 扑通！
mishap-bump = 砰！
mishap-strayed = 风把你吹了回来
court-opened = 下一座庭院开放了
    .line = 沿着小路就能到。
lighthouse-lit = { $isle }的灯塔亮了
    .line = { $dark ->
            [0] 四盏灯全亮了，光束在井的上空交汇。
           *[other] 还有 { $dark } 座暗着。
        }
sea-stays-open = 这片海依然敞开
    .line = 还有谜盘、日志和航线等你去发现。
page-found = { $landmark }：日志第 { $day } 天
paint-found = 旁边还有一罐漆：{ $livery }。涂装可以在地图里更换。

## The map

map-islands = 岛屿
map-logbook = 日志
map-courses = 航线
map-liveries = 涂装
map-day = 第 { $day } 天
map-missing-page = 缺失的一页
    .on-foot = 在{ $isle }上步行寻找它的闪光。
    .by-air = 在{ $isle }上空寻找它的闪光。
map-missing-livery = 尚未找到
    .line = 它和{ $isle }上的一页日志放在一起。
map-own-livery = 邮政红
map-livery = 给飞机用的漆。你自己的模型会保留原色。
map-worn = 使用中
map-dark = 灯塔还暗着。
    .note = 谜盘 { $solved } / { $all }
map-lit = 灯塔亮着。
    .note = { $solved } / { $all }，已点亮
map-harbour = 你是从这里的井中出来的。庭院里每天都有一块新谜盘。
map-pages = { $state }{ $all } 页日志已找到 { $found } 页。
map-travel = 在那里降落一次，以后就能用地图直接前往。
map-record = { $medal }，{ $time }
key-choose = 选择
key-turn-page = 翻页
key-close = 关闭
key-wear = 换上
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
course-own = 你自己的航线

## The logbook: each landmark, its two lines, and the paint that lies with it

landmark-hangar = 机库
    .first = 在同一片草地上摔了十一回之后，我从一口井里冒了出来，邮件还是干的。
    .second = 有人在这里留下一座机库，扫得干干净净，门也卸了。他们在等人来。
landmark-pier = 码头尽头
    .first = 驾船朝正北走了一整天，黄昏时却从南边驶回了这同一座码头。
    .second = 这片海并不宽。它只是四边连在了一起。
    .livery = 港湾蓝
landmark-lookout = 守灯人的长椅
    .first = 坐在这张长椅上能看见四座灯塔，没有一座亮着。
    .second = 椅面上刻着四个名字。最后一个刻得最深，好像那人有的是时间。
landmark-sea-gate = 海门
    .first = 最后再穿一次海门。我把这本日志撕开，四处留下，好让你有个理由到处看看。
    .second = 这是个很适合迷路的地方。直到能走了，我才发觉。一路顺风。夜航邮差，伊内丝·瓦尔加。
landmark-obelisk = 倾斜的方尖碑
    .first = 碑上刻的全是沉没的船，有好几百艘；然后是四个人在挖一口井。
    .second = 有了井，就再没有沉船。我以为这就是圆满的结局，差点没再读下去。
landmark-colossus = 第一位守灯人
    .first = 她的弟弟葬身大海，她发誓大海再也别想带走任何人。所以凡是坠落的，井都会接住。
    .second = 它把你放回你最后一个平安的早晨。别的办法，它想不出来。
landmark-camp = 台地上的营地
    .first = 带着一罐燃油和一盒火柴爬上了塔。那里没有灯芯，从来就没有。
    .second = 后来我对着他们的一块小谜盘坐了很久，直到想通。身后的玻璃暖了起来。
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
landmark-great-tree = 大树
    .first = 我解开什么的时候，这棵树才会长，别的时候都不长。它是这里唯一往前走的钟。
    .second = 灯也一样。它们燃烧的，是井唯一放不回去的东西：想通过。
landmark-bell = 雾钟
    .first = 第二位守灯人每送一位旅人回家，就敲一次这口钟。钟绳已经磨得只剩一根线。
    .second = 照刻痕算，有九千多人。他们做得很好。那为什么停下了呢？
landmark-shipwreck = 守灯人的船
    .first = 第三位守灯人造了它，想不靠井回家。它每晚都漂回他身边，每次都更破一点。
    .second = 他随时都可以用那些灯。其中一定有代价。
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
