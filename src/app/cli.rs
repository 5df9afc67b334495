//! The command line. Scripts rely on it: add to it, but never change what is there.

use std::hash::{BuildHasher, RandomState};
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};
use clap_complete::Shell;

use super::session::replay::Beginning;
use super::settings::{self, Choice, Machine, RESOLUTIONS, Settings};
use crate::assets::export::FileKind;
use crate::assets::picture;
use crate::assets::skybox::Skybox;
use crate::boards::{Difficulty, Kind};
use crate::game::Mode;
use crate::game::board_mode::entry::Entry;
use crate::game::challenge::Challenge;
use crate::game::levels::LazyFarSea;
use crate::game::views::vantage::{Forecast, Sea};
use crate::game::views::{NamedView, VIEWS};
use crate::game::world::World;
use crate::geometry::math::Vec3;
use crate::gpu::Gpu;
use crate::language::Language;
use crate::render::game_renderer::GameRenderer;
use crate::render::selftest::CHECKS;
use crate::render::selftest::views::PASS_VIEWS;
use crate::render::switches::{Pass, Switches};
use crate::view::quality::{AntiAliasing, Preset, Quality};

/// The allowed width and height of a picture or window, in pixels.
const SIDES: std::ops::RangeInclusive<u32> = 16..=8192;

/// Wake beside a wrecked aeroplane, solve the islands' riddles, and fly.
#[derive(Parser)]
#[command(name = "riddle-isle", version, args_conflicts_with_subcommands = true)]
pub(super) struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub play: Play,
}

#[derive(Subcommand)]
pub(super) enum Command {
    /// Let an autopilot play the mode once; exits 0 if it wins
    Demo {
        /// Run flat out, with no display
        #[arg(long)]
        no_render: bool,
        /// In a voyage, go on after the ending until everything is found
        #[arg(long)]
        all: bool,
        #[command(flatten)]
        play: Play,
    },
    /// Play back what --record has saved
    #[command(mut_args(|option| {
        let is_in_file = ["mode", "board", "course", "seed", "record"].contains(&option.get_id().as_str());
        if is_in_file { option.hide(true).conflicts_with("file") } else { option }
    }))]
    Replay {
        #[arg(value_name = "F")]
        file: PathBuf,
        /// Run flat out, with no display
        #[arg(long)]
        no_render: bool,
        #[command(flatten)]
        play: Play,
    },
    /// Draw one view to a file
    Shot(Shot),
    /// Time the frames of the named views, or of a replay
    Bench(Bench),
    /// Check the renderer on this driver; exits 1 on a fault
    Selftest(Selftest),
    /// Write an aircraft as OBJ, GLB or STL, or a view's scenery as GLB
    Export {
        /// An OBJ, glTF, GLB, STL or zip file [default: the game's own]
        #[arg(long, value_name = "F")]
        aircraft: Option<PathBuf>,
        /// In place of an aircraft: the island of this view, with its camera and its sun
        #[arg(long, value_name = "NAME", value_parser = view(), conflicts_with = "aircraft")]
        view: Option<&'static NamedView>,
        /// An .obj file, which comes with its MTL and textures; or one .glb or .stl file
        #[arg(long, value_name = "F", value_parser = model_path)]
        out: PathBuf,
    },
    /// Say what the game makes of a model; exits 1 if it is refused
    Inspect {
        /// An OBJ, glTF, GLB or STL file, or a zip that holds one
        #[arg(value_name = "F")]
        file: PathBuf,
        /// Write JSON in place of lines
        #[arg(long)]
        json: bool,
    },
    /// List, show, solve or make boards
    #[command(subcommand)]
    Board(BoardTask),
    /// Print a script that completes these commands in a shell
    Completions { shell: Shell },
    /// Print the manual page, as roff
    Manual,
}

#[derive(Subcommand)]
pub(super) enum BoardTask {
    /// Name the game's own boards, one a line, in their order of play
    List,
    /// Print the file of one of them, or of a code
    Show { name: PathBuf },
    /// Print a board's code: one line, which works wherever a board's name does
    Code {
        #[arg(value_name = "NAME or F")]
        board: PathBuf,
    },
    /// Find a shortest solution; exits 0 whether or not there is one
    Solve {
        #[arg(value_name = "NAME or F")]
        board: PathBuf,
        /// Write JSON in place of a sentence
        #[arg(long)]
        json: bool,
    },
    /// Print a new, solvable board; a seed gives the same on every system
    Make {
        #[arg(long, value_name = "K", ignore_case = true, value_parser = one_of(&Kind::ALL, Kind::name))]
        kind: Kind,
        #[arg(long, default_value = "medium", ignore_case = true, value_parser = one_of(&Difficulty::ALL, Difficulty::name))]
        difficulty: Difficulty,
        #[arg(long, value_name = "N", default_value_t = 1)]
        seed: u64,
    },
}

