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
sealed = 这座岛不会开启。你需要的都在{ $island }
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

desert-sealed = 五根石柱守着你的螺旋桨。先看清楚，再作回答
    .full = 记住石柱闪光的顺序
    .nudge = 它们一遍遍说着同一句话，每遍之前都会停一下
    .clue = 降下光墙，按闪光的顺序走到每根石柱跟前
    .answer = 面向石柱从左数起，顺序是 { $answer }
desert-play = 石柱在等你回答
    .full = 按那个顺序走到石柱跟前
desert-wrong = 它们说的不是这个
    .full = 顺序不对
grove-sealed = 你的机翼藏在树林的四季之中
    .full = 四季守着机翼
    .winter = 冬天的冰通向种子
    .spring = 春天让它在石圈里生根
    .summer = 夏天让树长大
    .autumn = 秋天让果实落下
    .nudge = 看一年过去，留意每个季节在哪里闪光
    .clue = 机翼还没长出来。它起初是池塘里的一粒种子
    .answer = 降下光墙。冬天取种，春天种下，再交给夏天和秋天
grove-fetch = 池塘中央有东西在闪光
    .full = 走过冰面，跳上去拿种子
    .out-of-season = 种子在池塘中央，可水面托不住人
    .nudge = 水面托不住人。它一年到头都是水吗？
    .clue = 池塘会结冰。那块石头有点高，迈不上去
    .answer = 换到冬天，走过冰面，跳上去拿种子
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
hall-sealed = 五个不倒翁守着你的发动机
    .full = 五个不倒翁守着发动机
    .watching = 每个不倒翁都该站在有相同符号的圆盘上
    .nudge = 看看火花飞向哪里
    .clue = 每个不倒翁都有符号，地上的圆盘也是
    .answer = 开始后，把每个不倒翁拖到有相同符号的圆盘上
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
hall-cage = 把发动机从笼子里放出来
    .full = 水晶怕火
    .nudge = 小球连划痕都留不下。绕着它转的是什么？
    .clue = 水晶怕火
    .answer = 收起光标，对准笼子，发射火球

## Cinematics

opening-sky = 天空。海鸥。你已经不在飞了。
opening-wreck = 没有螺旋桨，没有发动机，只剩一只机翼。
opening-islands = 它们落得并不远。
delivery-fitted = { part }归位了
delivery-left = 还差 { $count } 个零件
delivery-whole = 它能飞了
ending-again = 同样的草地。同样的烟。
ending-title = 回到一切开始的地方
ending-time = 这一圈用了 { $time }
ending-well = 但井已经认得你了。井的那边，还有一片海。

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
