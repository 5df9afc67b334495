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
sealed = This island stays sealed. The { $island } has all you need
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

desert-sealed = Five pillars keep your propeller. Watch them before you answer
    .full = Learn the order in which the pillars flash
    .nudge = They say the same thing over and over, with a rest before each time
    .clue = Drop the wall, and walk up to each pillar in the order that they flash
    .answer = Counting from the left as you come in, the order is { $answer }
desert-play = The pillars wait for your answer
    .full = Walk up to the pillars in that order
desert-wrong = That is not what they said
    .full = That was not the order
grove-sealed = Your wing is somewhere in the grove's year
    .full = The four seasons keep the wing
    .winter = Winter's ice leads to the seed
    .spring = Spring roots it in the stone circle
    .summer = Summer grows the tree
    .autumn = Autumn lets its fruit fall
    .nudge = Watch a year go by, and see where each season sparkles
    .clue = The wing has yet to grow. It begins as a seed, in the pond
    .answer = Drop the wall. Fetch the seed in winter, plant it in spring, and let summer and autumn work
grove-fetch = Something glints in the middle of the pond
    .full = Cross the ice, and jump up to the seed
    .out-of-season = A seed lies out in the pond, but water bears no one
    .nudge = Water bears no one. Is it water all year round?
    .clue = Ponds freeze. And the rock is a little too high to step on
    .answer = Turn to winter, cross the ice, and jump up to the seed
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
hall-sealed = Five tumblers keep your engine
    .full = Five tumblers keep the engine
    .watching = Each tumbler belongs on the plate with its sign
    .nudge = Follow the sparks with your eyes
    .clue = Each tumbler wears a sign, and so does each plate of the floor
    .answer = Start, and drag each tumbler to the plate with its sign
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
hall-cage = Free the engine from its cage
    .full = Crystal yields to fire
    .nudge = The balls do not even scratch it. What is circling it?
    .clue = Crystal yields to fire
    .answer = Put the cursor away, face the cage, and launch the fireball

## Cinematics

opening-sky = Sky. Gulls. You are not flying any more.
opening-wreck = No propeller, no engine, and one wing.
opening-islands = They did not fall far.
delivery-fitted = The { part } is home
delivery-left = { $count ->
        [one] One part is still out there
       *[other] Two parts are still out there
    }
delivery-whole = She will fly
ending-again = The same grass. The same smoke.
ending-title = Back where it all began
ending-time = You came round in { $time }
ending-well = But the well knows you now. There is another sea beyond it.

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
