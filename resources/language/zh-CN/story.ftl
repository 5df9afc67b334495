### The home sea.

## The line that gives the aim

# Other messages take it in, with their own $part.
part = { $part ->
        [propeller] 螺旋桨
        [wing] 机翼
       *[engine] 发动机
    }
island-desert = 沙漠
island-grove = 树林
island-hall = 大厅
counted = { $aim }：{ $done } / { $all }
go-to = 你的{ part }落在了{ $island }。到那座岛上去
    .own = 它需要的备用{ part }在{ $island }。到那座岛上去
sealed = 这座岛不会开启。你需要的都在{ $island }
too-deep = 水太深，蹚不过去。栈桥通向其他的岛
flying-home = { part }正飞回飞机
follow-parts = 解开了！跟着零件回到残骸旁
board-aeroplane = 飞机修好了。走到它身边
enter-well = 井已开启。走进它的光里
fly-rings = 穿过圆环
race = 按顺序穿过圆环
sky-run = 收集金球，避开带刺的球
once-more = 再来一次？
paused = 已暂停
hint = 提示 { $number } / { $all }：{ $hint }
hint-offer = 卡住了？第一条提示只是点到为止

## The riddles. A message gives the aim alone, and `full` says how. The hints are `nudge`, `clue` and `answer`.

desert-sealed = 五根石柱守着一副螺旋桨。先看清楚，再作回答
    .full = 记住石柱闪光的顺序
    .nudge = 它们一遍遍说着同一句话，每遍之前都会停一下
    .clue = 降下光墙，按闪光的顺序走到每根石柱跟前
    .answer = 面向石柱从左数起，顺序是 { $answer }
desert-play = 石柱在等你回答
    .full = 按那个顺序走进它们的圆圈
desert-wrong = 它们说的不是这个
    .full = 顺序不对
desert-again = 按同样的顺序再来一次。但不能穿过自己的足迹
    .full = 哪根石柱亮就走向哪根，绕开自己的足迹
    .nudge = 走直线是不行的。可没人说非得走直线
    .clue = 石柱也有背面，背后也是沙地
    .answer = 足迹挡路时，沿着它走到起点，从那一头绕过去
desert-crossed = 你穿过了自己的足迹，风把它抹去了
    .full = { desert-crossed }
grove-sealed = 一只机翼藏在树林的四季之中
    .full = 四季守着机翼
    .winter = 冬天的冰通向种子
    .spring = 春天让它在石圈里生根
    .summer = 夏天让树长大
    .autumn = 秋天让果实落下
    .nudge = 看一年过去，留意每个季节在哪里闪光
    .clue = 机翼还没长出来。它起初是池塘里的一粒种子
    .answer = 降下光墙。冬天走到种子跟前，春天种下，再交给夏天和秋天
grove-fetch = 池塘中央有东西在闪光
    .full = 走过冰面，跳上去拿种子
    .out-of-season = 种子在池塘中央，可水面托不住人
    .nudge = 水面托不住人。它一年到头都是水吗？
    .clue = 池塘会结冰。那块石头有点高，迈不上去
    .answer = 换到冬天，走过冰面，跳上去拿种子
grove-frozen = 种子冻在石头上了
    .full = 站在石头上，让冰融化
    .nudge = 这么冷，它是松不开的
    .clue = 在这里也可以转换季节
    .answer = 留在石头上，换到春天
grove-stranded = 解冻放开了种子，也带走了冰。一结冰或一落水，种子就会回去
    .full = 在冰上留下一样能浮起来的东西
    .nudge = 你需要一条不会融化的回头路
    .clue = 岸上躺着什么？重东西在雪上会滑
    .answer = 冬天从远端推那根圆木。解冻后它就是一座桥
grove-seed-lost = 种子回到石头上去了！它既怕结冰，也怕落水
grove-plant = 你有了一粒种子。它需要合适的地方和时节
    .full = 把种子带进石圈
    .out-of-season = 种子只在花开时生根
    .nudge = 有人把石头摆成一圈，中间却空着
    .clue = 种子只在花开时生根
    .answer = 换到春天，把种子带进石圈
grove-grow = 小树才长到一半
    .full = 让它生长
    .out-of-season = 树苗盼着最暖的日子
    .nudge = 春天已经尽力了
    .clue = 树苗盼着最暖的日子
    .answer = 换到夏天，稍等片刻
grove-ripen = 这棵树有东西要给你
    .full = 果实正在成熟
    .out-of-season = 叶落时，果也落
    .nudge = 不必爬树
    .clue = 叶落时，果也落
    .answer = 换到秋天，等果实落下
grove-gather = 有东西掉下来了
    .full = 走到果实跟前
    .out-of-season = { grove-gather.full }
    .nudge = 作为一颗果实，它大得出奇
    .clue = 看看树下的地面
    .answer = 走到果实跟前
hall-sealed = 五个不倒翁守着一台发动机
    .full = 五个不倒翁守着发动机
    .watching = 每个不倒翁都有自己的圆盘
    .nudge = 看着一个不倒翁，看它理不理你
    .clue = 不倒翁有五个，地上的圆盘也有五个
    .answer = 开始后，把每个不倒翁拖到合它心意的圆盘上