#[derive(Args)]
pub(super) struct Play {
    /// Skips the title screen [default for a demo: story]
    #[arg(long)]
    pub mode: Option<Mode>,
    /// The board to begin at, in the mode `boards`
    #[arg(long, value_name = "NAME or F")]
    pub board: Option<PathBuf>,
    /// The course of a time trial: home, cove, needle, falls, spires, crater or grand-tour, or the file of a course or a ghost [default: home]
    #[arg(long, value_name = "NAME or F")]
    pub course: Option<PathBuf>,
    /// Save the game's seed and input, for `replay`
    #[arg(long, value_name = "F")]
    pub record: Option<PathBuf>,
    /// Fixes all randomness [default: every game differs]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// A model to fly in place of the aeroplane: OBJ, glTF, GLB, STL or zip
    #[arg(long, value_name = "F")]
    pub aircraft: Option<PathBuf>,
    /// The folder that holds screenshots/ and resources/
    #[arg(long, value_name = "DIR")]
    pub output: Option<PathBuf>,
    /// Write what happens as JSON, a line each; - is standard output
    #[arg(long, value_name = "F")]
    pub events: Option<PathBuf>,
    /// [default: that of the settings, or of the system]
    #[arg(long, value_name = "L", ignore_case = true)]
    pub language: Option<Language>,
    #[command(flatten)]
    pub graphics: Graphics,
}

#[derive(Args)]
pub(super) struct Shot {
    #[arg(long, value_name = "NAME", value_parser = view(), group = "subject", required_unless_present_any = ["list", "anywhere", "at"])]
    pub view: Option<&'static NamedView>,
    /// In place of a view: the player's own, from the Nth of an endless list of places in the far sea
    #[arg(long, value_name = "N", group = "subject")]
    pub anywhere: Option<u64>,
    /// In place of a view: the camera's position, in metres
    #[arg(long, value_name = "X,Y,Z", value_parser = point, allow_hyphen_values = true, group = "subject", requires = "towards")]
    pub at: Option<Vec3>,
    /// The point that the camera of --at looks at
    #[arg(long, value_name = "X,Y,Z", value_parser = point, allow_hyphen_values = true, requires = "at")]
    pub towards: Option<Vec3>,
    /// The sea that --at is in [default: far]
    #[arg(long, requires = "at")]
    pub sea: Option<Sea>,
    /// The time of day, from 0 to 24 [default: the view's own]
    #[arg(long, value_name = "H", value_parser = hour)]
    pub hour: Option<f32>,
    /// [default: the view's own]
    #[arg(long)]
    pub weather: Option<Forecast>,
    /// A .png or .jpg file
    #[arg(long, value_name = "F", value_parser = picture_path, required_unless_present = "list")]
    pub out: Option<PathBuf>,
    /// A model to fly in place of the aeroplane: OBJ, glTF, GLB, STL or zip
    #[arg(long, value_name = "F")]
    pub aircraft: Option<PathBuf>,
    /// Name the views, one a line
    #[arg(long)]
    pub list: bool,
    /// The language of the views that show the interface [default: that of the system]
    #[arg(long, value_name = "L", ignore_case = true)]
    pub language: Option<Language>,
    #[arg(long, value_name = "N", default_value_t = 1)]
    pub seed: u64,
    #[command(flatten)]
    pub graphics: Graphics,
}

