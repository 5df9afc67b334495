//! The game's one tune: a waltz of sixteen bars. Pitches are degrees of the scale, with 0 for the tonic.

use crate::audio::voice::pitch;

pub(crate) const BEATS: f32 = 3.0;

pub(crate) struct Bar {
    /// The degree that the bar's chord is built on.
    pub root: i32,
    /// The bar's notes, each as a degree and a length in beats.
    pub melody: &'static [(i32, f32)],
}

const fn bar(root: i32, melody: &'static [(i32, f32)]) -> Bar {
    Bar { root, melody }
}

/// The tune. Three steps up and a leap ask a question twice, the second time higher. The last eight bars answer it.
pub(crate) const THEME: [Bar; 16] = [
    bar(0, &[(0, 1.5), (1, 0.5), (2, 1.0)]),
    bar(3, &[(5, 2.0), (4, 1.0)]),
    bar(0, &[(2, 1.5), (1, 0.5), (0, 1.0)]),
    bar(4, &[(1, 3.0)]),
    bar(0, &[(0, 1.5), (1, 0.5), (2, 1.0)]),
    bar(5, &[(7, 2.0), (6, 1.0)]),
    bar(3, &[(5, 1.5), (4, 0.5), (2, 1.0)]),
    bar(4, &[(4, 3.0)]),
    bar(3, &[(5, 1.5), (6, 0.5), (7, 1.0)]),
    bar(4, &[(8, 2.0), (6, 1.0)]),
    bar(0, &[(7, 1.5), (4, 0.5), (2, 1.0)]),
    bar(5, &[(5, 3.0)]),
    bar(1, &[(3, 1.5), (2, 0.5), (1, 1.0)]),
    bar(3, &[(5, 2.0), (4, 1.0)]),
    bar(4, &[(2, 1.5), (1, 0.5), (-1, 1.0)]),
    bar(0, &[(0, 3.0)]),
];

/// Returns the frequency of a degree of C major. Every mode keeps to these notes, so that the chimes fit them all.
pub(crate) fn hertz(degree: i32) -> f32 {
    pitch([0, 2, 4, 5, 7, 9, 11][degree.rem_euclid(7) as usize] + 12 * degree.div_euclid(7))
}

impl Bar {
    /// Returns the root of the bar's chord in the mode that begins on `tonic`, in the octave below middle C.
    pub fn bass(&self, tonic: i32) -> i32 {
        // The triad on B is diminished, so use that on G, which shares two of its notes and is consonant.
        let root = (self.root + tonic).rem_euclid(7);
        (if root == 6 { 4 } else { root }) - 7
    }

    /// Returns the bar's notes, each as a degree, a starting beat and a length.
    pub fn notes(&self) -> impl Iterator<Item = (i32, f32, f32)> {
        self.melody.iter().scan(0.0, |beat, &(degree, length)| {
            Some((degree, std::mem::replace(beat, *beat + length), length))
        })
    }
}
