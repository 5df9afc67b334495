//! The riddles: a folder for each, behind the trait in `riddle`. `common::puzzle` lists them.

pub(crate) mod desert;
pub(crate) mod grove;
pub(crate) mod hall;
pub(crate) mod riddle;
pub(crate) mod set;
