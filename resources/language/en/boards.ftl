### Boards and their book.

kind-sand = Sand
kind-seasons = Seasons
kind-fire = Fire
kind-glass = Glass
series-today = Today
series-easy = Easy
series-medium = Medium
series-hard = Hard
series-number = no. { $number }
board-of-the-day = Board of the day
own-board = Your own board
making-board = Making a board…
thinking = Thinking…
dead-end = There is no way on from here. Undo { moves }
unsolvable = This board has no solution
too-large-for-hint = This board is too large for a hint
moves = { $moves ->
        [one] 1 move
       *[other] { $moves } moves
    }
star-for = a star for { $moves }
solved-in = Solved in { moves }
solved-in-fewest = Solved in the fewest moves
solved-count = { $solved } of { $all }
key-play = play
key-menu = menu
key-next = next
key-undo = undo
key-restart = restart
key-book = book
key-leave = leave
key-hint-again = again makes this move, and shows the next
page-keepers = Keepers
page-library = Library
refused-thicket = A thicket bars the way until a shot has burnt it.
refused-gate = A gate opens for you, never for a block, while its row or its column makes just its colour.
refused-push-gate = A gate lets you through, but never a block.
refused-push-goal = Nothing can be pushed onto the cross.
refused-push-stone = A log cannot roll onto a season's stone.
refused-push-hollow = A log cannot roll onto a hollow, even a full one.
board-count = { $count ->
        [one] 1 board
       *[other] { $count } boards
    }
keepers-board = Keepers’ { $board }
board-by = { $kind }, by { $author }
board-of-a-day = { $date }
new-board = New board
paste-code = Paste a code
ghost-shown = Aim for what is drawn in purple. It is on the way to a solution
watching-best = Your best solution
solved-with-hint = Solved, with a hint
key-redo = redo
key-edit = edit
key-from-above = from above
key-view-short = view
key-watch-best = watch your best
key-copy-code = copy its code
key-put-away = put away
key-newer = newer
key-older = older

## The editor, the library and codes

editor = Editor
key-paint = paint
key-tools = tools
key-to-board = board
key-brush = brush
key-try = try
key-end-typing = when you have typed it
tool-narrower = Narrower
tool-wider = Wider
tool-shorter = Shorter
tool-longer = Longer
tool-less-wind = Wind −
tool-more-wind = Wind +
tool-season = Begins in { $season }
tool-name = Name: { $words }
tool-author = By: { $words }
tool-try = Try it
tool-copy = Copy code
season-name-spring = spring
season-name-summer = summer
season-name-autumn = autumn
season-name-winter = winter
brush-start = Start
brush-goal = Goal
brush-ground = Ground
brush-rock = Rock
brush-paving = Paving
brush-water = Water
brush-lily-pads = Lily pads
brush-ford = Ford
brush-hollow = Hollow
brush-log = Log
brush-mirror = Mirror
brush-turntable = Turntable
brush-brazier = Brazier
brush-launcher = Launcher
brush-thicket = Thicket
brush-carpet = Carpet
brush-gate = Gate
brush-red = Red glass
brush-yellow = Yellow glass
brush-blue = Blue glass
brush-pillar = Pillar of { $marks }
brush-stone = Stone of { $season }
review-solvable = Solvable in { moves }
review-too-large = Too large for the solver to tell
review-idle = { $count ->
        [0] Every piece matters
        [one] The marked piece makes no difference
       *[other] { $count } marked pieces make no difference
    }
review-idle-wind = The wind makes no difference
library-full = The library shows only its { $most } newest boards
library-put-away = The board is now { $path }
code-copied = The board’s code is copied. Paste it into a message; Ctrl+V in the game plays it
code-none = No board’s code was found. Copy one first: it begins with RI1-
code-mistyped = This code is mistyped or cut short. Copy all of it again
code-newer = This code is from a newer release of the game
code-no-board = This code holds no legal board
code-too-long = This text has more than { $size } kB. Copy only the code

## The game's own boards

