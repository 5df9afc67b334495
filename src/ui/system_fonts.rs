//! The system's fonts, for those characters of a player's names that the game's own fonts lack.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, OnceLock};

use egui::FontData;
use egui::epaint::text::{FallbackRequest, FontInsert, FontProvider};
use fontdb::{Database, FaceInfo, Style, Weight};
use skrifa::{FontRef, MetadataProvider};

/// Supplies the system's fonts to egui. They are listed only when a character is first missed, which in most games
/// never happens.
#[derive(Default)]
pub(super) struct SystemFonts {
    database: OnceLock<Database>,
    /// The faces that have been read. Each is read once, however many of the interface's families need it.
    loaded: Mutex<HashMap<fontdb::ID, Option<FontData>>>,
}

/// Says whether the font has a plain outline for `letter`. A font of bitmaps or of colour layers has none that the
/// interface could draw.
fn has_outline(bytes: &[u8], index: u32, letter: char) -> bool {
    FontRef::from_index(bytes, index).is_ok_and(|font| {
        let glyph = font.charmap().map(letter);
        glyph.is_some_and(|glyph| {
            font.outline_glyphs().get(glyph).is_some() && font.color_glyphs().get(glyph).is_none()
        })
    })
}

impl SystemFonts {
    fn database(&self) -> &Database {
        self.database.get_or_init(|| {
            let mut database = Database::new();
            database.load_system_fonts();
            database
        })
    }
}

impl FontProvider for SystemFonts {
    fn font_for(&self, request: &FallbackRequest) -> Option<FontInsert> {
        let (letter, database) = (request.cluster.chars().next()?, self.database());
        let mut faces: Vec<&FaceInfo> = database.faces().collect();
        // Upright faces of an ordinary weight sit best beside the game's own.
        faces.sort_by_key(|face| {
            (face.style != Style::Normal, face.weight.0.abs_diff(Weight::NORMAL.0), face.monospaced)
        });
        let face = faces.into_iter().find(|face| {
            database.with_face_data(face.id, |bytes, index| has_outline(bytes, index, letter))
                == Some(true)
        })?;
        let mut loaded = self.loaded.lock().ok()?;
        let read = |bytes: &[u8], index| FontData::from_blob(Arc::new(bytes.to_vec()), index);
        let data = loaded.entry(face.id).or_insert_with(|| database.with_face_data(face.id, read));
        Some(FontInsert::new(&face.post_script_name, data.clone()?, Vec::new()))
    }
}

#[cfg(test)]
mod tests {
    use egui::{Color32, FontId, RawInput};

    use crate::ui::style;

    /// `scripts/test` installs DejaVu, which has Hebrew and Armenian. No font has the test's last character.
    #[test]
    fn a_letter_comes_from_the_system_or_else_is_a_visible_mark() {
        let (context, mut places) = (style::context(), Vec::new());
        let mut output = context.run_pass(RawInput::default(), |context| {
            let painter = context.debug_painter();
            let galley =
                painter.layout_no_wrap("ש Ա \u{10fffd}".into(), FontId::default(), Color32::WHITE);
            places = galley.rows[0]
                .glyphs
                .iter()
                .filter(|glyph| glyph.chr != ' ')
                .map(|glyph| glyph.uv_rect)
                .collect();
        });
        output.textures_delta.clear();
        assert!(places.len() == 3 && places.iter().all(|place| !place.is_nothing()));
        assert!(places[0].size != places[2].size && places[1].size != places[2].size);
    }
}
