//! The sea and the ponds.

pub(crate) mod pond;
pub(crate) mod sea;
pub(crate) mod wake;
