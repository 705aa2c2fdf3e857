//! From the types of components to floats.

use bytemuck::Pod;

/// A type that vertex attributes can be given in. The C entry points convert their arguments with it too.
pub trait Component: Pod {
    /// The same value.
    fn plain(self) -> f32;
    /// As a colour or normal: the range of an integer type maps to 0..1, or to -1..1 (OpenGL 2.1, table 2.9).
    fn normalized(self) -> f32;
}

macro_rules! components {
    ($($ty:ty: $value:ident => $normalized:expr;)*) => {$(
        impl Component for $ty {
            #[inline]
            fn plain(self) -> f32 {
                self as f32
            }

            #[inline]
            fn normalized(self) -> f32 {
                let $value = self;
                $normalized
            }
        }
    )*};
}

components! {
    u8: c => f32::from(c) / 255.0;
    i8: c => (2.0 * f32::from(c) + 1.0) / 255.0;
    u16: c => f32::from(c) / 65535.0;
    i16: c => (2.0 * f32::from(c) + 1.0) / 65535.0;
    u32: c => (f64::from(c) / f64::from(u32::MAX)) as f32;
    i32: c => ((2.0 * f64::from(c) + 1.0) / f64::from(u32::MAX)) as f32;
    f32: c => c;
    f64: c => c as f32;
}
