//! Shaders.

/// The slots of a mask, in ascending order.
pub(crate) fn slots(mut mask: relicgl_compiler::slot::Mask) -> impl Iterator<Item = usize> + Clone {
    std::iter::from_fn(move || {
        let slot = (mask != 0).then(|| mask.trailing_zeros() as usize)?;
        mask &= mask - 1;
        Some(slot)
    })
}
