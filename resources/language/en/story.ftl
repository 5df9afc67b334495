### The home sea.

## The line that gives the aim

# Other messages take it in, with their own $part.
part = { $part ->
        [propeller] propeller
        [wing] wing
       *[engine] engine
    }
island-desert = desert
island-grove = grove
island-hall = hall
counted = { $aim }: { $done } of { $all }
go-to = Your { part } fell in the { $island }. Cross to its island
    .own = The spare { part } that she needs is in the { $island }. Cross to its island
sealed = This island stays sealed. The { $island } has all you need
too-deep = It is too deep to wade. The walkways lead to the other islands
flying-home = The { part } is flying home
follow-parts = Solved! Follow the parts back to the wreck
board-aeroplane = The aeroplane is whole. Walk up to it
enter-well = The well is open. Walk into its light
fly-rings = Fly through the rings
race = Take the rings in order
sky-run = Gather the golden spheres. Shun the spiked ones
once-more = Once more?
paused = Paused
hint = Hint { $number } of { $all }: { $hint }
hint-offer = Stuck? The first hint is only a nudge

## The riddles. A message gives the aim alone, and `full` says how. The hints are `nudge`, `clue` and `answer`.

desert-sealed = Five pillars keep a propeller. Watch them before you answer
    .full = Learn the order in which the pillars flash
    .nudge = They say the same thing over and over, with a rest before each time
    .clue = Drop the wall, and walk up to each pillar in the order that they flash
    .answer = Counting from the left as you come in, the order is { $answer }
desert-play = The pillars wait for your answer
    .full = Step into their rings in that order
desert-wrong = That is not what they said
    .full = That was not the order
desert-again = Once more, in that order. But never cross your own trail
    .full = Touch each pillar as it shines, and go round your trail
    .nudge = The straight way cannot be done. Nobody said that it must be straight
    .clue = A pillar has a back, and there is sand behind it too
    .answer = When your trail is in the way, follow it to where it began, and walk round its end
desert-crossed = You crossed your trail, and the wind has taken it
    .full = { desert-crossed }
grove-sealed = A wing is somewhere in the grove's year
    .full = The four seasons keep the wing
    .winter = Winter's ice leads to the seed
    .spring = Spring roots it in the stone circle
    .summer = Summer grows the tree
    .autumn = Autumn lets its fruit fall
    .nudge = Watch a year go by, and see where each season sparkles
    .clue = The wing has yet to grow. It begins as a seed, in the pond
    .answer = Drop the wall. Reach the seed in winter, plant it in spring, and let summer and autumn work
grove-fetch = Something glints in the middle of the pond
    .full = Cross the ice, and jump up to the seed
    .out-of-season = A seed lies out in the pond, but water bears no one
    .nudge = Water bears no one. Is it water all year round?
    .clue = Ponds freeze. And the rock is a little too high to step on
    .answer = Turn to winter, cross the ice, and jump up to the seed
grove-frozen = The seed is frozen to its rock
    .full = Stand on the rock, and bring the thaw
    .nudge = It will not come loose in this cold
    .clue = You can turn the season from here
    .answer = Stay on the rock, and turn to spring
grove-stranded = The thaw frees the seed, but takes the ice. Frost or a wetting takes the seed back
    .full = Leave something on the ice that will float
    .nudge = You need a way back that does not melt
    .clue = What lies on the bank? Heavy things slide on snow
    .answer = In winter, push the log from its far end. At the thaw it is a bridge
grove-seed-lost = The seed has gone back to its rock! It bears neither frost nor a wetting
grove-plant = You have a seed. It needs a place, and a time
    .full = Carry the seed into the stone circle
    .out-of-season = A seed takes root only when the blossom is out
    .nudge = Someone has set stones in a ring, round nothing at all
    .clue = A seed takes root only when the blossom is out
    .answer = Turn to spring, and carry the seed into the stone circle
grove-grow = The young tree is only half grown
    .full = Let it grow
    .out-of-season = The sapling longs for the warmest days
    .nudge = Spring has done all that it can
    .clue = The sapling longs for the warmest days
    .answer = Turn to summer, and give it a few moments
grove-ripen = The tree has something for you
    .full = The fruit is ripening
    .out-of-season = Fruit falls when the leaves do
    .nudge = There is no need to climb it
    .clue = Fruit falls when the leaves do
    .answer = Turn to autumn, and wait for the fruit to fall
grove-gather = Something has fallen
    .full = Walk up to the fruit
    .out-of-season = { grove-gather.full }
    .nudge = It was very large for a fruit
    .clue = Look on the ground under the tree
    .answer = Walk up to the fruit
