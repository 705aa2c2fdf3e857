//! What must be true of a thread before a command may run on it, and how it is made true.
//!
//! Nearly every call passes a few comparisons and goes straight on. The rest take a detour, and start again from there.

use std::ptr::NonNull;

use relicgl::{Context, begins_with_any};

use crate::current::{ANY_STACK, Thread};
use crate::float;
use crate::host::{self, Effort};

/// How the names of the commands begin that are [`Effort::Heavy`]. `glGetString` takes a lock of the whole process.
const HEAVY: &[&str] = &[
    "glBufferData",
    "glClientWaitSync",
    "glCompileShader",
    "glCompressedTexImage",
    "glCopyTexImage",
    "glDelete",
    "glEndList",
    "glFenceSync",
    "glFinish",
    "glFlush",
    "glGenerateMipmap",
    "glGetCompressedTexImage",
    "glGetString",
    "glGetTexImage",
    "glLinkProgram",
    "glNewObjectBuffer",
    "glProgramString",
    "glReadPixels",
    "glRenderbufferStorage",
    "glSetFence",
    "glTexImage",
];

/// How the names of frequent commands begin that only store what they are given. Reading the floating-point modes
/// takes 6 ns on AMD's processors, which is as long as these take, so they do it only on a thread that is known to trap.
const WITHOUT_ARITHMETIC: &[&str] = &[
    "glActiveTexture",
    "glBind",
    "glBlendFunc",
    "glClientActiveTexture",
    "glColorPointer",
    "glDepthFunc",
    "glDepthMask",
    "glDisable",
    "glEnable",
    "glGetError",
    "glLoadIdentity",
    "glLoadMatrixf",
    "glMatrixMode",
    "glNormalPointer",
    "glPopMatrix",
    "glPushMatrix",
    "glTexCoordPointer",
    "glVertexAttribPointer",
    "glVertexPointer",
];

/// What one command needs.
#[derive(Clone, Copy)]
pub(crate) struct Care {
    heavy: bool,
    computes: bool,
}

impl Care {
    pub(crate) const STORING: Self = Self { heavy: false, computes: false };

    pub(crate) const fn of(command: &str) -> Self {
        Self { heavy: begins_with_any(command, HEAVY), computes: !begins_with_any(command, WITHOUT_ARITHMETIC) }
    }

    /// The thread and its context, if the command can run at once.
    #[inline(always)]
    pub(crate) fn admit(self) -> Option<(&'static Thread, NonNull<Context>)> {
        let thread = Thread::get();
        let context = NonNull::new(thread.idle.get())?;
        let ((lowest, span), here) = (thread.stack.get(), std::mem::MaybeUninit::<u8>::uninit());
        let admitted = (&raw const here).addr().wrapping_sub(lowest) < span
            && (!self.heavy || thread.sheltered.get())
            && !((self.computes || thread.traps.get()) && float::are_unusual());
        admitted.then_some((thread, context))
    }

    /// Calls `again` where it will be admitted. With no context to be had, it is not called.
    #[cold]
    #[inline(never)]
    pub(crate) fn detour(self, again: &mut dyn FnMut()) {
        let thread = Thread::get();
        if thread.idle.get().is_null() {
            return host::unheard();
        }
        if !thread.traps.get() {
            thread.traps.set(float::are_unusual());
        }
        let mut sheltered = || {
            let (stack, sheltered) = (thread.stack.replace(ANY_STACK), thread.sheltered.replace(true));
            again();
            thread.sheltered.set(sheltered);
            thread.stack.set(stack);
        };
        float::with_usual_floats(|| match host::get() {
            Some(host) => host.shelter(if self.heavy { Effort::Heavy } else { Effort::Slight }, &mut sheltered),
            None => sheltered(),
        });
    }
}

#[test]
fn each_listed_beginning_names_a_command() {
    let commands = crate::generated::catalogue::COMMANDS;
    for beginning in HEAVY.iter().chain(WITHOUT_ARITHMETIC) {
        assert!(commands.iter().any(|command| begins_with_any(command.name, &[beginning])), "{beginning}");
    }
    assert!(Care::of("glTexImage2D").heavy && !Care::of("glTexEnvi").heavy && !Care::of("glTex").heavy);
}
