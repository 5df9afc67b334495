//! Embedded files, and models and images going in and out. Knows nothing of GL.

pub(crate) mod board_kit;
pub(crate) mod catalogue;
pub(crate) mod checkout;
pub(crate) mod curios;
pub(crate) mod embedded;
pub(crate) mod export;
pub(crate) mod files;
pub(crate) mod import;
pub(crate) mod islanders;
pub(crate) mod layout;
pub(crate) mod model;
pub(crate) mod obj_reader;
pub(crate) mod obj_writer;
pub(crate) mod picture;
pub(crate) mod pilot;
pub(crate) mod riddle_kit;
pub(crate) mod skin;
pub(crate) mod skybox;
pub(crate) mod staging;
pub(crate) mod structures;
pub(crate) mod text;
pub(crate) mod texture;
pub(crate) mod towers;
pub(crate) mod typed_toml;
pub(crate) mod wildlife;
