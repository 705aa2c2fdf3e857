//! GLU, against values that are worked out by hand.

mod images;
mod nurbs;
mod projections;
mod quadrics;
mod tessellator;

use std::sync::LazyLock;

use relicgl::{Config, Context, Drawable, Gpu, GpuOptions};

/// A context that is current on 64 by 64 pixels.
fn context() -> Context {
    static GPU: LazyLock<Gpu> = LazyLock::new(|| Gpu::new(&GpuOptions::default()).unwrap());
    let (drawable, mut gl) =
        (Drawable::headless(&GPU, Config::default(), 64, 64).unwrap(), Context::new(&GPU, Config::default()));
    gl.make_current(Some(&drawable), Some(&drawable)).unwrap();
    gl
}

#[track_caller]
fn assert_close<const N: usize>(found: [f64; N], expected: [f64; N]) {
    assert!(found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-4), "{found:?} is not {expected:?}");
}

/// In the xy plane; negative if clockwise.
fn area([a, b, c]: [[f64; 3]; 3]) -> f64 {
    ((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])) / 2.0
}
