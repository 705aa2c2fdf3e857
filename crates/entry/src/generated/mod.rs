//! What `cargo xtask generate` derives from the Khronos registry.

#[rustfmt::skip]
pub(super) mod aliases;
#[rustfmt::skip]
pub(super) mod attributes;
#[cfg(test)]
#[rustfmt::skip]
pub(super) mod catalogue;
#[cfg(not(target_family = "wasm"))]
#[rustfmt::skip]
mod exports;
#[cfg(feature = "gl3")]
#[rustfmt::skip]
pub(super) mod gl3;
#[cfg(feature = "period")]
#[rustfmt::skip]
pub(super) mod period;
#[rustfmt::skip]
pub(super) mod positions;
#[rustfmt::skip]
pub(super) mod profiles;
#[rustfmt::skip]
pub(super) mod signatures;
