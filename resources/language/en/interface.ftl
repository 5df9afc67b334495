### Menus, the hangar and the instruments.

game-name = Riddle Isle

## The title screen

continue = Continue
    .story = The story: { $solved } of 3 riddles solved
    .in-flight = The story: in the air, among the rings
    .at-well = The story: at the open well
    .on-isle = The voyage: on { $isle }, { $lit } of 4 lights lit
    .aloft = The voyage: in the air, { $lit } of 4 lights lit
mode-story = New story
    .about = Begin here. Wake beside the wreck, and win back what it has lost
mode-voyage = Voyage
    .about = What follows the story: five islands, and four dark lighthouses
mode-boards = Boards
    .about = The voyage's small riddles as a book, with a new one each day
mode-classic = Classic
    .about = A short story: one riddle, and one flight
mode-time-trial = Time trial
    .about = The rings against the clock, and the ghost of your best run
mode-sky-run = Sky run
    .about = An endless flight for points
mode-hangar = Hangar
    .about = Paint the aeroplane, or fly a model of your own
far-sea = the far sea

## Menus

quit = Quit
back = Back
go-on = Go on
title-screen = Title screen
page-pause = Paused
page-settings = Settings
page-graphics = Graphics
page-sound = Sound
page-accessibility = Accessibility
page-controls = Controls
    .note = Choose a row, and press a key or a gamepad's button. Esc and Start are the menu. Ctrl+1 to 5 save a camera, and 1 to 5 recall it.
page-photo = Photo mode
    .note = Drag to look; walk or use the wheel to move.
choice-on = on
choice-off = off
choice-auto = auto
choice-auto-is = auto: { $value }
resolution-is = { $share }: { $width }×{ $height }
choice-none = none
choice-other = as in the file
choice-low = low
choice-medium = medium
choice-high = high
choice-ultra = ultra
choice-post = post
choice-msaa = multisampled
choice-taa = temporal
choice-en = English
choice-zh-CN = 简体中文
choice-hold = hold
choice-toggle = toggle
per-cent = { $value }%
degrees = { $value }°
times-window = { $value }× the window
row-language = Language · 语言
row-preset = Preset
    .note = How much work goes into each pixel. Auto picks the best that keeps up at this size.
row-resolution = Resolution
    .note = The pixels that the world is drawn with. Fewer are faster, and sharpen while the camera is still.
row-adaptive-scale = Adapt it to the frame rate
    .note = Draws fewer pixels for as long as frames come too slowly.
row-field-of-view = Field of view
    .note = How much you see from top to bottom. Wider can ease motion sickness.
row-full-screen = Full screen
    .note = Fills the monitor, at its own resolution.
row-monitor = Monitor
    .note = The one to fill in full screen. Auto is the one that the window is on.
row-vsync = Vsync
    .note = Shows each frame in step with the monitor, so that none is torn.
row-frame-cap = Frame cap
    .note = The most frames a second. A cap spares the battery and the fans.
row-anti-aliasing = Anti-aliasing
    .note = Smooths edges. Temporal is the cleanest, post the cheapest, and multisampled the dearest.
row-occlusion = Ambient occlusion
    .note = Soft shade in corners, and where things meet the ground.
row-reflections = Reflections
    .note = Water and wet ground mirror the land, and not only the sky.
row-clouds = Clouds
    .note = Heaped clouds that you can fly through, and their shadows.
row-bloom = Bloom
    .note = Bright lights glow.
row-screenshots = Screenshots
    .note = JPEG files are small. PNG files keep every pixel exactly.
row-master = All
row-effects = Effects
row-music = Music
row-time-of-day = Time of day
row-exposure = Exposure
row-size = Size
row-wind = Wind
row-mist = Mist
row-rain = Rain
row-hide = Hide this
row-save-picture = Save the picture

## Accessibility

group-seeing = Seeing
group-hearing = Hearing
group-hands = Hands
group-thinking = Riddles
row-text-size = Text size
row-text-backing = Backing of text
    .note = How solid the plates behind the words are.
row-colour-blind = Colour-blind palette
    .note = Blue and orange take the place of green and red.
row-flashes = Camera shake and flashes
    .note = Without them, a flash of light is a fade to black.
row-reduced-motion = Reduced motion
    .note = The horizon stays level, and the story's moments are seen from a camera that stands still.
row-captions = Captions for sounds
    .note = Each sound that matters is named, with the side that it comes from.
row-game-speed = Game speed
    .note = Slows everything, flight too.
row-auto-fly = The aeroplane flies itself
    .note = Let go, and it finds the next ring or lands on the next island. Races are still your own.
row-toggle-run = Run, and freeze
    .note = With toggle, one press begins it and the next ends it.
row-toggle-drag = Drag
    .note = { row-toggle-run.note }
row-full-guidance = Full guidance
    .note = The story says how to solve each riddle, and not only what the aim is.

## Controls

