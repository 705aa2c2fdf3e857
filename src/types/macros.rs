//! The macros that every topic uses: enumerations, errors and warnings.

/// Declares a public enumeration of OpenGL names: `Variant = GL_NAME`, then `| GL_OTHER` for each alias.
///
/// It converts from and to the raw number, and displays as its OpenGL name. The text after the type's name ends the
/// message for a number that is not listed: "0x1234 is not a blend factor". Any extension may add names, so
/// other crates cannot match it exhaustively. A row that ends in `if "period"` exists only with that cargo feature.
macro_rules! gl_enum {
    (
        $(#[$meta:meta])*
        $vis:vis enum $name:ident: $what:literal {
            $($(#[$variant_meta:meta])* $variant:ident = $raw:ident $(| $alias:ident)* $(if $feature:literal)?),+ $(,)?
        }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        $vis enum $name {
            $(
                $(#[cfg(feature = $feature)])?
                #[doc = concat!("`", stringify!($raw), "`")]
                $(#[$variant_meta])*
                $variant
            ),+
        }

        impl TryFrom<u32> for $name {
            type Error = $crate::types::Error;

            #[inline]
            fn try_from(raw: u32) -> $crate::types::Result<Self> {
                match raw {
                    $(
                        $(#[cfg(feature = $feature)])?
                        $crate::raw::$raw $(| $crate::raw::$alias)* => Ok(Self::$variant),
                    )+
                    _ => Err(invalid_enum!("{raw:#06x} is not {}", $what)),
                }
            }
        }

        impl From<$name> for u32 {
            fn from(value: $name) -> u32 {
                match value {
                    $($(#[cfg(feature = $feature)])? $name::$variant => $crate::raw::$raw),+
                }
            }
        }

        impl ::std::fmt::Display for $name {
            fn fmt(&self, f: &mut ::std::fmt::Formatter<'_>) -> ::std::fmt::Result {
                f.write_str(match self {
                    $($(#[cfg(feature = $feature)])? Self::$variant => stringify!($raw)),+
                })
            }
        }
    };
}

macro_rules! gl_error {
    ($code:ident, $($message:tt)+) => {
        $crate::types::Error::new($crate::types::ErrorCode::$code, format_args!($($message)+))
    };
}

macro_rules! invalid_enum {
    ($($message:tt)+) => { gl_error!(InvalidEnum, $($message)+) };
}

macro_rules! invalid_value {
    ($($message:tt)+) => { gl_error!(InvalidValue, $($message)+) };
}

macro_rules! invalid_operation {
    ($($message:tt)+) => { gl_error!(InvalidOperation, $($message)+) };
}

/// Logs something that is not supported, the first time that a program asks for it.
macro_rules! warn_once {
    ($($message:tt)+) => {{
        static WARNED: ::std::sync::Once = ::std::sync::Once::new();
        WARNED.call_once(|| log::warn!($($message)+))
    }};
}
