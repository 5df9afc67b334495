### The far sea.

## Islands

isle-harbour = Harbour
isle-dunes = Dunes
isle-terraces = Terraces
isle-ember = Ember
isle-reef = Reef

## The line that gives the aim

ready-for-take-off = Ready when you are
fly-to-beams = Fly to where the beams meet
follow-approach = Follow the rings down to the strip
first-lighthouse = Four lighthouses are dark. Fly to the rings, to land on { $isle }
next-lighthouse = On to the next lighthouse. Fly to the rings, to land on { $isle }
lesson-swim = You can swim here. Just walk in
lesson-slide = Run down the sand, and you will slide
lesson-first-board = New to these boards? Begin with “{ $board }”, at the gold marker
court-flames = Each board sends a flame up to the lighthouse
follow-path = Follow the path to a round court. Its puzzles win flames for the lighthouse
    .barred = The way is still barred: { $riddle }
    .to-riddle = Follow the path, and see what bars it
    .from-air = The way to the lighthouse is open
    .to-lamp = The lighthouse is open. Climb to its lamp
door-locked = Three locks, one for each riddle of the island
lamp-cold = The lamp needs more flames, from the boards of the courts
flame-sent = A flame flies up to the lighthouse
    .line = { $left ->
            [0] The lamp has all that it needs.
            [1] The lamp needs one more.
           *[other] The lamp needs { $left } more.
        }
lock-opened = { $left ->
        [0] The last lock of the lighthouse opens.
        [1] A lock of the lighthouse opens. One is left.
       *[other] A lock of the lighthouse opens. Two are left.
    }
key-swim = swim
key-light-lamp = light the lamp
key-touch-stone = touch the stone
key-touch-glass = touch the glass
key-free-wheel = let off the brake
key-turn-wheel = turn the wheel
key-kick-log = kick the log
key-turn-mirror = turn the mirror
key-turn-dial = turn the dial
key-pick-flight = pick where to fly
fly-on = This lighthouse burns. Fly on to a dark one
leave-harbour = Look round, or fly on to a dark lighthouse
look-round = Look round, or fly on
key-run = run
key-map = map
key-to-aeroplane = back to the aeroplane
key-fly = fly
key-slow-down = slow down
key-take-off = take off
key-climb-out = climb out
key-fly-free = fly free
key-play-board = play this board
key-ring = ring the bell
key-view = change the view
key-way = show the way
key-loop = loop
key-roll = roll
key-smoke = smoke
key-brake = brake
key-dive = dive
key-hover = hover
key-let-go = let go
key-climb = climb
key-jump-off = jump off
key-open-kite = open the kite
key-ride-air = ride the warm air
key-lunge = lunge
key-bail-out = jump out
rock-too-high = Too high for bare hands. The keeper of Terraces had claws for this
key-burn = set it alight
key-kindle = kindle it
thicket-unlit = Dry thorns, and something red behind them. They would burn
brazier-unlit = The brazier is laid, and waits for a flame

## Placed riddles. A message gives the aim alone, and `full` says how. The hints are `nudge`, `clue` and `answer`.

riddle-buried-stair = The buried stair
    .full = Tread as many parts of each ring as its obelisk has marks
    .nudge = Each obelisk counts the parts of its ring that hold your trail
    .clue = One step counts as much as ten, and the rings overlap. Step out of them all, and the wind sweeps a spoilt yard
    .answer = Tread the outer rings from outside. Then go in between two of them, and circle the middle obelisk at arm’s length
    .solved = A stair has risen out of the sand.
riddle-colossus = The colossus
    .full = Give each obelisk as many parts of trail as it has marks
    .nudge = These obelisks have marks too, but not on their stone
    .clue = Look at the ground, where the drums’ shadows fall
    .answer = Count the spots of sun in each shadow. Tread that many parts of its ring, one ring after another, until no spot is left
    .solved = The first keeper has turned her head, and lent you her arm.
riddle-smoke-line = The buried door
    .full = Draw smoke through as many parts round each mesa as it has marks
    .nudge = From up here you can see the top of another mesa
    .clue = The three mesas to the east are obelisks. What trail does an aeroplane leave?
    .answer = Fly round each marked mesa with the smoke on. Stop the smoke, or fly off, just when all of its marks are lit
    .solved = The dune has blown away from the door.