group-looking = Looking
group-walking = On foot
group-riddles = The story's riddles
group-flying = Flying
group-boards = Boards
group-camera = Camera and pictures
row-look-speed = Look speed
row-first-person = First person in the voyage
row-invert = Invert up and down
row-swap-sticks = Swap the sticks
row-restore-keys = Restore keys and buttons
column-key = Keys
column-pad = Gamepad
press-a-key = press a key or button
press-a-button = press a button
control-forward = Forward
control-back = Back
control-left = Left
control-right = Right
control-jump = Jump, or skip a scene
control-run = Run
control-map = Map
control-view = First person, in the voyage
control-hint = Hint
control-start = Start
control-reset = Reset (on a pad, held)
control-season = Turn the season
control-cursor = Cursor
control-drag = Drag
control-fireball = Fireball
control-throw = Throw the balls
control-freeze = Freeze the hall
control-faster = Faster
control-slower = Slower
control-dive = Dive, in the sky run
control-climb = Climb, in the sky run
control-loop = Loop, in the voyage
control-roll = Roll, in the voyage
control-smoke = Smoke, in the voyage
control-board = Get in or out; race again
control-travel = Walk or fly
control-undo = Undo
control-redo = Redo
control-above = View from above
control-watch = Watch your best solution
control-edit = Edit
control-restart = Restart
control-book = Book, or leave
control-roam = Pause and roam
control-zoom-in = Zoom in
control-zoom-out = Zoom out
control-fit = Zoom to fit
control-drift = Let the day go by
control-take-off = Play the take-off
control-crash = Play the crash
control-screenshot = Screenshot
control-export = Export the aircraft
control-statistics = Frame statistics
control-full-screen = Full screen
pad-walk = Walk stick
pad-look = Look stick
keycap-space = Space
keycap-mouse = Mouse
keycap-drag = Drag
keycap-wheel = Wheel
keycap-leftshift = Shift
keycap-enter = Enter

## The hangar

hangar-page = Hangar
hangar-workshop = Workshop
hangar-undo = Undo
hangar-choose = Choose
hangar-stock = The mail plane
hangar-drop = Drop your own model on the window: OBJ, glTF, STL or a zip.
hangar-paint = Paint
hangar-facing = The wrong way round?
    .nose = Pick the one whose nose is to the right,
    .top = and then the one that is upright.
hangar-fly = Fly
hangar-export = Export
paint-original = Its own colour
paint-orange = Orange
paint-yellow = Yellow
paint-green = Green
paint-turquoise = Turquoise
paint-blue = Blue
paint-violet = Violet
paint-white = White
workshop-material = Material
workshop-colour = Colour
workshop-roughness = Roughness
workshop-glow = Glow
workshop-opacity = Opacity
workshop-texture = Texture
workshop-picture = A picture that is dropped on the window goes on this material.
workshop-parts = Parts
workshop-model = model
workshop-move = Move
workshop-turn = Turn
workshop-scale = Scale
workshop-smaller = Smaller
workshop-larger = Larger
workshop-remove = Remove it
workshop-add = Add a part
shape-cube = cube
shape-sphere = sphere
shape-cylinder = cylinder
shape-cone = cone
shape-prism = prism
skin-original = as it came
skin-none = none
skin-panels = panels
skin-cloth = cloth
skin-wood = wood
skin-stone = stone
skin-rock = rock
skin-carving = carving
skin-tiles = tiles

## Instruments and scores

gauge-to-go = m to go
gauge-to-ring = m to ring
gauge-height = m high
gauge-speed = km/h
gauge-stalling = too slow!
gauge-throttle = throttle
draw-calls = draw calls
metres = { $metres } m
seconds = { $seconds } s
minutes-and-seconds = { $minutes } min { $seconds } s
hours-and-minutes = { $hours } h { $minutes } min
best-scores = Best scores
score = { $rank }.   { $points ->
        [one] 1 point
       *[other] { $points } points
    }   { metres }   { $date }
split-behind = { $seconds } behind
split-ahead = { $seconds } ahead
best-time = best { $seconds }
best-run = Your best run
medal-gold = Gold
medal-silver = Silver
medal-bronze = Bronze
medal-won = { $medal } medal
no-medal = No medal yet

## Captions of sounds

caption-pillar = Pillar { $pillar } chimes
caption-fanfare = A fanfare
caption-failure = Two falling notes
caption-wall = A magic wall sinks
caption-season = { $season ->
        [0] Spring breeze
        [1] Summer breeze
        [2] Autumn wind
       *[3] Winter wind
    }
caption-chime = A bright chime
caption-bell = A bell, on note { $note }
caption-fruit = A heavy thud
caption-cage = The cage comes down
caption-shards = Crystal shatters
caption-implosion = A ball bursts
caption-fitted = A part is bolted on
caption-cough = The engine coughs
caption-rumble = The ground rumbles
caption-flame = A flame catches
caption-engine = The engine roars
caption-ring = A ring chimes
caption-wheels = The wheels touch down
caption-crash = A crash
