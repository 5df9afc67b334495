//! Photo mode: the player's own light, weather, lens and framing on a paused game.

use super::builder::PageBuilder;
use crate::app::play::request::Request;
use crate::game::lens::Lens;
use crate::game::snapshot::Snapshot;
use crate::game::weather::Weather;
use crate::language::text;

/// The shapes that a picture can have, beside the window's own.
const ASPECTS: [[u32; 2]; 7] = [[16, 9], [21, 9], [3, 2], [4, 3], [1, 1], [4, 5], [9, 16]];
/// The nearest focus, in metres, and the steps of its slider in which it doubles.
const FOCUS_SCALE: (f32, f32) = (0.5, 8.0);
const MINUTES_IN_DAY: i32 = 24 * 60;

/// The shares here are in per cent, and the angles in degrees.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Photo {
    /// The time of day, in minutes since midnight.
    minutes: i32,
    field_of_view: i32,
    exposure: i32,
    wind: i32,
    mist: i32,
    rain: i32,
    pub enlargement: u32,
    /// The step of the focus, on [`FOCUS_SCALE`].
    focus: i32,
    blur: i32,
    roll: i32,
    /// How far the camera is lifted, in decimetres.
    rise: i32,
    aspect: Option<[u32; 2]>,
    pub has_grid: bool,
    hides_pilot: bool,
    hides_aircraft: bool,
    hides_rings: bool,
}

fn metres_of(focus: i32) -> f32 {
    FOCUS_SCALE.0 * (focus as f32 / FOCUS_SCALE.1).exp2()
}

impl Photo {
    /// Begins with the picture as it is, focused on the pilot, or else on the aircraft.
    pub fn of(snapshot: &Snapshot) -> Self {
        let (Weather { wind, mist, rain }, camera) = (snapshot.weather, snapshot.camera);
        let [wind, mist, rain] = [wind, mist, rain].map(|share| (share * 100.0).round() as i32);
        let subject = snapshot.feet.unwrap_or(snapshot.aircraft.body().position);
        let distance = (subject - camera.position).dot(&camera.forward()).clamp(3.0, 200.0);
        Self {
            wind,
            mist,
            rain,
            minutes: (snapshot.hour * 60.0).round() as i32,
            field_of_view: camera.field_of_view.to_degrees().round() as i32,
            exposure: 100,
            enlargement: 1,
            focus: ((distance / FOCUS_SCALE.0).log2() * FOCUS_SCALE.1).round() as i32,
            ..Self::default()
        }
    }

    pub fn apply(&self, snapshot: &mut Snapshot) {
        snapshot.hour = self.minutes as f32 / 60.0;
        snapshot.camera.field_of_view = (self.field_of_view as f32).to_radians();
        snapshot.camera.roll = (self.roll as f32).to_radians();
        snapshot.camera.position.y += self.rise as f32 / 10.0;
        let [wind, mist, rain, blur, exposure] =
            [self.wind, self.mist, self.rain, self.blur, self.exposure]
                .map(|share| share as f32 / 100.0);
        snapshot.weather = Weather { wind, mist, rain };
        snapshot.screen_effects.dimming = 1.0 - exposure;
        snapshot.lens = Lens {
            focus: metres_of(self.focus),
            blur,
            hides_aircraft: self.hides_aircraft,
            hides_rings: self.hides_rings,
        };
        snapshot.pilot.take_if(|pilot| self.hides_pilot || self.hides_aircraft && pilot.is_seated);
    }

    /// Returns the size of the picture that is cut from the middle of one of `size`.
    pub fn cropped(&self, size @ [width, height]: [u32; 2]) -> [u32; 2] {
        self.aspect.map_or(size, |[across, up]| {
            [width.min(height * across / up).max(1), height.min(width * up / across).max(1)]
        })
    }
}

impl PageBuilder {
    pub fn photo(&mut self, photo: &mut Photo) {
        let (per_cent, degrees) = (
            |value: i32| text!("per-cent", value = value),
            |value: i32| text!("degrees", value = value),
        );
        let metres = |metres: f32| text!("metres", metres = format!("{metres:.1}"));
        // The keys go on round midnight.
        photo.minutes = (photo.minutes + 15 * self.turn() as i32).rem_euclid(MINUTES_IN_DAY);
        self.slider("row-time-of-day", &mut photo.minutes, 0..=MINUTES_IN_DAY - 1, 0, |at| {
            format!("{}:{:02}", at / 60, at % 60)
        });
        self.slider("row-field-of-view", &mut photo.field_of_view, 10..=110, 5, degrees);
        self.slider("row-exposure", &mut photo.exposure, 20..=300, 10, per_cent);
        self.number("row-size", &mut photo.enlargement, 1..=4, 1, "times-window");
        self.slider("row-wind", &mut photo.wind, 0..=300, 25, per_cent);
        self.slider("row-mist", &mut photo.mist, 0..=100, 10, per_cent);
        self.slider("row-rain", &mut photo.rain, 0..=100, 10, per_cent);
        self.button("row-hide", Request::HideMenu);
        self.button("row-save-picture", Request::Screenshot { lossless: false });
        self.group("group-lens");
        self.slider("row-blur", &mut photo.blur, 0..=100, 10, per_cent);
        self.slider("row-focus", &mut photo.focus, 0..=80, 1, |step| metres(metres_of(step)));
        self.slider("row-roll", &mut photo.roll, -90..=90, 2, degrees);
        self.slider("row-rise", &mut photo.rise, -50..=200, 2, |rise| metres(rise as f32 / 10.0));
        let shapes = ASPECTS.map(|shape @ [across, up]| (Some(shape), format!("{across}:{up}")));
        self.pick(
            "row-aspect",
            &mut photo.aspect,
            &[&[(None, text!("choice-window"))], &shapes[..]].concat(),
        );
        self.switch("row-grid", &mut photo.has_grid);
        let seen = [(false, text!("choice-shown")), (true, text!("choice-hidden"))];
        self.pick("row-pilot", &mut photo.hides_pilot, &seen);
        self.pick("row-aeroplane", &mut photo.hides_aircraft, &seen);
        self.pick("row-rings", &mut photo.hides_rings, &seen);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_picture_is_the_largest_of_its_shape_that_fits() {
        let cropped = |aspect| Photo { aspect, ..Photo::default() }.cropped([1920, 1080]);
        assert_eq!(
            [None, Some([1, 1]), Some([21, 9])].map(cropped),
            [[1920, 1080], [1080, 1080], [1920, 822]]
        );
    }
}
