//! The C faces of relicgl.
