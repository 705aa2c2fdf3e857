//! Solid and wire shapes.

use relicgl_glut::*;

use crate::calls::command;
use crate::glu::count;

/// Exports a shape's two commands. Its lengths come first, and then its counts.
macro_rules! shapes {
    ($($solid:ident $wire:ident => $shape:ident($($length:ident),*; $($count:ident),*);)*) => {$(
        #[unsafe(no_mangle)]
        extern "C" fn $solid($($length: f64,)* $($count: i32),*) {
            command(stringify!($solid), |gl| $shape(gl, Style::Solid, $($length,)* $(count($count)),*));
        }

        #[unsafe(no_mangle)]
        extern "C" fn $wire($($length: f64,)* $($count: i32),*) {
            command(stringify!($wire), |gl| $shape(gl, Style::Wire, $($length,)* $(count($count)),*));
        }
    )*};
}

shapes! {
    glutSolidCube glutWireCube => cube(size;);
    glutSolidTetrahedron glutWireTetrahedron => tetrahedron(;);
    glutSolidOctahedron glutWireOctahedron => octahedron(;);
    glutSolidIcosahedron glutWireIcosahedron => icosahedron(;);
    glutSolidDodecahedron glutWireDodecahedron => dodecahedron(;);
    glutSolidRhombicDodecahedron glutWireRhombicDodecahedron => rhombic_dodecahedron(;);
    glutSolidSphere glutWireSphere => sphere(radius; slices, stacks);
    glutSolidCone glutWireCone => cone(base, height; slices, stacks);
    glutSolidCylinder glutWireCylinder => cylinder(radius, height; slices, stacks);
    glutSolidTorus glutWireTorus => torus(tube, radius; sides, rings);
    glutSolidTeapot glutWireTeapot => teapot(size;);
}
