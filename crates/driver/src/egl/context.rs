//! EGL contexts: making, binding, querying and destroying them, and waiting.

use std::cell::{Cell, RefCell};
use std::ffi::c_int;
use std::sync::Arc;

use relicgl::Profile;

use super::display::{self, Display};
use super::names::*;
use super::surface::Claim;
use super::{Boolean, Handle, Result, attempt, attributes_of, bad_attribute, call, error, new_handle, platform, store};
use crate::attributes::Pairs;
use crate::configs;
use crate::current::{self, BindError, Binding, SharedContext};
use crate::version::{Grant, Wish};

#[derive(Clone)]
pub(super) struct EglContext {
    pub(super) shared: Arc<SharedContext>,
    /// Zero for a context made without a configuration.
    config: Handle,
}

thread_local! {
    /// What `eglMakeCurrent` was given: display, surfaces and context. One of GLX's or WGL's is none of our business.
    pub(super) static CURRENT: Cell<[Handle; 4]> = const { Cell::new([0; 4]) };
    /// On the current surfaces. They end with the thread.
    static CLAIMS: RefCell<Vec<Claim>> = const { RefCell::new(Vec::new()) };
}

impl Display {
    /// Whether the thread's current context is one of this display's.
    pub(super) fn is_current(&self) -> bool {
        CURRENT.get()[0] == self.handle
    }

    pub(super) fn context(&self, handle: Handle) -> Result<EglContext> {
        self.contexts
            .lock()
            .get(&handle)
            .cloned()
            .ok_or_else(|| error(BAD_CONTEXT, format!("{handle:#x} is not a context")))
    }
}

fn check_attributes(attributes: impl Pairs) -> Result<Grant> {
    const FLAGS: c_int =
        CONTEXT_OPENGL_DEBUG_BIT_KHR | CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR | CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR;
    let (mut wish, mut profiles, mut robust) = (Wish::default(), CONTEXT_OPENGL_CORE_PROFILE_BIT, false);
    let asks_for_es = !platform::is_opengl_bound();
    let is_es = asks_for_es && !platform::es_leads_to_opengl();
    for (name, value) in attributes {
        match (name, value) {
            (CONTEXT_OPENGL_PROFILE_MASK | CONTEXT_OPENGL_FORWARD_COMPATIBLE, _) if is_es => {
                return Err(bad_attribute(name));
            }
            (CONTEXT_FLAGS_KHR, _) if is_es && value & !CONTEXT_OPENGL_DEBUG_BIT_KHR != 0 => {
                return Err(bad_attribute(name));
            }
            (CONTEXT_MAJOR_VERSION, _) => wish.major = value,
            (CONTEXT_MINOR_VERSION, _) => wish.minor = value,
            (CONTEXT_FLAGS_KHR, _) if value & !FLAGS == 0 => {
                wish.forward_compatible |= value & CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR != 0;
                wish.debug |= value & CONTEXT_OPENGL_DEBUG_BIT_KHR != 0;
                robust |= value & CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR != 0;
            }
            (CONTEXT_OPENGL_DEBUG, 0 | 1) => wish.debug = value == 1,
            (CONTEXT_OPENGL_FORWARD_COMPATIBLE, 1) => wish.forward_compatible = true,
            (CONTEXT_OPENGL_ROBUST_ACCESS, 1) | (CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, LOSE_CONTEXT_ON_RESET) => {
                robust = true;
            }
            (CONTEXT_OPENGL_PROFILE_MASK, _) => profiles = value,
            (CONTEXT_OPENGL_FORWARD_COMPATIBLE | CONTEXT_OPENGL_ROBUST_ACCESS, 0)
            | (CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, NO_RESET_NOTIFICATION) => {}
            _ => return Err(bad_attribute(name)),
        }
    }
    wish.profile = match profiles {
        _ if is_es || asks_for_es && wish.major > 2 => Profile::Es,
        CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT => Profile::Compatibility,
        CONTEXT_OPENGL_CORE_PROFILE_BIT => Profile::Core,
        // Profiles begin with OpenGL 3.2, and are ignored for earlier versions.
        _ if (wish.major, wish.minor) < (3, 2) => Profile::Compatibility,
        _ => return Err(error(BAD_MATCH, format!("{profiles:#x} is not a profile"))),
    };
    if asks_for_es && wish.profile != Profile::Es {
        log::warn!("the program asks for OpenGL ES, and gets desktop OpenGL; the option egl-es would give it ES");
    }
    if robust {
        return Err(error(BAD_MATCH, "relicgl has no robust contexts"));
    }
    wish.grant().map_err(|refusal| error(BAD_MATCH, refusal.to_string()))
}

