//! The parts that a board's diorama is built of: the groups of one model. Each is made for a cell a
//! metre across, stands on y = 0, and looks along −z. The white ones are tinted where they are used.

/// The name of the kit's files in `resources/models`.
pub(crate) const FILE: &str = "board_kit";

macro_rules! parts {
    ($($part:ident)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum KitPart { $($part,)* }

        impl KitPart {
            pub const ALL: &[Self] = &[$(Self::$part,)*];
        }
    };
}

parts! {
    Kerb Post Slab Rock Dais Saltire Flagpole Pennant Arrow
    Disc Triangle Square Ring Ball Beam
    Pillar Gem Pole Pinwheel
    Tablet Blossom Sun Leaf Snowflake Log Raft Pad Ford LeafRim LeafPile Tuft
    Tumbler Turntable Brazier Launcher Thicket
    Block BlockFrame Carpet Plaque Socket Bars
}

/// The height of a kerb's top over the floor, in metres.
pub(crate) const KERB_TOP: f32 = 0.13;
/// The height of a pillar's top over the floor, in metres.
pub(crate) const PILLAR_TOP: f32 = 0.5;
/// The height of a block's top over the floor, in metres.
pub(crate) const BLOCK_TOP: f32 = 0.36;

impl KitPart {
    pub fn group(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    /// Says whether the part has no fine detail that the player must read.
    pub fn is_plain(self) -> bool {
        use KitPart::*;
        matches!(self, Kerb | Post | Slab | Rock | Dais | LeafPile | LeafRim | Raft | Log | Pillar)
    }

    /// Says whether the part is a mark or a light, which casts no shadow.
    pub fn is_luminous(self) -> bool {
        use KitPart::*;
        matches!(
            self,
            Saltire
                | Arrow
                | Disc
                | Triangle
                | Square
                | Ring
                | Ball
                | Gem
                | Blossom
                | Sun
                | Leaf
                | Snowflake
                | Tuft
                | BlockFrame
        )
    }
}