board-sand-first-steps = First Steps
board-sand-a-light-touch = A Light Touch
board-sand-neighbours = Neighbours
board-sand-gateposts = Gateposts
board-sand-flagstones = Flagstones
board-sand-the-well = The Well
board-sand-sea-breeze = Sea Breeze
board-sand-weathervane = Weathervane
board-sand-standing-stones = Standing Stones
board-sand-the-courtyard = The Courtyard
board-sand-the-narrows = The Narrows
board-sand-sirocco = Sirocco
board-seasons-stepping-stones = Stepping Stones
board-seasons-first-frost = First Frost
board-seasons-leaf-fall = Leaf Fall
board-seasons-hollow-ways = Hollow Ways
board-seasons-timber = Timber
board-seasons-curling = Curling
board-seasons-thin-ice = Thin Ice
board-seasons-cold-snap = Cold Snap
board-seasons-mill-pond = Mill Pond
board-seasons-midwinter = Midwinter
board-seasons-ice-floes = Ice Floes
board-seasons-the-whole-year = The Whole Year
board-fire-kindling = Kindling
board-fire-dog-leg = Dog-leg
board-fire-the-lodger = The Lodger
board-fire-crossfire = Crossfire
board-fire-hearth-and-home = Hearth and Home
board-fire-potters-wheel = Potter's Wheel
board-fire-second-thoughts = Second Thoughts
board-fire-odd-couple = Odd Couple
board-fire-backdraught = Backdraught
board-fire-embers = Embers
board-fire-the-forge = The Forge
board-fire-ring-of-fire = Ring of Fire
board-glass-first-light = First Light
board-glass-marmalade = Marmalade
board-glass-ruby = Ruby
board-glass-lights-out = Lights Out
board-glass-magic-carpet = Magic Carpet
board-glass-forget-me-not = Forget-me-not
board-glass-high-water = High Water
board-glass-amethyst = Amethyst
board-glass-lavender = Lavender
board-glass-buttercup = Buttercup
board-glass-bottle-green = Bottle Green
board-glass-smoke = Smoke
board-sand-crossroads = Crossroads
board-sand-toe-in-the-sand = Toe in the Sand
board-sand-too-much = Too Much
board-sand-back-to-the-start = Back to the Start
board-sand-archipelago = Archipelago
board-sand-so-near = So Near
board-seasons-there-and-back = There and Back
board-seasons-trapdoor = Trapdoor
board-seasons-driftwood = Driftwood
board-seasons-brakes = Brakes
board-seasons-foxhole = Foxhole
board-seasons-log-jam = Log Jam
board-fire-clearing = Clearing
board-fire-in-the-way = In the Way
board-fire-three-matches = Three Matches
board-fire-fools-gold = Fool's Gold
board-fire-false-dawn = False Dawn
board-fire-from-the-ashes = From the Ashes
board-glass-latchkey = Latchkey
board-glass-doorstop = Doorstop
board-glass-blackout = Blackout
board-glass-two-keys = Two Keys
board-glass-gatekeeper = Gatekeeper
board-glass-sapphire = Sapphire

## Mistakes in a board's file. Its keys and symbols are the same in every language.

file-place = line { $line }, column { $column }: { $message }
file-not-plain = it is not a file; give a board's .toml file
file-too-large = line 1, column 1: the file has more than { $size } kB; leave only the board in it
cell-unknown = `{ $letter }` is not a cell of a { $kind } board; { $cure }
cell-case = cells keep their case, so write `{ $letter }`
cell-choices = use one of { $choices }
cell-twice = this is a second `{ $letter }`; keep only one
rows-none = the board has no rows; draw one, with an @ and an X
rows-too-many = the board has { $count } rows; use at most { $most }
row-too-long = this row has { $count } cells; use at most { $most }
row-uneven = this row has { $count } cells, but another has { $other }; make all rows as long, with # for rock
no-start = the board has no `@`; put one where the pilot starts
no-goal = the board has no `X`; put one on the goal
lamp-unknown = `{ $letter }` is not a lamp; use one of { $choices }, or . for no lamp
lamp-count = `{ $line }s` has { $count } letters for { $wanted } { $line }s; give one for each { $line }, with . for no lamp
write-as = write it as in { $example }
board-example = board = ''', then a row on each line, then '''
toml-backslash = between double quotes a \ is an escape; put ''' before and after the text, or write \\
toml-binary = this is not plain text; save the board as text, in UTF-8
toml-curly = use straight quotes, " and ', in place of curly ones
toml-fence = delete the lines of ``` that came with the board from a chat or a page
toml-duplicate = give each key once
toml-control = delete the control character
toml-unclosed = put { $quotes } both before and after the rows
toml-other = write each line as key = "value", with the rows between board = ''' and '''
toml-heading = a board's file has no headings; delete this line
entry-unknown = { $key } is not a key; use one of { $choices }, or begin the line with #
entry-twice = `{ $key }` is given twice; give each key once
entry-missing = `{ $key }` is missing; { $cure }
entry-of-other-kind = only { $kind } boards have `{ $key }`; delete this line, or change the kind
entry-not-text = `{ $key }` must be text in quotes; { $cure }
entry-not-number = `{ $key }` must be a whole number, 1 or more; { $cure }
entry-not-choice = { $word } is not a { $key }; use { $choices } or { $last }