pub(super) unsafe extern "system" fn create_context(
    display: Handle,
    config: Handle,
    share: Handle,
    list: *const c_int,
) -> Handle {
    call("CreateContext", || {
        let display = display::find(display)?;
        let buffers = if config == 0 { configs::ALL[0].config } else { display.config(config)?.mode.config };
        // SAFETY: EGL's contract.
        let grant = check_attributes(unsafe { attributes_of(list) })?;
        let share = (share != 0).then(|| display.context(share)).transpose()?;
        let shared = SharedContext::new(buffers, share.as_ref().map(|share| &*share.shared), grant);
        let (shared, handle) = (shared.map_err(|cause| error(BAD_ALLOC, cause))?, new_handle());
        display.contexts.lock().insert(handle, EglContext { shared, config });
        Ok(handle)
    })
}

pub(super) extern "system" fn destroy_context(display: Handle, handle: Handle) -> Boolean {
    attempt("DestroyContext", || {
        let display = display::find(display)?;
        let _outlives_the_lock = display.context(handle)?;
        display.contexts.lock().remove(&handle);
        Ok(())
    })
}

fn release() {
    if CURRENT.replace([0; 4])[0] != 0 {
        current::release();
        _ = CLAIMS.try_with(RefCell::take);
    }
}

pub(super) extern "system" fn make_current(display: Handle, draw: Handle, read: Handle, context: Handle) -> Boolean {
    attempt("MakeCurrent", || {
        if (draw, read, context) == (0, 0, 0) {
            release();
            return Ok(());
        }
        let display = display::find(display)?;
        if context == 0 || (draw == 0) != (read == 0) {
            return Err(error(BAD_MATCH, "give a context with both surfaces or with neither"));
        }
        let handles = [display.handle, draw, read, context];
        let context = display.context(context)?.shared;
        let surface = |handle| (handle != 0).then(|| display.live_surface(handle)).transpose();
        let drawn = surface(draw)?;
        let surfaces = [drawn.clone(), if read == draw { drawn } else { surface(read)? }];
        let claims = surfaces.iter().flatten().map(|surface| surface.claim()).collect::<Result<_>>()?;
        let [draw, read] = surfaces.map(|surface| surface.map(|it| it.surface.clone()));
        current::bind(Binding { context, draw, read }).map_err(|failure| match failure {
            BindError::Busy => error(BAD_ACCESS, "the context is current in another thread"),
            BindError::Mismatch(cause) => error(BAD_MATCH, cause),
        })?;
        CURRENT.set(handles);
        _ = CLAIMS.try_with(|held| held.replace(claims));
        Ok(())
    })
}

pub(super) extern "system" fn release_thread() -> Boolean {
    attempt("ReleaseThread", || {
        release();
        Ok(())
    })
}

pub(super) unsafe extern "system" fn query_context(
    display: Handle,
    handle: Handle,
    name: c_int,
    value: *mut c_int,
) -> Boolean {
    attempt("QueryContext", || {
        let context = display::find(display)?.context(handle)?;
        let answer = match name {
            CONFIG_ID => context.config as c_int,
            CONTEXT_CLIENT_TYPE if context.shared.options.profile == Profile::Es => OPENGL_ES_API,
            CONTEXT_CLIENT_TYPE => OPENGL_API,
            CONTEXT_MAJOR_VERSION => context.shared.options.version.major.into(),
            RENDER_BUFFER => {
                let binding = current::binding().filter(|binding| Arc::ptr_eq(&binding.context, &context.shared));
                binding.and_then(|binding| binding.draw).map_or(NONE, |draw| super::surface::render_buffer(&draw))
            }
            _ => return Err(bad_attribute(name)),
        };
        // SAFETY: EGL's contract.
        unsafe { store(value, answer) }
    })
}

pub(super) extern "system" fn wait_client() -> Boolean {
    attempt("WaitClient", || {
        current::finish();
        Ok(())
    })
}

pub(super) extern "system" fn wait_native(engine: c_int) -> Boolean {
    attempt("WaitNative", || {
        if engine != CORE_NATIVE_ENGINE {
            return Err(error(BAD_PARAMETER, format!("there is no engine {engine:#x}")));
        }
        current::wait_native();
        Ok(())
    })
}
