//! What the bindings add to the library: conversions, the order of errors, and pointers.

use std::ptr::null;

use relicgl::Config;
use relicgl::raw::*;

use super::session::Session;

pub(super) fn session() -> Session {
    Session::new(Config::default())
}

pub(super) fn error() -> u32 {
    gl!(glGetError()) as u32
}

pub(super) fn floats(name: u32) -> [f32; 4] {
    let mut values = [0.0; 4];
    gl!(glGetFloatv(name, values.as_mut_ptr()));
    values
}

pub(super) fn pixel() -> [u8; 4] {
    let mut pixel = [0; 4];
    gl!(glReadPixels(16, 16, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel.as_mut_ptr()));
    pixel
}

pub(super) const TRIANGLE: [f32; 6] = [-1.0, -1.0, 3.0, -1.0, -1.0, 3.0];

#[test]
fn integers_are_normalised_for_colours_and_normals_only() {
    let _session = session();
    gl!(glColor3ub(255, 51, 0));
    assert_eq!(floats(GL_CURRENT_COLOR), [1.0, 0.2, 0.0, 1.0]);
    gl!(glColor4iv([i32::MAX, i32::MIN, i32::MAX, i32::MIN].as_ptr()));
    assert_eq!(floats(GL_CURRENT_COLOR), [1.0, -1.0, 1.0, -1.0]);
    gl!(glNormal3b(127, -128, 25));
    assert_eq!(floats(GL_CURRENT_NORMAL)[..3], [1.0, -1.0, 0.2]);
    gl!(glTexCoord2s(7, -9));
    assert_eq!(floats(GL_CURRENT_TEXTURE_COORDS), [7.0, -9.0, 0.0, 1.0]);

    let mut value = [0.0f32; 4];
    for (name, expected) in [("glVertexAttrib4ubv", 255.0), ("glVertexAttrib4Nubv", 1.0)] {
        // SAFETY: the command reads four bytes.
        unsafe { super::session::find(name).call(&[3, [255u8; 4].as_ptr().expose_provenance() as u64]) };
        gl!(glGetVertexAttribfv(3, GL_CURRENT_VERTEX_ATTRIB, value.as_mut_ptr()));
        assert_eq!(value, [expected; 4]);
    }
}

#[test]
fn a_scalar_command_pads_a_vector_parameter_with_zeros() {
    let _session = session();
    gl!(glFogf(GL_FOG_COLOR, 1.0));
    assert_eq!(error(), GL_NO_ERROR);
    assert_eq!(floats(GL_FOG_COLOR), [1.0, 0.0, 0.0, 0.0]);
}

#[test]
fn being_inside_begin_is_reported_before_a_bad_argument() {
    let _session = session();
    let calls: [fn() -> u64; 4] = [
        || gl!(glDepthFunc(0x1234)),
        || gl!(glBindBuffer(0x1234, 1)),
        || gl!(glGenBuffers(-1, null::<u32>())),
        || gl!(glGenBuffers(0, null::<u32>())),
    ];
    for call in calls {
        gl!(glBegin(GL_POINTS));
        call();
        gl!(glEnd());
        assert_eq!(error(), GL_INVALID_OPERATION);
    }
}

#[test]
fn a_list_keeps_a_bad_enum_and_raises_it_when_it_runs() {
    let _session = session();
    gl!(glNewList(1, GL_COMPILE));
    gl!(glDepthFunc(0x1234));
    gl!(glEndList());
    assert_eq!(error(), GL_NO_ERROR);
    gl!(glCallList(1));
    assert_eq!(error(), GL_INVALID_ENUM);
}

#[test]
fn null_pointers_and_negative_counts_are_refused() {
    let _session = session();
    let calls: [fn() -> u64; 4] = [
        || gl!(glLoadMatrixf(null::<f32>())),
        || gl!(glDeleteBuffers(1, null::<u32>())),
        || gl!(glDeleteBuffers(-1, [1u32].as_ptr())),
        || gl!(glDrawArrays(GL_POINTS, 0, -1)),
    ];
    for call in calls {
        call();
        assert_eq!(error(), GL_INVALID_VALUE);
    }
}

#[test]
fn client_arrays_are_read_at_the_draw_and_may_be_unaligned() {
    let _session = session();
    let mut memory = [0u8; 25];
    let at = memory.as_mut_ptr().wrapping_add(1);
    gl!(glEnableClientState(GL_VERTEX_ARRAY));
    gl!(glVertexPointer(2, GL_FLOAT, 0, at));
    // SAFETY: the six floats fit after the first byte.
    unsafe { at.cast::<[f32; 6]>().write_unaligned(TRIANGLE) };
    gl!(glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, [2u8, 1, 0].as_ptr()));
    assert_eq!(pixel(), [255; 4]);

    let mut returned = null::<u8>();
    gl!(glGetPointerv(GL_VERTEX_ARRAY_POINTER, &raw mut returned));
    assert_eq!(returned, at);
}

#[test]
fn an_offset_is_not_taken_for_an_address_once_its_buffer_is_deleted() {
    let _session = session();
    gl!(glEnableClientState(GL_VERTEX_ARRAY));
    gl!(glBindBuffer(GL_ARRAY_BUFFER, 1));
    gl!(glVertexPointer(2, GL_FLOAT, 0, 1 << 20));
    gl!(glDeleteBuffers(1, [1u32].as_ptr()));
    gl!(glDrawArrays(GL_TRIANGLES, 0, 3));
    assert_eq!((error(), pixel()[0]), (GL_NO_ERROR, 0));
}

#[test]
fn a_mapped_pointer_is_aligned_and_is_the_store() {
    let _session = session();
    gl!(glBindBuffer(GL_ARRAY_BUFFER, 1));
    gl!(glBufferData(GL_ARRAY_BUFFER, 24, null::<u8>(), GL_STREAM_DRAW));
    let address = gl!(glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY)) as usize;
    assert_eq!(address % 64, 0);
    // SAFETY: 24 bytes are mapped there.
    unsafe { std::ptr::with_exposed_provenance_mut::<[f32; 6]>(address).write(TRIANGLE) };
    assert_eq!(gl!(glUnmapBuffer(GL_ARRAY_BUFFER)), 1);
    gl!(glInterleavedArrays(GL_V2F, 0, 0));
    gl!(glDrawArrays(GL_TRIANGLES, 0, 3));
    assert_eq!(pixel(), [255; 4]);
}

#[test]
fn a_mesh_of_billions_of_points_is_refused() {
    let _session = session();
    gl!(glEvalMesh1(GL_POINT, 8, i32::MAX));
    assert_eq!(error(), GL_OUT_OF_MEMORY);
    gl!(glEvalMesh2(GL_LINE, 1, 0, i32::MIN, i32::MAX));
    assert_eq!(error(), GL_OUT_OF_MEMORY);
}

#[test]
fn hits_reach_the_selection_buffer() {
    let _session = session();
    let mut records = [9u32; 5];
    gl!(glSelectBuffer(4, records.as_mut_ptr()));
    gl!(glRenderMode(GL_SELECT));
    gl!(glPushName(7));
    gl!(glRecti(0, 0, 1, 1));
    assert_eq!(gl!(glRenderMode(GL_RENDER)), 1);
    assert_eq!([records[0], records[3], records[4]], [1, 7, 9]);
}
