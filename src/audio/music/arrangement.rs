//! How each place plays the theme.

use super::mood::Place;
use crate::audio::voice::Timbre::{self, Bell, Flute, Harp, Marimba, Reed, Strings};
use crate::game::event::Season;

/// An accompaniment pattern. Each half beat of the bar has a degree above the chord's root, or a rest.
type Figure = [Option<i32>; 6];

const ROLLING: Figure = [Some(0), Some(4), Some(7), Some(9), Some(7), Some(4)];
const WALTZ: Figure = [Some(0), None, Some(9), None, Some(11), None];
const DRONE: Figure = [Some(0), None, None, Some(4), Some(7), None];
const RISING: Figure = [Some(0), Some(4), Some(7), Some(9), Some(11), Some(14)];
const FALLING: Figure = [Some(11), Some(9), Some(7), Some(4), Some(0), None];
const SPARSE: Figure = [Some(7), None, None, None, Some(11), None];
/// This figure plays two beats against the waltz's three.
const SWAYING: Figure = [Some(0), Some(7), None, Some(4), Some(9), None];

/// Each mode is given by the degree of C major that it begins on.
const MAJOR: i32 = 0;
const DORIAN: i32 = 1;
const PHRYGIAN: i32 = 2;
const LYDIAN: i32 = 3;
const MIXOLYDIAN: i32 = -3;
const MINOR: i32 = -2;
const OCTAVE: i32 = 7;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Arrangement {
    /// The degree on which the tune begins, which sets both its mode and its octave.
    pub tonic: i32,
    pub beats_per_minute: f32,
    pub lead: Timbre,
    pub accompaniment: Timbre,
    pub figure: Figure,
}

impl Arrangement {
    pub fn of(place: Place) -> Self {
        let (tonic, beats_per_minute, lead, accompaniment, figure) = match place {
            Place::Home => (MAJOR + OCTAVE, 92.0, Flute, Harp, ROLLING),
            Place::Desert => (DORIAN, 78.0, Reed, Harp, DRONE),
            Place::Grove(Season::Spring) => (LYDIAN + OCTAVE, 106.0, Flute, Harp, RISING),
            Place::Grove(Season::Summer) => (MAJOR, 90.0, Strings, Marimba, ROLLING),
            Place::Grove(Season::Autumn) => (MINOR, 80.0, Reed, Harp, FALLING),
            Place::Grove(Season::Winter) => (MINOR + 2 * OCTAVE, 68.0, Bell, Bell, SPARSE),
            Place::Hall => (MAJOR + OCTAVE, 116.0, Marimba, Marimba, WALTZ),
            Place::Harbour => (MIXOLYDIAN + OCTAVE, 100.0, Reed, Harp, WALTZ),
            Place::Dunes => (PHRYGIAN, 82.0, Harp, Marimba, DRONE),
            Place::Terraces => (DORIAN + OCTAVE, 88.0, Flute, Harp, FALLING),
            Place::Ember => (MINOR, 72.0, Strings, Marimba, SWAYING),
            Place::Reef => (LYDIAN + OCTAVE, 96.0, Bell, Marimba, SWAYING),
        };
        Self { tonic, beats_per_minute, lead, accompaniment, figure }
    }
}