riddle-ford = The ford
    .full = Cross to the mill, by ways that each grow in one season
    .nudge = The buds on the water show which season each way needs
    .clue = You need winter, but not where its stones stand
    .answer = Go by spring, summer and autumn to the highest stack. Bring winter, jump down to the stack beside it, and cross the ice
    .solved = The mill turns, and has let down the drawbridge.
riddle-frozen-fall = The frozen fall
    .full = Turn the wheel on the tower in the lake
    .nudge = Winter makes a stair of the little fall
    .clue = The wheel is frozen all winter, and a swimmer needs something to climb from. What is left on ice floats at the thaw
    .answer = In winter, kick the log off the crag and up against the tower. Bring spring, and climb from the raft to the wheel
    .solved = The sluice has raised a stair of gardens.
riddle-great-tree = The great tree
    .full = Fly a whole year through the four hoops
    .nudge = A tree grows by years. Hoops like these little ones stand out at sea
    .clue = An aeroplane turns the season at each hoop, and a year begins with spring
    .answer = Fly through blossom, sun, leaf and snowflake in that order. Take the two that stand in line from the south
    .solved = The tree has grown a bough to the lighthouse.
riddle-thorn-gate = The thorn gate
    .full = Send the fireball past every brazier, and into the thorns
    .nudge = The fireball is too small. It grows at each brazier
    .clue = A mirror has two faces, and the fireball may meet both
    .answer = Turn the mirror before the thorns so that it sends the fireball away from them. Lead that round the square, and back to its other face
    .solved = The thorns have burnt away.
riddle-under-the-mountain = Under the mountain
    .full = Set each dial to the sign above it
    .nudge = The iron is only scrap, but look at its shadow
    .clue = Each bowl throws a different sign, over its own dial. The mirrors choose the bowl, and the fallen one’s sign is whole only as the fireball passes
    .answer = The dial that is alone on its wall wants the star. Of the other two, the one by the serpent wants the mountain, and the last the moon
    .solved = Lava has run out, and cooled into a causeway.
riddle-one-mirror-short = One mirror short
    .full = Turn the temple’s fireballs where a mirror is missing
    .nudge = Follow the temple’s fireballs out to sea. One column has lost its mirror
    .clue = Your aeroplane is as bright as a mirror, and turns a fireball as one does
    .answer = Cross the fireballs over the bare column, at a slant. Come in from the south-west, past the sea side of the other column, or from the north-east
    .solved = A hundred flames have caught, up to the lighthouse.
riddle-standpoint = The standpoint
    .full = Find the place from which both lamps show their colours
    .nudge = A lamp shows the colour of all the glass between it and you
    .clue = Orange is red behind yellow, and green is blue behind yellow. Each lamp is right along a line
    .answer = Make the orange lamp right, and back away from it toward the sea, until the green one is right too
    .solved = Crystal has grown into steps.
riddle-maze = The maze
    .full = Reach the sun, through walls of the colour that you wear
    .nudge = Touch the red glass, and look at the red wall again
    .clue = Each glass adds its colour to yours, or takes it away. A wall goes only for its very own colour, and a room may be worth a second visit
    .answer = Follow the marker. Where it stays in your room, touch the glass there
    .solved = The maze has sunk, and left a stair.
riddle-all-three = All three
    .full = Look at the lamp through red, yellow and blue at once
    .nudge = This lamp wants every colour, and its glass is out over the lagoon
    .clue = Three of the globes stand in one line with the lamp. That line goes on into the sky
    .answer = Fly out behind the big yellow globe. Turn, and fly down that line toward the lamp, until it is lit
    .solved = The rain has stopped, and its bow is a bridge.
chimes = These bells know one tune
    .full = Ring the bells from the largest to the smallest
    .nudge = A bell that was rung in its turn keeps a flame
    .clue = The tune only ever climbs, and a small bell sings higher
    .answer = Ring them from the largest to the smallest. Fly close by any that has no way up

## Notices

