//! `centroid` varyings in a multisampled buffer.

use relicgl::{Config, Result};

use crate::common::{PLAIN, Scene};
use crate::setup::use_glsl;

#[test]
fn a_centroid_varying_is_never_taken_from_outside_its_primitive() -> Result {
    for (declared, x) in [("varying float x;", "x"), ("varying vec4 gl_TexCoord[1];", "gl_TexCoord[0].x")] {
        let gl = &mut Scene::new(Config { multisample: true, ..PLAIN }, 2, 2);
        gl.fill([0; 4]);
        let declared = format!("varying float plain; centroid {declared}");
        let vertex = format!("{declared} void main() {{ plain = {x} = gl_Vertex.x; gl_Position = gl_Vertex; }}");
        let fragment = format!("{declared} void main() {{ gl_FragColor = vec4(plain > 0.4, {x} > 0.4, 1, 1); }}");
        use_glsl(gl, &vertex, &fragment)?;
        // It covers some samples of the right pixels, but not their centres at 0.5.
        gl.rect(-1.0, -1.0, 0.4, 1.0)?;
        let [plain, centroid, covered, _] = gl.pixel(1, 0);
        assert!(covered > 0 && covered < 255, "{covered}");
        assert_eq!([plain, centroid], [covered, 0], "{declared}");
    }
    Ok(())
}
