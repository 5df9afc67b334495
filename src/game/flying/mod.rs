//! All that happens in the air: flight, races, sky runs and the hangar.

pub(crate) mod challenge;
pub(crate) mod draft;
pub(crate) mod flight;
pub(crate) mod hangar;
pub(crate) mod orbit;
pub(crate) mod race;
mod rings;
pub(crate) mod shot;
pub(crate) mod sky_run;
pub(crate) mod trial;
