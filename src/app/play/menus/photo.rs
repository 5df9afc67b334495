//! Photo mode: the player's own light, weather and lens on a paused game.

use crate::game::snapshot::Snapshot;
use crate::game::weather::Weather;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Photo {
    /// The time of day, in minutes since midnight.
    pub minutes: u32,
    /// The vertical field of view, in degrees.
    pub field_of_view: u32,
    /// The exposure, in per cent.
    pub exposure: u32,
    /// The strength of the wind, in per cent.
    pub wind: u32,
    /// The density of the mist, in per cent.
    pub mist: u32,
    /// The strength of the rain, in per cent.
    pub rain: u32,
    pub enlargement: u32,
    pub is_hidden: bool,
    /// Whether it was photo mode that stopped the world, and so must start it again.
    pub began_roaming: bool,
}

impl Photo {
    pub fn of(snapshot: &Snapshot, began_roaming: bool) -> Self {
        let (minutes, field_of_view) = (
            (snapshot.hour * 60.0).round() as u32,
            snapshot.camera.field_of_view.to_degrees().round() as u32,
        );
        let Weather { wind, mist, rain } = snapshot.weather;
        let [wind, mist, rain] = [wind, mist, rain].map(|share| (share * 100.0).round() as u32);
        Self {
            wind,
            mist,
            rain,
            minutes,
            field_of_view,
            exposure: 100,
            enlargement: 1,
            is_hidden: false,
            began_roaming,
        }
    }

    pub fn apply(&self, snapshot: &mut Snapshot) {
        snapshot.hour = self.minutes as f32 / 60.0;
        snapshot.camera.field_of_view = (self.field_of_view as f32).to_radians();
        let [wind, mist, rain] =
            [self.wind, self.mist, self.rain].map(|share| share as f32 / 100.0);
        snapshot.weather = Weather { wind, mist, rain };
        snapshot.screen_effects.dimming = 1.0 - self.exposure as f32 / 100.0;
    }
}
