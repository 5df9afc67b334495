//! The buildings, rocks and plants of the far sea: the groups of one model, which is read only for a voyage.
//! Each stands on y = 0, and looks along −z. The white ones are tinted where they are used.

/// The name of the model's files in `resources/models`.
pub(crate) const FILE: &str = "far_sea";
/// The height of the lens over the foot of any lighthouse, in metres.
pub(crate) const LENS_HEIGHT: f32 = 27.0;
/// The radius of a court, in metres.
pub(crate) const COURT_RADIUS: f32 = 10.5;
/// The radius of the great well, in metres.
pub(crate) const GREAT_WELL_RADIUS: f32 = 5.5;
/// The height of a flame's foot on a lectern, in metres.
pub(crate) const LECTERN_BOWL: f32 = 2.05;
/// The height of a flame's foot on a brazier, in metres.
pub(crate) const BRAZIER_BOWL: f32 = 1.15;
/// The radius of the halo's mesh, in metres. It is large so that no level of detail can simplify the mesh away.
pub(crate) const HALO_RADIUS: f32 = 10.0;
/// The length of one wall of a maze, in metres.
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
