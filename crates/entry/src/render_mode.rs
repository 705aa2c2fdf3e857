//! Selection and feedback. The library gathers the records, and they reach the program's buffer at `glRenderMode`.

use relicgl::{Gathered, RenderMode};

use super::prelude::*;

commands! {
    gl;
    direct glSelectBuffer(size: GLsizei, buffer: *mut GLuint) =>
        gl.select_buffer(capacity(buffer, size)?).map(|()| buffers(gl).selection = buffer);
    direct glFeedbackBuffer(size: GLsizei, layout: GLenum, buffer: *mut GLfloat) =>
        gl.feedback_buffer(capacity(buffer, size)?, layout.try_into()?).map(|()| buffers(gl).feedback = buffer);
    direct glRenderMode(mode: GLenum) -> GLint => render_mode(gl, mode.try_into()?);
    listed glInitNames() => gl.init_names();
    listed glPushName(name: GLuint) => gl.push_name(name);
    listed glPopName() => gl.pop_name();
    listed glLoadName(name: GLuint) => gl.load_name(name);
    listed glPassThrough(token: GLfloat) => gl.pass_through(token);
}

/// The program's buffers, whose capacities the library knows.
#[derive(Default)]
pub(super) struct Buffers {
    pub selection: *mut GLuint,
    pub feedback: *mut GLfloat,
}

// SAFETY: the pointers are only used by the thread on which their context is current.
unsafe impl Send for Buffers {}

pub(super) fn buffers(gl: &mut Context) -> &mut Buffers {
    gl.binding_data()
}

/// # Safety
/// The buffers that the program last gave must still be good.
unsafe fn render_mode(gl: &mut Context, mode: RenderMode) -> Result<GLint> {
    let (count, overflowed) = match gl.render_mode(mode)? {
        Gathered::Nothing => (0, false),
        Gathered::Hits { records, count, overflowed } => {
            // SAFETY: the library gathers no more than the capacity that came with the pointer.
            unsafe { write_all(buffers(gl).selection, records) };
            (count, overflowed)
        }
        Gathered::Feedback { values, overflowed } => {
            // SAFETY: as above.
            unsafe { write_all(buffers(gl).feedback, values.iter().copied()) };
            (values.len(), overflowed)
        }
    };
    Ok(if overflowed { -1 } else { count as GLint })
}