landing-perfect = A perfect landing
landing-good = A good landing. Slower and straighter is better still
landing-rough = A rough landing, but a landing
landing-afloat = Afloat
mishap-splash = Splash!
mishap-bump = Bump!
lighthouse-lit = { $isle } is lit
    .line = { $dark ->
            [0] All four burn, and their beams meet over the well.
            [1] One is still dark.
            [2] Two are still dark.
           *[3] Three are still dark.
        }
    .shows = Its beam has found something in the open water.
sea-stays-open = The sea stays open
    .line = There are boards, pages and courses still to find.
    .unkept = The lights went out behind you. If only someone here never wanted to leave.
page-found = { $landmark }: day { $day } of the logbook
paint-found = A tin of paint lies with it: { $livery }. The map has your liveries.

## The map

map-islands = Islands
map-logbook = Logbook
map-courses = Courses
map-liveries = Liveries
map-secrets = Secrets
map-boards = Boards
map-board = A keeper made this to stump the next. On foot, it can be set up in the nearest court.
map-missing-board = A keeper’s board
    .in-ribbon = It is tied in a ribbon. { $gift } leads there.
    .at-lamp = It lies by the lamp of { $isle }.
keepers-board-found = A keeper’s board is tied in it: { $board }. The map has it.
keepers-boards-given = Two of the keeper’s boards lie with it. The map has them.
map-riddles = Riddles
map-unseen-riddle = A riddle
    .line = It waits on the path up { $isle }.
map-open-riddle = not solved
    .line = It holds one lock of the lighthouse of { $isle }.
map-solved-riddle = solved
map-day = day { $day }
map-missing-page = A missing page
    .on-foot = Look for its glint on { $isle }, on foot.
    .by-air = Look for its glint on { $isle }, from the air.
    .later = It will turn up once { $lit } of the lights are lit.
map-missing-livery = Not yet found
    .line = It lies with a page of the logbook on { $isle }.
map-own-livery = Mail red
map-livery = Paint for the aeroplane. A model of your own keeps its colours.
map-worn = worn
map-dark = Its lighthouse is dark.
    .note = { $riddles } of 3 locks
map-lit = Its lighthouse burns.
    .note = { $solved } of { $all } boards, lit
map-harbour = You came out of its well. Its court has a new board each day.
map-pages = { $state } { $found } of its { $all } pages are found.
map-travel = Land on its strip once, and the map can take you back.
map-record = { $medal }, { $time }
map-missing-ribbon = A ribbon
    .shut = It is out of reach, until a lighthouse gives you the means.
    .open = { $gift } will reach it. The chart shows where.
map-missing-find = Something at sea
    .line = Look between the islands, and come close.
map-open-water = Open water
key-choose = choose
key-turn-page = turn the page
key-close = close
key-wear = wear it
key-go-there = go there
key-go-to-strip = go to its strip
key-race = race

## The credits

credits-home = The way home
    .first = It is tomorrow. It has not been tomorrow for a long time.
credits-boards = { $solved } of { $all } boards
credits-pages = { $found } of { $all } pages of the logbook
credits-makers = Riddle Isle
    .first = Code, art, words and sound by its developers
    .second = Free under the MIT or the Apache licence
credits-thanks = With thanks
    .first = To the makers of Rust, Mesa, GLFW, egui and the fonts,
    .second = and to all who publish how their pictures are made
credits-last = Behind you, four lights go out
    .first = Someone is waking beside an aeroplane.

## Courses

course-cove = Round the Cove
course-needle = The Needle
course-falls = Over the Falls
course-spires = Spire Slalom
course-crater = Into the Crater
course-grand-tour = The Grand Tour
lay-first-ring = Fly to where your course begins, and drop the first ring
rings-laid = Rings laid: { $count }
key-drop-ring = drop a ring
key-take-ring-back = take it back
key-finish-course = finish
no-ring-here = No ring here
ring-too-many = The course has all the rings that it can take.
ring-too-near = Fly a little farther from the last one.
ring-misplaced = This is too low, too high or too far out.
course-own = Your own course

## The logbook: each landmark, its two lines, and the paint that lies with it

