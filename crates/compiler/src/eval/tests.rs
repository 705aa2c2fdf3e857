//! Runs GLSL vertex shaders in the interpreter.

use super::Host;
use crate::slot::{attribute, varying};
use crate::{Limits, Parameter, ShaderKind, Stage, glsl};

/// Uniforms keep their initial values, and a lookup returns the sampler's index, s, t and the level.
struct Initial<'a>(&'a glsl::Program, &'a Stage);

impl Host for Initial<'_> {
    fn parameter(&self, index: usize) -> [u32; 4] {
        let Parameter::Uniform(slot) = self.1.interface.parameters[index] else { panic!("not a uniform") };
        self.0.storage[slot as usize]
    }

    fn fixed_position(&self) -> [f32; 4] {
        [5.0, 6.0, 7.0, 8.0]
    }

    fn sample(&self, sampler: usize, [s, t, ..]: [f32; 4], lod: f32) -> [f32; 4] {
        [sampler as f32, s, t, lod]
    }
}

/// The position that a shader gives the vertex `(1, 2, 3, 4)`.
fn position(source: &str) -> [f32; 4] {
    let limits = Limits::default();
    let shader = glsl::compile(ShaderKind::Vertex, &[b"#version 120\n", source.as_bytes()], &limits).unwrap();
    let program = glsl::link(&[&shader], &[], &limits).unwrap();
    let stage = program.vertex.as_deref().unwrap();
    stage.evaluate(&[[1.0, 2.0, 3.0, 4.0]; attribute::COUNT], &Initial(&program, stage))[varying::POSITION]
}

#[test]
fn jumps_leave_only_their_own_loop_or_function() {
    let source = "float first_over(float limit) {
            for (float x = 0.0; ; x++) do { if (x > limit) return x; } while (false);
            return -1.0;
        }
        void main() {
            vec4 sum = vec4(0);
            for (int i = 0; i < 4; i++) {
                if (i == 1) continue;
                while (true) { if (++sum[i] >= first_over(gl_Vertex[i])) break; }
            }
            gl_Position = sum;
        }";
    assert_eq!(position(source), [2.0, 0.0, 4.0, 5.0]);
}

#[test]
fn indices_reach_into_structs_and_uniforms_and_stay_in_range() {
    let source = "struct S { float a; mat2 m[2]; }; uniform float table[3] = float[](10.0, 20.0, 30.0);
        void main() {
            int one = int(gl_Vertex.x);
            S s = S(7.0, mat2[](mat2(1.0), mat2(2.0)));
            s.m[one][0][one] = 9.0;
            gl_Position = vec4(s.m[1][0], table[one * 100], s.m[-one][1].y + s.a);
        }";
    assert_eq!(position(source), [2.0, 9.0, 30.0, 8.0]);
}

#[test]
fn the_host_gives_the_fixed_position_and_texels() {
    assert_eq!(position("void main() { gl_Position = ftransform(); }"), [5.0, 6.0, 7.0, 8.0]);
    let source = "uniform sampler2D map; void main() { gl_Position = texture2DProjLod(map, gl_Vertex, 3.0); }";
    assert_eq!(position(source), [0.0, 0.25, 0.5, 3.0]);
}

#[test]
fn an_endless_loop_ends_with_nothing_written() {
    assert_eq!(position("void main() { while (gl_Vertex.x > 0.0) {} gl_Position = gl_Vertex; }"), [0.0; 4]);
}
