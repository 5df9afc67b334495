//! The buildings, rocks and plants of the far sea: the groups of one model, which is read only for a voyage.
//! Each stands on y = 0, and looks along −z. The white ones are tinted where they are used.

/// The name of its files in `resources/models`.
pub(crate) const FILE: &str = "far_sea";
/// Metres from the foot of any lighthouse up to its lens.
pub(crate) const LENS_HEIGHT: f32 = 27.0;
/// Metres.
pub(crate) const COURT_RADIUS: f32 = 10.5;
pub(crate) const GREAT_WELL_RADIUS: f32 = 5.5;
/// Metres up to where the flame stands, on a lectern and on a brazier.
pub(crate) const LECTERN_BOWL: f32 = 2.05;
pub(crate) const BRAZIER_BOWL: f32 = 1.15;
/// Metres. It is made large so that no level of detail can simplify it away.
pub(crate) const HALO_RADIUS: f32 = 10.0;
/// Metres along one wall of a maze.
pub(crate) const GLASS_WALL_LENGTH: f32 = 3.0;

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
    Court Lectern Brazier Flame Halo Temple Colossus Obelisk Column GlassWall
    Arch Overhang Outcrop Basalt Crystal Lava
    Conifer Crown Bole Cactus DeadTree
}

impl Structure {
    pub fn group(self) -> String {
        format!("{self:?}").to_lowercase()
    }
}
