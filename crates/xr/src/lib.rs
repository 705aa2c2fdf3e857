//! Headsets.
