//! Flushing, finishing and sync objects. A `GLsync` is the object's name, never an address.

use std::time::Duration;

use relicgl::WaitOutcome;
use relicgl::raw::*;

use super::prelude::*;
use crate::host;

commands! {
    gl;
    direct glFlush() => gl.flush(), then host::flushed;
    direct glFinish() => gl.finish(), then host::flushed;

    direct glFenceSync(condition: GLenum, flags: GLbitfield) -> GLsync => {
        if condition != GL_SYNC_GPU_COMMANDS_COMPLETE {
            Err(unknown(condition, "the condition of a fence"))?;
        }
        check_flags(flags, 0)?;
        gl.fence_sync().map(|name| std::ptr::without_provenance_mut::<GLvoid>(name as usize))
    };
    direct glIsSync(sync: GLsync) -> GLboolean => gl.is_sync(sync_name(sync));
    direct glDeleteSync(sync: GLsync) => gl.delete_sync(sync_name(sync));
    direct glClientWaitSync(sync: GLsync, flags: GLbitfield, timeout: GLuint64) -> GLenum = GL_WAIT_FAILED => {
        check_flags(flags, GL_SYNC_FLUSH_COMMANDS_BIT)?;
        gl.client_wait_sync(sync_name(sync), Duration::from_nanos(timeout))
    };
    direct glWaitSync(sync: GLsync, flags: GLbitfield, timeout: GLuint64) => {
        check_flags(flags, 0)?;
        if timeout != GL_TIMEOUT_IGNORED {
            Err(Error::new(ErrorCode::InvalidValue, "the timeout must be GL_TIMEOUT_IGNORED"))?;
        }
        gl.wait_sync(sync_name(sync))
    };
    direct glGetSynciv(sync: GLsync, name: GLenum, size: GLsizei, length: *mut GLsizei, out: *mut GLint) => {
        let count = unsigned::<usize, _>(size)?.min(1);
        parameter(gl, sync, name).map(|value| {
            write_all(out, std::iter::repeat_n(value as GLint, count));
            write(length, count as GLsizei);
        })
    };
}

/// Names are handed out from 1 upward, so the largest stands for any pointer that is not one.
pub(super) fn sync_name(sync: *const GLvoid) -> u32 {
    sync.addr().try_into().unwrap_or(u32::MAX)
}

fn check_flags(flags: GLbitfield, allowed: GLbitfield) -> Result {
    match flags & !allowed {
        0 => Ok(()),
        others => Err(Error::new(ErrorCode::InvalidValue, format_args!("{others:#x} are not flags of this command"))),
    }
}

fn parameter(gl: &mut Context, sync: GLsync, name: GLenum) -> Result<GLenum> {
    let outcome = gl.client_wait_sync(sync_name(sync), Duration::ZERO)?;
    Ok(match name {
        GL_OBJECT_TYPE => GL_SYNC_FENCE,
        GL_SYNC_CONDITION => GL_SYNC_GPU_COMMANDS_COMPLETE,
        GL_SYNC_FLAGS => 0,
        GL_SYNC_STATUS if outcome == WaitOutcome::TimeoutExpired => GL_UNSIGNALED,
        GL_SYNC_STATUS => GL_SIGNALED,
        _ => return Err(unknown(name, "a parameter of a sync object")),
    })
}
