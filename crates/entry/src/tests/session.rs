//! A headless context that is current for the length of a test.

use std::sync::LazyLock;

use relicgl::{Config, Context, ContextOptions, Drawable, Gpu, GpuOptions};

use super::command::Command;
use crate::current;
use crate::generated::catalogue::COMMANDS;

pub const SIZE: u32 = 32;

pub struct Session(*mut Context);

impl Session {
    pub fn new(config: Config) -> Self {
        Self::with_options(config, ContextOptions::default())
    }

    pub fn with_options(config: Config, options: ContextOptions) -> Self {
        static GPU: LazyLock<Gpu> =
            LazyLock::new(|| Gpu::new(&GpuOptions::default()).expect("the tests need an adapter"));
        let drawable = Drawable::headless(&GPU, config, SIZE, SIZE).unwrap();
        let mut context = Box::new(Context::with_options(&GPU, config, options).unwrap());
        context.make_current(Some(&drawable), Some(&drawable)).unwrap();
        let context = Box::into_raw(context);
        // SAFETY: `drop` clears it before it frees it.
        unsafe { current::replace(context) };
        Self(context)
    }

    pub fn context(&self) -> &Context {
        // SAFETY: the context lives until `drop`, and tests do not keep the reference across a GL call.
        unsafe { &*self.0 }
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        current::clear();
        // SAFETY: it came from `Box::into_raw`, and is no longer current.
        drop(unsafe { Box::from_raw(self.0) });
    }
}

pub fn find(name: &str) -> &'static Command {
    &COMMANDS[COMMANDS.binary_search_by_key(&name, |command| command.name).unwrap_or_else(|_| panic!("no {name}"))]
}

/// Calls a command through its address, and gives the bits of its result: `gl!(glLineWidth(2.0))`.
macro_rules! gl {
    ($name:ident($($argument:expr),*)) => {{
        // Unlike a `let`, this keeps the temporaries that the arguments point to.
        match [$($crate::tests::command::Bits::bits($argument)),*] {
            // SAFETY: tests pass pointers to memory of the size that the command needs.
            arguments => unsafe { $crate::tests::session::find(stringify!($name)).call(&arguments) },
        }
    }};
}
