//! The public types of the period's extensions.

pub use super::get::PeriodState;

// Fragment and vertex hardware

// Textures, imaging, arrays and fragment operations
