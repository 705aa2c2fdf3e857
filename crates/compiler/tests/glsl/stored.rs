//! Stages are named by their content, and survive being stored.

use relicgl_compiler::{Digest, ReadError, ShaderKind, Stage, arb, slot};

use crate::link;

fn digest(fragment: &str) -> Digest {
    link(&[], &[fragment], &[]).unwrap().fragment.unwrap().digest()
}

const TINTED: &str =
    "struct S { vec4 tint; }; uniform S s; void main() { S t = s; gl_FragColor = gl_Color * t.tint * 0.5; }";

#[test]
fn names_comments_and_dead_code_leave_the_digest_alone() {
    let renamed = "// The same.
        struct Light { vec4 colour; }; uniform float spare; uniform Light sun;
        float unused(float x) { return x * spare; }
        void main() { float dead = unused(2.0); Light l = sun; gl_FragColor = gl_Color * l.colour * (1.0 / 2.0); }";
    assert_eq!(digest(renamed), digest(TINTED));
}

#[test]
fn any_change_of_code_or_interface_changes_the_digest() {
    for (old, new) in [("0.5", "0.25"), ("* t", "+ t"), ("gl_Color", "gl_TexCoord[0]"), ("FragColor", "FragData[0]")] {
        assert_ne!(digest(&TINTED.replace(old, new)), digest(TINTED), "{new}");
    }
    // The same code, whose uniform lies in another slot.
    let behind = link(&["uniform vec4 p; void main() { gl_Position = p; }"], &[TINTED], &[]).unwrap();
    assert_ne!(behind.fragment.unwrap().digest(), digest(TINTED));
}

#[test]
fn an_assembly_program_is_read_back() {
    let text = b"!!ARBvp1.0 MUL result.position, vertex.position, state.light[1].half; END";
    let stage = arb::compile(ShaderKind::Vertex, text).unwrap().stage;
    let copy = Stage::from_bytes(&stage.to_bytes()).unwrap();
    assert_eq!((copy.kind(), copy.interface(), copy.to_bytes()), (stage.kind(), stage.interface(), stage.to_bytes()));
}

#[test]
fn damaged_bytes_are_refused() {
    let bytes = link(&[], &[TINTED], &[]).unwrap().fragment.unwrap().to_bytes();
    for at in 0..bytes.len() {
        let mut flipped = bytes.clone();
        flipped[at] ^= 1 << (at % 8);
        for damaged in [&flipped, &bytes[..at], &[&bytes, &bytes[at..]].concat()] {
            assert_eq!(Stage::from_bytes(damaged).err(), Some(ReadError::Damaged));
        }
    }
}

#[test]
fn centroid_varyings_have_slots_of_their_own() {
    let declared = "#version 120\nvarying vec2 a; centroid varying float b; varying vec3 c;";
    let vertex = format!("{declared} void main() {{ a = vec2(1); b = 2; c = vec3(3); gl_Position = vec4(0); }}");
    let fragment = format!("{declared} void main() {{ gl_FragColor = vec4(a, b, c.x); }}");
    let program = link(&[&vertex], &[&fragment], &[]).unwrap();
    let user = slot::varying::USER;
    assert_eq!(crate::outputs(&program)[user..][..3], [[1., 1., 3., 3.], [3., 0., 0., 0.], [2., 0., 0., 0.]]);
    assert_eq!(program.fragment.unwrap().interface().centroid, 1 << (user + 2));
}