hall-sealed = Five tumblers keep an engine
    .full = Five tumblers keep the engine
    .watching = Each tumbler belongs on one plate
    .nudge = Look at a tumbler, and see whether it looks back
    .clue = There are five tumblers, and five plates in the floor
    .answer = Start, and drag each tumbler to a plate that suits it
hall-enter = Go into the hall
    .full = { hall-enter }
    .nudge = The riddle is indoors
    .clue = The door faces the walkway
    .answer = Walk up to the door, and it opens
hall-tumblers = Every tumbler has its place
    .full = Stand each tumbler on the plate with its sign
    .nudge = Look at what each one wears, and then at the floor
    .clue = The signs come in pairs. The cursor can take hold of a tumbler
    .answer = Take the cursor, and drag each tumbler by its body to the plate with its sign
hall-wishes = The plates are blank, and the tumblers are particular
    .full = Look at each tumbler, and seat all five as they wish
    .nudge = Look at each of them, and hear it out. One that is pleased lights its plate
    .clue = Begin with one that names a place. It has only two plates to choose from
    .answer = From the plate by the door, round to the left as you come in: { $answer }
hall-shield = Fire would crack the cage, but its shield always faces you
    .full = Bank the fireball off a wall
    .nudge = The shield watches you. It does not watch the fireball
    .clue = The fireball leaves a wall as light leaves a mirror
    .answer = Put the cursor away. From the middle, fire at a side wall, halfway between you and the cage
hall-cage = Free the engine from its cage
    .full = Crystal yields to fire
    .nudge = The balls do not even scratch it. What is circling it?
    .clue = Crystal yields to fire
    .answer = Put the cursor away, face the cage, and launch the fireball

## What the tumblers of the hall say. They are numbered by their signs.

hall-name = { $tumbler ->
        [0] Sun
        [1] Mountain
        [2] Wave
        [3] Moon
       *[4] Star
    }
hall-said = { $name }: { $words }
hall-wish-left = On the left as you come in. It is my good side.
hall-wish-right = On the right as you come in, out of the draught.
hall-wish-by-cage = One of the two by the cage. I like to see it hang.
hall-wish-beside = { $tumbler ->
        [0] Next to { $other }, who needs cheering up.
        [1] Next to { $other }. I am not moving twice.
        [2] Next to { $other }. We were in the middle of something.
        [3] Next to { $other }, and no questions.
       *[4] Next to { $other }, who owes me a story.
    }
hall-wish-apart = { $tumbler ->
        [0] Not next to { $other }, who hums.
        [1] Not next to { $other }, who leans.
        [2] Not next to { $other }. We know why.
        [3] Not next to { $other }, who snores.
       *[4] Not next to { $other }. Sixty years was plenty.
    }

## What those who came before have left

trace-mail = A crate of mail, none of it yours
    .line = Chalked in the lid: I have read none of these. I have read two of these. I. V.
trace-peaches = A tin of peaches, and a note
    .line = No opener. It is back every morning, and so is the problem. I. V.
trace-advice = A note, in a pilot’s hand
    .line = To whoever is next: the walls are not to keep you out. They are to make you look first. I. V.
trace-dome = The dome is warm, and hums
    .line = Scratched on the well, from the inside: It only opens to wings. I tried a spoon. I. V.
trace-satchel = A satchel and a tin cup
    .line = The best shade in this sea. I came here to give up eleven times, and can recommend it. I. V.
trace-board = A board, left for whoever is next
    .line = You know the hand. It is in your library, and somewhere four lights are burning.

## Cinematics

opening-sky = Sky. Gulls. You are not flying any more.
opening-wreck = No propeller, no engine, and one wing.
    .own = She looks whole, but she will need three spares.
opening-islands = They did not fall far.
delivery-fitted = The { part } is home
delivery-left = { $count ->
        [one] One part is still out there
       *[other] Two parts are still out there
    }
delivery-whole = She will fly
ending-again = The same grass. The same smoke.
ending-title = Back where it all began
ending-onward = That was only the way in
ending-time = You came round in { $time }
ending-well = The well knows you now, and there is another sea beyond it.

## What the keys do

key-walk = walk
key-look = look
key-jump = jump
key-skip = skip
key-go-on = go on
key-move = move
key-in-out = in, out
key-hint = hint
key-start = start
key-drop-wall = drop the wall and start
key-watch-again = watch again
key-answer = drop the wall and answer
key-try-again = try again
key-start-over = start over
key-season = turn the season
key-cursor = take hold
key-fireball = fireball
key-drag-tumbler = the body to move it, the head to rock it
key-look-about = look about again
key-steer = steer
key-throttle = throttle
key-turn = turn
key-start-again = start again
key-go-again = go again
key-orbit = orbit
key-fit = fit
key-try-flight = fly, and come back
key-bank = bank
key-dive-climb = dive, climb
key-speed = speed
