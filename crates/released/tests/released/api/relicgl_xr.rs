//! One use of each documented item of `relicgl_xr` 0.1.0, derived from its rustdoc JSON. It is compiled, and never run.

#![allow(unused, non_local_definitions, irrefutable_let_patterns)]

use std::fmt::{Binary, Debug, Display, LowerHex, Octal, UpperHex};
use std::hash::Hash;
use std::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Deref, Not, Sub, SubAssign};
use std::panic::{RefUnwindSafe, UnwindSafe};

use relicgl_xr::{Error, Eye, Frame, Headset, Next, Screen};

fn any<T>() -> T { loop {} }

macro_rules! is {
    ($ty:ty: $($bounds:tt)+) => {{
        fn check<T: $($bounds)+>() {}
        check::<$ty>();
    }};
}

fn error() {
    is!(Error: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Debug + std::error::Error + Display +
        From<relicgl::Error>);
    {
        use relicgl_xr::Error::*;
        let _ = [Unavailable(any::<String>()), Lost, Refused { call: any::<&'static str>(), cause: any::<String>() },
            Drawable(any::<relicgl::Error>())];
    }
}

fn eye() {
    is!(Eye: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug);
    fn position(it: &Eye) -> [f32; 3] { Eye::position(it) }
    fn view(it: &Eye) -> [f32; 16] { Eye::view(it) }
    fn projection(it: &Eye, near: f32, far: f32) -> [f32; 16] { Eye::projection(it, near, far) }
}

fn frame() {
    is!(Frame<'static>: Send + Sync + Unpin + Debug);
    fn eyes(it: &Frame<'_>) -> [Eye; 2] { Frame::eyes(it) }
    fn display_time(it: &Frame<'_>) -> std::time::Duration { Frame::display_time(it) }
    fn submit(it: Frame<'_>, drawable: &relicgl::Drawable) -> std::result::Result<(), Error> { Frame::submit(it, drawable) }
}

fn headset() {
    is!(Headset: Send + Sync + Unpin + Debug);
    fn connect(name: &str) -> std::result::Result<Headset, Error> { Headset::connect(name) }
    fn gpu<'s>(it: &'s Headset) -> &'s relicgl::Gpu { Headset::gpu(it) }
    fn eye_size(it: &Headset) -> (u32, u32) { Headset::eye_size(it) }
    fn next_frame<'s>(it: &'s mut Headset) -> std::result::Result<Next<'s>, Error> { Headset::next_frame(it) }
}

fn next() {
    is!(Next<'static>: Send + Sync + Unpin + Debug);
    {
        use relicgl_xr::Next::*;
        let _ = [Draw(any::<Frame<'static>>()), Skip, Exit];
        let (Draw { .. } | Skip { .. } | Exit { .. }) = any::<relicgl_xr::Next<'static>>();
    }
}

fn screen() {
    is!(Screen: Send + Sync + Unpin + Debug);
    fn new(headset: Headset) -> std::result::Result<Screen, Error> { Screen::new(headset) }
    fn gpu<'s>(it: &'s Screen) -> &'s relicgl::Gpu { Screen::gpu(it) }
    fn show(it: &Screen, drawable: &relicgl::Drawable) -> std::result::Result<(), Error> { Screen::show(it, drawable) }
    fn hide(it: &Screen) { Screen::hide(it) }
}
