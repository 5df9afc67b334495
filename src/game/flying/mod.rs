//! All that happens in the air: flight, rings, time trials, sky runs, the hangar and cutscenes.

pub(crate) mod cutscene;
pub(crate) mod flight;
pub(crate) mod hangar;
pub(crate) mod orbit;
pub(crate) mod rings;
pub(crate) mod shot;
pub(crate) mod sky_run;
pub(crate) mod trial;
