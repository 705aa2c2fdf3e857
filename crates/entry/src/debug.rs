//! `GL_KHR_debug`.

use std::borrow::Cow;

use relicgl::{DebugCallback, DebugMessage};

use super::prelude::*;
use super::sync::sync_name;

commands! {
    gl;
    direct glDebugMessageCallback(function: GLDEBUGPROC, parameter: *const GLvoid) =>
        gl.debug_message_callback(function.map(|_| Box::new(Callback { function, parameter }) as _));
    direct glDebugMessageControl(
        source: GLenum, kind: GLenum, severity: GLenum, count: GLsizei, ids: *const GLuint, enabled: GLboolean
    ) => gl.debug_message_control(cared(source)?, cared(kind)?, cared(severity)?, &slice(ids, count)?, enabled != 0);
    direct glDebugMessageInsert(
        source: GLenum, kind: GLenum, id: GLuint, severity: GLenum, length: GLsizei, text: *const GLchar
    ) => gl.debug_message_insert(DebugMessage {
        source: source.try_into()?,
        kind: kind.try_into()?,
        id,
        severity: severity.try_into()?,
        text: string(text, length)?.into(),
    });
    direct glGetDebugMessageLog(
        count: GLuint, size: GLsizei, sources: *mut GLenum, types: *mut GLenum, ids: *mut GLuint,
        severities: *mut GLenum, lengths: *mut GLsizei, texts: *mut GLchar
    ) -> GLuint => {
        let room = if texts.is_null() { usize::MAX } else { unsigned(size)? };
        take_messages(gl, count, room).map(|messages| {
            write_all(sources, messages.iter().map(|it| it.source.into()));
            write_all(types, messages.iter().map(|it| it.kind.into()));
            write_all(ids, messages.iter().map(|it| it.id));
            write_all(severities, messages.iter().map(|it| it.severity.into()));
            write_all(lengths, messages.iter().map(|it| it.text.len() as GLsizei + 1));
            write_all(texts.cast(), messages.iter().flat_map(|it| it.text.bytes().chain([0])));
            messages.len() as GLuint
        })
    };
    direct glPushDebugGroup(source: GLenum, id: GLuint, length: GLsizei, text: *const GLchar) =>
        gl.push_debug_group(source.try_into()?, id, &string(text, length)?);
    direct glPopDebugGroup() => gl.pop_debug_group();

    direct glObjectLabel(kind: GLenum, name: GLuint, length: GLsizei, text: *const GLchar) =>
        gl.object_label(kind.try_into()?, name, &label(text, length)?);
    direct glGetObjectLabel(kind: GLenum, name: GLuint, size: GLsizei, length: *mut GLsizei, out: *mut GLchar) => {
        let size = unsigned(size)?;
        gl.get_object_label(kind.try_into()?, name).map(|label| write_label(&label, size, length, out))
    };
    direct glObjectPtrLabel(sync: *const GLvoid, length: GLsizei, text: *const GLchar) =>
        gl.sync_label(sync_name(sync), &label(text, length)?);
    direct glGetObjectPtrLabel(sync: *const GLvoid, size: GLsizei, length: *mut GLsizei, out: *mut GLchar) => {
        let size = unsigned(size)?;
        gl.get_sync_label(sync_name(sync)).map(|label| write_label(&label, size, length, out))
    };
}

#[derive(Clone, Copy, Default)]
pub(super) struct Callback {
    pub function: GLDEBUGPROC,
    pub parameter: *const GLvoid,
}

// SAFETY: the parameter is only handed back to the program, on the thread that made the GL call.
unsafe impl Send for Callback {}

impl DebugCallback for Callback {
    fn call(&mut self, message: &DebugMessage) {
        let &DebugMessage { source, kind, id, severity, ref text } = message;
        let (length, text) = (text.len() as GLsizei, format!("{text}\0"));
        if let Some(function) = self.function {
            // SAFETY: the program gave this function for this purpose, and the text outlives the call. The thread is
            // busy, so GL calls from inside do nothing.
            unsafe {
                function(source.into(), kind.into(), id, severity.into(), length, text.as_ptr().cast(), self.parameter)
            };
        }
    }
}

pub(super) fn callback(gl: &Context) -> Callback {
    gl.debug_callback().copied().unwrap_or_default()
}

/// # Safety
/// As for [`string`]. Null removes a label.
unsafe fn label<'a>(text: *const GLchar, length: GLsizei) -> Result<Cow<'a, str>> {
    // SAFETY: the caller's promise.
    if text.is_null() { Ok("".into()) } else { unsafe { string(text, length) } }
}

/// # Safety
/// As for [`write_string`]. With nowhere to put the label, `length` gets its whole length.
unsafe fn write_label(label: &str, size: usize, length: *mut GLsizei, out: *mut GLchar) {
    // SAFETY: the caller's promise; nothing is written through a null `out`.
    unsafe { write_string(label, if out.is_null() { usize::MAX } else { size }, length, out) }
}

/// A filter's value, which is `None` for `GL_DONT_CARE`.
fn cared<T: TryFrom<u32, Error = Error>>(name: GLenum) -> Result<Option<T>> {
    (name != raw::GL_DONT_CARE).then(|| name.try_into()).transpose()
}

fn take_messages(gl: &mut Context, count: GLuint, mut room: usize) -> Result<Vec<DebugMessage>> {
    let mut messages = Vec::new();
    for _ in 0..count {
        let Some(message) = gl.take_debug_message(room)? else { break };
        room -= message.text.len() + 1;
        messages.push(message);
    }
    Ok(messages)
}
