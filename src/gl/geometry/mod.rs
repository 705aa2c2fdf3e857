//! Vertices on the CPU, for the commands whose results a program reads back: the raster position, selection and
//! feedback. Nothing that is drawn comes through here.

mod clip;
pub(super) mod feedback;
mod lighting;
mod raster_position;
pub(super) mod render_mode;
pub(super) mod selection;
mod vertex;