#[derive(Args)]
pub(super) struct Bench {
    /// [default: all]
    #[arg(long, value_name = "NAME", value_parser = view())]
    pub view: Option<&'static NamedView>,
    /// Travel by what --record has saved, in place of the views
    #[arg(long, value_name = "F", conflicts_with_all = ["view", "frames", "seed"])]
    pub replay: Option<PathBuf>,
    /// Frames for each second of the game
    #[arg(long, value_name = "N", default_value_t = 60, value_parser = clap::value_parser!(u32).range(2..=1000))]
    pub rate: u32,
    /// The number of frames to time in each view
    #[arg(long, value_name = "N", default_value_t = 20, value_parser = clap::value_parser!(u32).range(1..))]
    pub frames: u32,
    /// Write JSON in place of a table
    #[arg(long)]
    pub json: bool,
    #[arg(long, value_name = "N", default_value_t = 1)]
    pub seed: u64,
    #[command(flatten)]
    pub graphics: Graphics,
}

#[derive(Args)]
pub(super) struct Selftest {
    /// Run only the rows of these names
    #[arg(long, value_name = "NAME", value_delimiter = ',', value_parser = selftest_row(), hide_possible_values = true)]
    pub only: Vec<String>,
    /// Leave passes out, to see a fault
    #[arg(long, value_name = "PASS", value_delimiter = ',')]
    pub skip: Vec<Pass>,
    /// Also write all the views as one picture
    #[arg(long)]
    pub sheet: bool,
    /// The folder that holds screenshots/, where the pictures go
    #[arg(long, value_name = "DIR")]
    pub output: Option<PathBuf>,
    /// Read shaders, islands and art from this checkout
    #[arg(long, value_name = "DIR")]
    assets: Option<PathBuf>,
}

#[derive(Args)]
pub(super) struct Graphics {
    /// [default: 1280x768]
    #[arg(long, value_name = "WxH", value_parser = size)]
    size: Option<[u32; 2]>,
    /// [default: in play, the best that is fast enough; else high on a GPU, low on a software driver]
    #[arg(long, value_name = "Q")]
    quality: Option<Preset>,
    /// The size that the world is drawn at, in per cent of the window's [default: 100; less at low and medium on a software driver]
    #[arg(long, value_name = "PERCENT", value_parser = per_cent)]
    resolution: Option<u32>,
    /// [default: post at low, else taa]
    #[arg(long, value_name = "METHOD")]
    anti_aliasing: Option<AntiAliasing>,
    /// A folder of six pictures for the sky: right, left, top, bottom, front and back
    #[arg(long, value_name = "DIR")]
    skybox: Option<PathBuf>,
    /// Read shaders, islands, models, textures, boards and words from this checkout, and reload each when it is saved
    #[arg(long, value_name = "DIR")]
    pub assets: Option<PathBuf>,
    #[command(flatten)]
    switches: Switches,
}

impl Arguments {
    /// Returns the folder that `--assets` names.
    pub fn checkout(&self) -> Option<&Path> {
        let graphics = match &self.command {
            None => &self.play.graphics,
            Some(Command::Demo { play, .. } | Command::Replay { play, .. }) => &play.graphics,
            Some(Command::Shot(Shot { graphics, .. }) | Command::Bench(Bench { graphics, .. })) => {
                graphics
            }
            Some(Command::Selftest(selftest)) => return selftest.assets.as_deref(),
            Some(_) => return None,
        };
        graphics.assets.as_deref()
    }
}

impl Play {
    pub fn beginning(&self, far: &LazyFarSea) -> Result<Beginning> {
        let board = self.board.as_deref().map(Entry::resolve).transpose()?;
        let mode = self.mode.unwrap_or(match (&board, &self.course) {
            (Some(_), _) => Mode::Boards,
            (_, Some(_)) => Mode::TimeTrial,
            _ => Mode::Story,
        });
        ensure!(board.is_none() || mode == Mode::Boards, "--board needs --mode boards");
        ensure!(
            self.course.is_none() || matches!(mode, Mode::TimeTrial | Mode::Voyage),
            "--course needs --mode time-trial"
        );
        let resolve = |name: &Path| Challenge::resolve(name, || far.get());
        Ok(match self.course.as_deref().map(resolve).transpose()? {
            Some(challenge) => Beginning::challenge(challenge, self.seed()),
            None => Beginning { board, ..Beginning::fresh(mode, self.seed()) },
        })
    }

    pub fn seed(&self) -> u64 {
        // The standard library keys its hashers from the system's randomness.
        self.seed.unwrap_or_else(|| RandomState::new().hash_one(()))
    }
}

