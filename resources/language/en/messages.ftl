### News and trouble.

loaded = Loaded { $name }
loading = Loading { $name }
the-aeroplane = the aeroplane
saved = Saved { $path }
story-saved = Your story is saved
not-saved = Not saved: { $cause }
showing = Showing { $name }
camera-saved = Camera { $slot } saved
camera-empty = Camera { $slot } is empty. Ctrl+{ $slot } saves it
choose-material = choose a material first
load-failed = cannot load { $name }
drawing-picture = Drawing the picture. Esc gives up
drawing-clip = Drawing the clip. Esc gives up
given-up = you gave it up
nothing-to-watch = nothing has been played yet
ffmpeg-failed = ffmpeg could not write the video
run-kept = To watch or save this run, choose "Watch again" in the menu
replay-begins = To pause, go back or slow down, choose "Watch again" in the menu
no-dialog = The file dialog cannot be shown ({ $cause }). On Linux it needs zenity, kdialog or yad. You can drop the file on the window instead
picture-needs-hangar = A picture goes on the aircraft. Open it in the hangar
cannot-fly = cannot fly { $path }
courses-full = Only the newest { $most } courses and ghosts are listed
ghost-damaged = it is not a whole ghost of Riddle Isle ({ $cause }); ask for the file again
ghost-newer = it is from a newer Riddle Isle; update the game
ghost-course = its course is wrong
ghost-misfit = its ghost is no finished run of its course
screenshot-failed = cannot write a screenshot in { $folder }
driver-reset = the driver of { $renderer } was reset; start the game again
safe-start = An earlier start did not finish, so this one uses safe graphics settings. Your settings file is unchanged

## Stored files

store-unreadable = cannot read { $path }
store-unwritable = cannot save { $path }
store-newer = { $path } is from a newer version of the game, and is left as it is
store-damaged = { $path } is damaged ({ $cause }). It is not used
store-fell-back = { $path } is damaged ({ $cause }). The one before it is used
store-too-large = { $path } is left as it is: { $cause }
file-size-over = it has { $size }, and the most is { $most }
file-not-unicode = { $path } is not saved as UTF-8, so some of its letters show as ?. Save it again as UTF-8
name-not-unicode = The name of { $path } is not UTF-8, so the hangar cannot remember it. Rename the file
pad-unknown = The gamepad "{ $name }" is unknown, so it does nothing. SDL_GAMECONTROLLERCONFIG can describe it
store-retrying = { $cause }. The game keeps trying

## Mistakes in the settings file

settings-place = line { $line }, `{ $content }`: { $cause }
settings-left-alone = { $path } has a mistake, so it is left alone: this change lasts until you quit
setting-form = a setting is written name = value
setting-unknown = { "[" }{ $section }] has no such setting
setting-empty = there is no value after the =
setting-quotes = its quotes do not pair up
setting-range = it must be from { $least } to { $most }
setting-choices = it must be { $choices }, or { $last }
setting-switch = it must be on or off
setting-number = it must be a number
setting-no-key = no key is called "{ $name }"
setting-no-button = no button is called "{ $name }"; they are { $choices }
