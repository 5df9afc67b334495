//! What mixed glass looks like, for the dioramas and the book's pictures alike.

use crate::boards::Mix;

/// Returns the colour of a mix of glass, as 0xRRGGBB.
pub(crate) fn srgb_of(mix: Mix) -> u32 {
    match mix.letter() {
        'R' => 0xff2418,
        'Y' => 0xffdf1a,
        'B' => 0x1f62ff,
        'O' => 0xff8410,
        'G' => 0x22c83c,
        'P' => 0xa82cf0,
        'K' => 0x17151a,
        _ => 0xffffff,
    }
}