landmark-hangar = The hangar
    .first = Came up out of a well with the mail still dry, after the same crash on the same lawn, eleven times.
    .second = Someone has left a hangar here, swept, with the door off. They expected company.
    .margin = In the margin: The postmaster has not had a caller in years. Red door, up the path.
landmark-pier = The end of the pier
    .first = Took a boat due north all day, and at dusk sailed in to this same pier from the south.
    .second = The sea is not wide. It is only joined at the edges.
    .livery = Harbour blue
    .margin = In the margin: On Dunes there is a drum in the sand. Jump on it. I did, for a day.
landmark-lookout = The keepers' bench
    .first = Through the glass by this bench I have counted four lighthouses, and not one light.
    .second = Four names are cut in the seat. The last is cut deepest, as if there had been a lot of time.
landmark-sea-gate = The sea gate
    .first = One last turn through the sea gate. I have torn this book up and left it about, to give you a reason to look round.
    .second = It is a lovely place to be lost in. I only noticed once I could leave. Fly well. Ines Varga, night mail.
landmark-obelisk = The leaning obelisk
    .first = The carvings are all of ships going down, a hundred or so, and then of four people digging a well.
    .second = After the well there are no more wrecks. I thought that was the happy ending, and nearly stopped reading.
    .margin = In the margin: The kettle in the tea house still whistles, if you put it on.
landmark-colossus = The first keeper
    .first = She lost a brother at sea, and swore that it would have no one else. So the well catches whatever falls.
    .second = It sets you down on the last morning that you were safe. It has no other idea.
landmark-camp = The camp on the mesa
    .first = Climbed the tower with a can of fuel and a box of matches. There is no wick, and there never was.
    .second = Then I sat over one of their little boards until I saw it, and behind me the glass grew warm.
    .margin = In the margin: On Terraces, ring the fog bell for me. Nobody has.
landmark-arch = The great arch
    .first = Flew the arch, clipped it, and was in the air again before I had finished swearing.
    .second = Nothing can hurt me here. I had not known how much that would feel like not mattering.
    .livery = Desert gold
landmark-waterfall = Behind the waterfall
    .first = The keepers' rules are painted back here, where it is quiet. The first: the well keeps, and the lights deliver.
    .second = With all four lit, it can see where you were going. In the dark it can only put you back.
    .livery = Blossom
landmark-lake = The lake
    .first = I have watched the same leaf go over the falls on three afternoons.
    .second = So that is the little island with the wreck: a waiting room, for a door that no one came to open.
    .margin = In the margin: Ember has blowholes on its beach. Stand on one. Trust me.
landmark-great-tree = The great tree
    .first = The tree grows when I solve something, and at no other time. It is the only clock here that goes forward.
    .second = The lamps are the same. They burn the one thing that the well cannot put back: having understood.
landmark-bell = The fog bell
    .first = The second keeper rang this for each traveller whom they sent home. The rope is worn to a thread.
    .second = Nine thousand and some, by the notches. They were good at it. So why did they stop?
landmark-shipwreck = The keeper's ship
    .first = The third keeper built this, to go home without the well. It came back to him every night, a little more broken.
    .second = He could have used the lights at any time. There must be a price.
    .margin = In the margin: The clams on Reef open if you walk right up to them.
landmark-cairn = The black cairn
    .first = Here it is, scratched on a stone: whoever goes home takes the light along, to see by. All four go out.
    .second = A keeper lights them again. That is the whole job. And so the last keeper can never leave.
landmark-temple = The temple of flames
    .first = A hundred flames, and each is a keeper who served a turn, taught the next, and went home.
    .second = The boards were how they taught. No one wrote down the answers, since an answer that you are told will not burn.
landmark-vent = The smoking vent
    .first = Flew through the smoke to have something to blame for my eyes.
    .second = Three lit. If I light the fourth and go, the next poor soul wakes on that lawn for ever.
    .livery = Cinder
landmark-maze = The heart of the maze
    .first = You can see the middle from the gate, and still it takes a while. The last keeper had a sense of humour.
    .second = His note: I waited sixty years for someone to teach. Forgive me. I have left the boards out.
    .margin = In the margin: I left one rocket on Harbour, by the runway. Save it for the dark.