hall-enter = 走进大厅
    .full = { hall-enter }
    .nudge = 谜题在屋里
    .clue = 门正对着栈桥
    .answer = 走到门前，门就会开
hall-tumblers = 每个不倒翁都有自己的位置
    .full = 让每个不倒翁站到有相同符号的圆盘上
    .nudge = 看看它们身上的图案，再看看地面
    .clue = 符号是成对的。光标可以抓住不倒翁
    .answer = 调出光标，抓住不倒翁的身体，拖到有相同符号的圆盘上
hall-wishes = 圆盘是空白的，不倒翁却很挑剔
    .full = 看着每个不倒翁，照五个的心愿安排位置
    .nudge = 挨个看着它们，听它们说完。满意的那个会点亮圆盘
    .clue = 先安排说了地点的那个。它只有两个圆盘可选
    .answer = 从门口的圆盘起，朝进门时的左手边绕一圈：{ $answer }
hall-shield = 火能烧裂笼子，可它的盾总是对着你
    .full = 让火球从墙上反弹过去
    .nudge = 盾盯着的是你，不是火球
    .clue = 火球碰到墙，就像光碰到镜子
    .answer = 收起光标。站在中央，朝侧墙上你和笼子的正中间发射
hall-cage = 把发动机从笼子里放出来
    .full = 水晶怕火
    .nudge = 小球连划痕都留不下。绕着它转的是什么？
    .clue = 水晶怕火
    .answer = 收起光标，对准笼子，发射火球

## What the tumblers of the hall say. They are numbered by their signs.

hall-name = { $tumbler ->
        [0] 太阳
        [1] 高山
        [2] 海浪
        [3] 月亮
       *[4] 星星
    }
hall-said = { $name }：{ $words }
hall-wish-left = 进门的左手边。我那一侧比较好看。
hall-wish-right = 进门的右手边，那里不漏风。
hall-wish-by-cage = 靠笼子的那两个，随便哪个。我爱看它吊着。
hall-wish-beside = { $tumbler ->
        [0] 挨着{ $other }，它需要人逗一逗。
        [1] 挨着{ $other }。我可不挪第二次。
        [2] 挨着{ $other }。我们话才说到一半。
        [3] 挨着{ $other }，别问为什么。
       *[4] 挨着{ $other }，它还欠我一个故事。
    }
hall-wish-apart = { $tumbler ->
        [0] 别挨着{ $other }，它老哼歌。
        [1] 别挨着{ $other }，它总往人身上靠。
        [2] 别挨着{ $other }。原因我俩都清楚。
        [3] 别挨着{ $other }，它打呼噜。
       *[4] 别挨着{ $other }。六十年够久了。
    }

## What those who came before have left

trace-mail = 一箱邮件，没有一封是你的
    .line = 盖子里用粉笔写着：这些我一封都没看。这些我看了两封。伊·瓦
trace-peaches = 一罐桃子，一张字条
    .line = 没有开罐器。它每天早上都回来，这个难题也是。伊·瓦
trace-advice = 一张字条，是飞行员的笔迹
    .line = 致下一位：那些墙不是为了拦你，是为了让你先看一看。伊·瓦
trace-dome = 光罩是暖的，还在嗡嗡响
    .line = 井沿上有从里面刻的字：它只为翅膀打开。勺子我试过了。伊·瓦
trace-satchel = 一只挎包，一个铁皮杯
    .line = 这片海里最好的阴凉。我来这儿放弃过十一次，值得推荐。伊·瓦
trace-board = 一块谜盘，留给下一位
    .line = 这手法你认得。它就在你的谜盘库里，而在某个地方，四盏灯正亮着。

## Cinematics

opening-sky = 天空。海鸥。你已经不在飞了。
opening-wreck = 没有螺旋桨，没有发动机，只剩一只机翼。
    .own = 它看上去完好，却还缺三样备件。
opening-islands = 它们落得并不远。
delivery-fitted = { part }归位了
delivery-left = 还差 { $count } 个零件
delivery-whole = 它能飞了
ending-again = 同样的草地。同样的烟。
ending-title = 回到一切开始的地方
ending-onward = 这只是入口
ending-time = 这一圈用了 { $time }
ending-well = 井已经认得你了。井的那边，还有一片海。

## What the keys do

key-walk = 行走
key-look = 观察
key-jump = 跳跃
key-skip = 跳过
key-go-on = 继续
key-move = 移动
key-in-out = 拉近、拉远
key-hint = 提示
key-start = 开始
key-drop-wall = 降下光墙并开始
key-watch-again = 再看一遍
key-answer = 降下光墙并作答
key-try-again = 再试一次
key-start-over = 从头再来
key-season = 更换季节
key-cursor = 调出光标
key-fireball = 火球
key-drag-tumbler = 拖身体可移动，拖头部可摇晃
key-look-about = 收起光标
key-steer = 操纵
key-throttle = 油门
key-turn = 转向
key-start-again = 重新开始
key-go-again = 再来一次
key-orbit = 环视
key-fit = 适配视图
key-try-flight = 试飞、返回
key-bank = 侧倾
key-dive-climb = 俯冲、爬升
key-speed = 速度
