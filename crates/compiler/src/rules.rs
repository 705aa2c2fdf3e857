//! How closely a shader is held to its specification.

/// What becomes of a shader that breaks its specification in a way that some vendor's compiler let pass.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Rules {
    /// It is accepted, with a warning. A valid shader means the same as under strict rules.
    #[default]
    Tolerant,
    /// It is refused.
    Strict,
}
