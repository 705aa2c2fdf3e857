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

/// `count / most`. It multiplies, since the compiler may divide several numbers at once with 0 / 0 in the spare lanes,
/// which traps in a program that has asked for that.
#[inline]
pub(super) fn share(count: f64, most: u32) -> f32 {
    (count * (1.0 / f64::from(most))) as f32
}

components! {
    u8: c => share(c.into(), 0xff);
    i8: c => share(2.0 * f64::from(c) + 1.0, 0xff);
    u16: c => share(c.into(), 0xffff);
    i16: c => share(2.0 * f64::from(c) + 1.0, 0xffff);
    u32: c => share(c.into(), u32::MAX);
    i32: c => share(2.0 * f64::from(c) + 1.0, u32::MAX);
    f32: c => c;
    f64: c => c as f32;
}

/// The bits of a float of 16 bits.
#[derive(Clone, Copy, Pod, bytemuck::Zeroable)]
#[repr(transparent)]
pub(super) struct Half(u16);

impl Component for Half {
    #[inline]
    fn plain(self) -> f32 {
        half::f16::from_bits(self.0).to_f32()
    }

    #[inline]
    fn normalized(self) -> f32 {
        self.plain()
    }
}

/// `GL_FIXED`: 16 bits lie after the point.
#[derive(Clone, Copy, Pod, bytemuck::Zeroable)]
#[repr(transparent)]
pub(super) struct Fixed(i32);

impl Component for Fixed {
    #[inline]
    fn plain(self) -> f32 {
        share(self.0.into(), 1 << 16)
    }

    #[inline]
    fn normalized(self) -> f32 {
        self.plain()
    }
}

#[test]
fn shares_are_rounded_as_quotients_are() {
    for most in [0xff_u16, 0xffff] {
        assert!((0..=most).all(|count| share(count.into(), most.into()) == f32::from(count) / f32::from(most)));
    }
}