landmark-old-aeroplane = The other aeroplane
    .first = An aeroplane like mine, but older. Its log ends: all four lit, going home, hope someone follows.
    .second = So he was not the last after all. No one taught me, and yet I learnt. Perhaps the boards are keeper enough.
    .livery = Old mail green
landmark-keepers-house = The keeper's house
    .first = Spent three days putting every board back as I found it. It is harder than solving them, and much less fun.
    .second = I have set some easy riddles on the little island too. Sorry about your propeller. It was the only way to get you thinking.
landmark-spires = Between the spires
    .first = The loop is not a trap. It is someone holding you, in the dark, until you can find the lights yourself.
    .second = Tonight I light the fourth. They will go out behind me, and that is all right: you are reading this.

## The gifts. `how` says how each is used.

gift-taken = The lighthouse gives you a gift: { $gift }
gift-kite = The kite
    .line = A swallow of silk, light enough to carry and strong enough to carry you.
    .how = Jump again in the air to glide. Warm air lifts it, where the golden streaks rise. You can jump from the aeroplane too.
gift-grips = The grips
    .line = Brass claws, worn bright by a keeper who never took the stairs.
    .how = Walk into any face of bare rock, and keep going.
gift-lantern = The lantern
    .line = A flame from the lamp, which no wind or water puts out.
    .how = It lights dark places, burns dry thorns and kindles braziers.
gift-floats = The floats
    .line = They blow themselves up whenever the aeroplane is low over water.
    .how = Close the throttle and land on the sea. The buoys hold mail at the height of a cockpit.

## The secrets: each ribbon, and the words that are stitched on it

ribbon-found = Ribbon { $found } of { $all }. You knot it to your scarf.
secret-cove-balloon = The balloon over the cove
    .line = Tied by the first keeper, who said that she was only checking the rope.
secret-sea-stack = The top of the stack
    .line = Eleven gulls live here. I asked, and they do not mind.
secret-smugglers-hole = The smugglers' hole
    .line = There was never anything to smuggle. We just liked having the hole.
secret-harbour-buoy = The harbour buoy
    .line = Last collection: when somebody comes.
secret-butte = The top of the butte
    .line = Climbed it to see what was on top. Now this is.
secret-three-fires = The three fires
    .line = One for the way out, one for the way back, and one for the kettle.
secret-sand-buoy = The buoy off the sands
    .line = Marks a rock that has since gone elsewhere.
secret-gorge-balloon = The balloon over the gorge
    .line = From here the falls make no sound. I came up to finish a sentence.
secret-bramble-cave = The bramble cave
    .line = I planted one blackberry at the door. I would not do that again.
secret-falls-buoy = The buoy below the falls
    .line = Everything dropped in the lake comes by here. So far: two hats.
secret-smoke-balloon = The balloon in the smoke
    .line = The only dry place for washing in the whole sea.
secret-black-peak = The black peak
    .line = The third keeper came up each evening to look for land. He saw four islands.
secret-cinder-buoy = The cinder buoy
    .line = The water is warm here. Tell no one.
secret-rain-balloon = The balloon in the rain
    .line = Went up to see whether it ever stops. A little higher, perhaps.
secret-reef-needle = The needle
    .line = Room for one, standing. It has never been crowded.
secret-wet-fires = The fires in the rain
    .line = They said that it could not be lit here. They had a point, for nine years.

## The finds of the open water

find-sandbar = The sandbar
    .line = One tree, one bench, and nothing whatever to solve.
find-wreck = The wreck
    .line = The last ship that sank before the well was dug. All hands walked home.
find-whale = The whale
    .line = She has been going round since before the keepers, and does not mind a passenger.
find-drowned-keeper = The drowned keeper
    .line = A second stone head, which fell off the raft. It has kept its chin up.
find-stepping-stones = The stepping stones
    .line = Nine stones in a ring. Somebody has gone round without getting wet.
find-last-boat = The last boat
    .line = Her lamp is trimmed and her crate is packed. She is waiting for a fair wind.

## The trails of wisps

trail-caught = All { $wisps } wisps, in { $seconds } s
    .line = Their speed is yours for a while.
trail-chased = Catch every wisp
