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
aeroplane-ready = The aeroplane is ready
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
mishap-splash = Splash!
mishap-bump = Bump!
mishap-strayed = The wind turns you back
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