impl Graphics {
    /// Puts these options in place of the player's settings.
    pub fn overrule(&self, settings: &mut settings::Graphics) {
        settings.preset = self.quality.map_or(settings.preset, Choice::Just);
        settings.anti_aliasing = self.anti_aliasing.map_or(settings.anti_aliasing, Choice::Just);
        settings.resolution = self.resolution.map_or(settings.resolution, Choice::Just);
        settings.full_screen &= self.size.is_none();
    }

    pub fn has_size(&self) -> bool {
        self.size.is_some()
    }

    pub fn size(&self) -> [u32; 2] {
        self.size.unwrap_or([1280, 768])
    }

    pub fn preset(&self, gpu: &Gpu) -> Preset {
        self.quality.unwrap_or(Machine::of(gpu).preset)
    }

    /// Makes a renderer for `world` from these options and the default settings, ignoring the player's own.
    pub fn renderer(&self, gpu: &Gpu, world: &World) -> Result<GameRenderer> {
        let mut settings = Settings::default().graphics;
        self.overrule(&mut settings);
        self.renderer_with(gpu, settings.quality(Machine::of(gpu)), world, &mut |_| {})
    }

    pub fn renderer_with(
        &self,
        gpu: &Gpu,
        quality: Quality,
        world: &World,
        progress: &mut dyn FnMut(f32),
    ) -> Result<GameRenderer> {
        let skybox = self.skybox.as_deref().map(Skybox::load).transpose()?;
        let mut renderer = GameRenderer::new(gpu, quality, world, skybox.as_ref(), progress)?;
        renderer.frame.switches = self.switches.clone();
        Ok(renderer)
    }
}

fn view() -> impl TypedValueParser<Value = &'static NamedView> {
    PossibleValuesParser::new(VIEWS.iter().map(|view| view.name))
        .try_map(|name| VIEWS.iter().find(|view| view.name == name).ok_or("no such view"))
}

fn selftest_row() -> PossibleValuesParser {
    let checks = CHECKS.iter().map(|(name, _)| PossibleValue::new(name));
    let passes = PASS_VIEWS.iter().filter_map(|(pass, _)| pass.to_possible_value());
    checks.chain(passes).chain(VIEWS.iter().map(|view| view.name.into())).collect::<Vec<_>>().into()
}

fn one_of<T: Copy + Send + Sync>(
    all: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    let find = move |given: String| {
        all.iter().copied().find(|one| name(*one).eq_ignore_ascii_case(&given))
    };
    PossibleValuesParser::new(all.iter().copied().map(name))
        .try_map(move |given| find(given).ok_or("no such value"))
}

fn size(text: &str) -> Result<[u32; 2], String> {
    let side = |side: &str| side.parse().ok().filter(|side| SIDES.contains(side));
    let sides = text.split_once(['x', 'X', '×']);
    sides.and_then(|(width, height)| Some([side(width)?, side(height)?])).ok_or_else(|| {
        format!(
            "give a width and a height from {} to {}, as in 1280x768",
            SIDES.start(),
            SIDES.end()
        )
    })
}

fn per_cent(text: &str) -> Result<u32, String> {
    let number = text.trim_end_matches('%').parse().ok();
    number.filter(|number| RESOLUTIONS.contains(number)).ok_or_else(|| {
        format!("give a whole number from {} to {}", RESOLUTIONS.start(), RESOLUTIONS.end())
    })
}

fn point(text: &str) -> Result<Vec3, &'static str> {
    let numbers: Option<Vec<f32>> = text
        .split(',')
        .map(|part| part.trim().parse().ok().filter(|number: &f32| number.abs() <= 10_000.0))
        .collect();
    let numbers = numbers.and_then(|numbers| <[f32; 3]>::try_from(numbers).ok());
    numbers.map(Vec3::from).ok_or("a point is three numbers of 10000 at most, such as 10,5,-30")
}

fn hour(text: &str) -> Result<f32, &'static str> {
    text.parse()
        .ok()
        .filter(|hour| (0.0..=24.0).contains(hour))
        .ok_or("an hour is a number from 0 to 24, such as 17.5")
}

fn picture_path(text: &str) -> Result<PathBuf, &'static str> {
    let path = PathBuf::from(text);
    picture::format_of(&path).map(|_| path).ok_or("the name must end in .png or .jpg")
}

fn model_path(text: &str) -> Result<PathBuf, &'static str> {
    let path = PathBuf::from(text);
    FileKind::of(&path).map(|_| path).ok_or("the name must end in .obj, .glb or .stl")
}
