//! The buildings, rocks and plants of the far sea: the groups of four models, which are read only for a voyage.
//! Each stands on y = 0, and looks along −z. The white ones are tinted where they are used.

use std::collections::BTreeMap;

use anyhow::Result;

use super::model::Model;
use super::obj_reader;
use crate::geometry::math::Vec3;

/// The names of the models' files in `resources/models`. All but the first have vertex colours.
pub(crate) const FILES: [&str; 4] = ["far_sea", "far_sea_finds", "far_sea_riddles", "far_sea_life"];
/// The height of the lens over the foot of any lighthouse, in metres.
pub(crate) const LENS_HEIGHT: f32 = 27.0;
/// The radius of a court, in metres.
pub(crate) const COURT_RADIUS: f32 = 10.5;
/// The radius of the great well, in metres.
pub(crate) const GREAT_WELL_RADIUS: f32 = 5.5;
/// The height of a flame's foot on a lectern, in metres.
pub(crate) const LECTERN_BOWL: f32 = 2.05;
/// The middle of the top of a lectern's desk, and the desk's pitch in radians.
pub(crate) const LECTERN_DESK: (Vec3, f32) = (Vec3::new(0.0, 1.04, -0.18), -0.5);
/// The height of a flame's foot on a brazier, in metres.
pub(crate) const BRAZIER_BOWL: f32 = 1.15;
/// The name of the material that is drawn with flaws deep within it.
pub(crate) const CRYSTAL: &str = "flawed_crystal";
/// The name of the material that is drawn as the shaft of a well, seen through its mouth.
pub(crate) const WELL_SHAFT: &str = "well_shaft";
/// The radius of the halo's mesh, in metres. It is large so that no level of detail can simplify the mesh away.
pub(crate) const HALO_RADIUS: f32 = 10.0;
/// The height of a pennant's ribbon over its foot, in metres.
pub(crate) const PENNANT_RIBBON: f32 = 1.3;
/// The point of a mail buoy from which its ribbon hangs.
pub(crate) const BUOY_RIBBON: Vec3 = Vec3::new(0.0, 2.9, -2.2);
/// The point of the whale at which its flukes are hinged.
pub(crate) const WHALE_TAIL: Vec3 = Vec3::new(0.0, -0.1, 8.6);
pub(crate) const WHALE_BLOWHOLE: Vec3 = Vec3::new(0.0, 1.75, -4.6);

macro_rules! structures {
    ($($name:ident)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Deserialize)]
        #[serde(rename_all = "snake_case")]
        pub(crate) enum Structure { $($name,)* }

        impl Structure {
            pub const ALL: &[Self] = &[$(Self::$name,)*];
        }
    };
}

structures! {
    SpiralTower Pagoda BasaltTower StripedTower Lens
    Hangar Cottage Boat Windsock Marker GreatWell Shipwreck Tent Bench Bell Cairn Page
    Court Lectern Brazier Flame Halo Temple Colossus Obelisk Column
    Arch Overhang Outcrop Basalt Crystal Lava
    Conifer Crown Bole Cactus DeadTree
    Ribbon Balloon Pennant MailBuoy Grotto Thicket RibbonCage Ladder Floats Sandbar Whale Flukes
    TowerDoor Bolt Shutter Awning Shelves Sundial Beehives Pergola Forge Ribs BoatRack Kiln Conch
    Gem Rod Cross Tile Triangle Disc Square Blossom Sun Leaf Snowflake
    SunSign MountainSign WaveSign MoonSign StarSign
    RingKerb MarkedObelisk PiercedObelisk Drum Plug MesaTable Pinwheel ToyAeroplane SandStep ColossusBody ColossusArm Drift
    Stack SeasonStone LilyPad Sunflower Toadstool IcePillar Mill MillWheel Drawbridge
    Log Raft Sluice HandWheel GardenStep Hoop YearDial Bough
    BigTumbler BigMirror Launcher FireBowl ThornWall BasaltStep MirrorColumn
    Cave SignDial FirstMobile SecondMobile ThirdMobile
    Spire Globe LampPost CrystalStep MazeWall MazePane MazeFrame MazeRoof Font Rainbow
    PostOffice TeaHouse HoneyHouse Smithy KeepersHouse Frieze Mural TallyPost LooseDoor
    Doorstep Tripod SwingFrame GongFrame DrumShell Blowhole Mast Crook PumpBody ChestBody RocketStand ClamBed Stove Anvil Dustpan Stake
    BellStand Stave Hive Stump CrabRing TimerStand Easel
    Knocker Spyglass SwingSeat GongDisc DrumSkin Sails ChimeTubes PumpHandle ChestLid Rocket ClamLid Horn Kettle Hammer Broom Flag Scarecrow
    Frank Tansy Ptolemy Saffron Bramble Peal Clinker Soot Pearl Tock Eye Mouth
    Letters Cat Parcel Parachute Handbell Hat Bee Crab Hourglass Painting GlassWhale Cup Goggles Bunting Songbird
}

impl Structure {
    pub fn group(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    /// Returns the name of the files that hold the structure.
    pub fn file(self) -> &'static str {
        let firsts = [Self::Ribbon, Self::TowerDoor, Self::PostOffice];
        FILES[firsts.into_iter().filter(|first| self >= *first).count()]
    }

    /// Says whether the structure is lively or the base of something that is, and so too slight to hide the pilot.
    pub fn is_slight(self) -> bool {
        self >= Self::Doorstep
    }

    /// Says whether the structure is an islander, or something of an errand or a curio that comes, goes or moves.
    pub fn is_lively(self) -> bool {
        self >= Self::Knocker
    }

    /// Reads the model of every structure.
    pub fn read_all() -> Result<BTreeMap<Self, Model>> {
        let mut models = BTreeMap::new();
        for file in FILES {
            let (kit, own) =
                (obj_reader::shipped(file)?, Self::ALL.iter().filter(|kind| kind.file() == file));
            models.extend(own.map(|kind| (*kind, kit.group(&kind.group()))));
        }
        Ok(models)
    }
}
