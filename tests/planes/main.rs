//! Draw buffers, read buffers and the planes behind them, checked by the pixels that are read back.

mod accumulation;
mod color_index;
#[path = "../common/mod.rs"]
mod common;
mod fragments;
mod grid;
mod model;
mod objects;
mod passes;
mod precision;
mod presenting;
mod queries;
mod readers;
mod reference;
mod scheduling;
mod selection;
mod stereoize;
mod writers;
