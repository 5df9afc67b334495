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
court-shut = This court is shut, until three boards of the one before it are solved
court-to-court = Each lectern holds a board. Any three open the next court
court-to-lighthouse = Each lectern holds a board. Any three light the lighthouse
fly-on = This lighthouse burns. Fly on to a dark one
follow-path = Follow the path to the courts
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
court-opened = The next court is open
    .line = The path leads on to it.
lighthouse-lit = { $isle } is lit
    .line = { $dark ->
            [0] All four burn, and their beams meet over the well.
            [1] One is still dark.
            [2] Two are still dark.
           *[3] Three are still dark.
        }
sea-stays-open = The sea stays open
    .line = There are boards, pages and courses still to find.
page-found = { $landmark }: day { $day } of the logbook
paint-found = A tin of paint lies with it: { $livery }. The map has your liveries.

## The map

map-islands = Islands
map-logbook = Logbook
map-courses = Courses
map-liveries = Liveries
map-secrets = Secrets
map-day = day { $day }
map-missing-page = A missing page
    .on-foot = Look for its glint on { $isle }, on foot.
    .by-air = Look for its glint on { $isle }, from the air.
map-missing-livery = Not yet found
    .line = It lies with a page of the logbook on { $isle }.
map-own-livery = Mail red
map-livery = Paint for the aeroplane. A model of your own keeps its colours.
map-worn = worn
map-dark = Its lighthouse is dark.
    .note = { $solved } of { $all } boards
map-lit = Its lighthouse burns.
    .note = { $solved } of { $all }, lit
map-harbour = You came out of its well. Its court has a new board each day.
map-pages = { $state } { $found } of its { $all } pages are found.
map-travel = Land there once, and the map can take you back.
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
course-own = Your own course

## The logbook: each landmark, its two lines, and the paint that lies with it

landmark-hangar = The hangar
    .first = Came up out of a well with the mail still dry, after the same crash on the same lawn, eleven times.
    .second = Someone has left a hangar here, swept, with the door off. They expected company.
landmark-pier = The end of the pier
    .first = Took a boat due north all day, and at dusk sailed in to this same pier from the south.
    .second = The sea is not wide. It is only joined at the edges.
    .livery = Harbour blue
landmark-lookout = The keepers' bench
    .first = From this bench I can see four lighthouses, and not one of them shows a light.
    .second = Four names are cut in the seat. The last is cut deepest, as if there had been a lot of time.
landmark-sea-gate = The sea gate
    .first = One last turn through the sea gate. I have torn this book up and left it about, to give you a reason to look round.
    .second = It is a lovely place to be lost in. I only noticed once I could leave. Fly well. Ines Varga, night mail.
landmark-obelisk = The leaning obelisk
    .first = The carvings are all of ships going down, hundreds of them, and then of four people digging a well.
    .second = After the well there are no more wrecks. I thought that was the happy ending, and nearly stopped reading.
landmark-colossus = The first keeper
    .first = She lost a brother at sea, and swore that it would have no one else. So the well catches whatever falls.
    .second = It sets you down on the last morning that you were safe. It has no other idea.
landmark-camp = The camp on the mesa
    .first = Climbed the tower with a can of fuel and a box of matches. There is no wick, and there never was.
    .second = Then I sat over one of their little boards until I saw it, and behind me the glass grew warm.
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
landmark-great-tree = The great tree
    .first = The tree grows when I solve something, and at no other time. It is the only clock here that goes forward.
    .second = The lamps are the same. They burn the one thing that the well cannot put back: having understood.
landmark-bell = The fog bell
    .first = The second keeper rang this for each traveller whom they sent home. The rope is worn to a thread.
    .second = Nine thousand and some, by the notches. They were good at it. So why did they stop?
landmark-shipwreck = The keeper's ship
    .first = The third keeper built this, to go home without the well. It came back to him every night, a little more broken.
    .second = He could have used the lights at any time. There must be a price.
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
