//! GLX contexts: making, binding, querying and destroying them.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ffi::{c_int, c_ulong};
use std::mem::ManuallyDrop;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use parking_lot::Mutex;
use relicgl::Profile;
use x11_dl::xlib::{self, Bool, Display, True, XID, XVisualInfo};

use super::config::FbConfig;
use super::display::{GlxDisplay, call};
use super::error::{Code, Request, Result};
use super::names::*;
use super::{Handle, store};
use crate::attributes::{self, Pairs};
use crate::current::{self, BindError, Binding, SharedContext};
use crate::process::{self, PerProcess};
use crate::version::{Grant, Refusal, Wish};
use crate::x11::{self, Connection};

#[derive(Clone)]
struct GlxContext {
    shared: Arc<SharedContext>,
    config: FbConfig,
    display: Arc<GlxDisplay>,
    /// A destroyed context lives on for as long as it is current.
    destroyed: bool,
}

/// One table serves all displays: programs do make a context on one connection and bind it on another.
static CONTEXTS: PerProcess<Mutex<BTreeMap<Handle, GlxContext>>> = PerProcess::new();

thread_local! {
    // It has no destructor, since exit handlers call GLX after those have run.
    static CURRENT: ManuallyDrop<RefCell<Option<Arc<Connection>>>> = const { ManuallyDrop::new(RefCell::new(None)) };
}

/// The connection over which the thread's GLX context was made current.
pub(super) fn current_connection() -> Option<Arc<Connection>> {
    CURRENT.with(|current| current.borrow().clone())
}

fn set_current_connection(connection: Option<Arc<Connection>>) {
    Connection::use_in_this_thread(connection.clone());
    CURRENT.with(|current| current.replace(connection));
}

/// The display of the thread's current GLX context, or null.
pub(super) fn current_display() -> *mut Display {
    current_connection().and_then(|it| it.with_display(|display| display)).unwrap_or(std::ptr::null_mut())
}

fn find(handle: Handle) -> Result<GlxContext> {
    CONTEXTS
        .lock()
        .get(&handle)
        .cloned()
        .ok_or_else(|| Code::GlxContext.because(format!("{handle:#x} is not a context")))
}

fn free_destroyed() {
    // Dropping a context waits for the GPU, so it happens outside the lock.
    let _unused: Vec<_> = {
        let mut contexts = CONTEXTS.lock();
        let unused = contexts.iter().filter(|(_, context)| context.destroyed && !context.shared.is_current());
        let handles: Vec<_> = unused.map(|(&handle, _)| handle).collect();
        handles.iter().map(|handle| contexts.remove(handle)).collect()
    };
}

fn release() {
    current::release();
    set_current_connection(None);
}

pub(super) fn display_closing(display: &Arc<GlxDisplay>) {
    if current_connection().is_some_and(|current| Arc::ptr_eq(&current, &display.connection)) {
        release();
    }
    for context in CONTEXTS.lock().values_mut().filter(|context| Arc::ptr_eq(&context.display, display)) {
        context.destroyed = true;
    }
    free_destroyed();
}

fn create(display: &Arc<GlxDisplay>, config: FbConfig, share: Handle, wish: Wish) -> Result<Handle> {
    static NEXT: AtomicUsize = AtomicUsize::new(1);
    let share = (share != 0).then(|| find(share)).transpose()?;
    if share.as_ref().is_some_and(|share| share.config.screen != config.screen) {
        return Err(Code::Match.because("the context to share with is on another screen"));
    }
    display.connection.gpu().map_err(|cause| Code::Alloc.because(cause))?;
    let grant = wish.grant().map_err(|refusal| match refusal {
        Refusal::Undefined(..) if wish.profile == Profile::Es => Code::GlxProfile.because(refusal.to_string()),
        Refusal::Undefined(..) => Code::Match.because(refusal.to_string()),
        Refusal::TooNew(..) => Code::GlxFbConfig.because(refusal.to_string()),
    })?;
    let grant = Grant { has_unasked_srgb: true, ..grant };
    let shared = SharedContext::new(config.config(), share.as_ref().map(|share| &*share.shared), grant);
    let shared = shared.map_err(|cause| Code::Alloc.because(cause))?;
    let handle = NEXT.fetch_add(1, Relaxed);
    CONTEXTS.lock().insert(handle, GlxContext { shared, config, display: display.clone(), destroyed: false });
    Ok(handle)
}

fn render_type(config: FbConfig) -> c_int {
    if config.config().color_index { GLX_COLOR_INDEX_TYPE } else { GLX_RGBA_TYPE }
}

fn check_render_type(config: FbConfig, wanted: c_int) -> Result<()> {
    match wanted {
        _ if wanted == render_type(config) => Ok(()),
        GLX_RGBA_TYPE | GLX_COLOR_INDEX_TYPE => Err(Code::Match.because("the FBConfig has the other render type")),
        _ => Err(Code::Value.because(format!("{wanted:#x} is not a render type"))),
    }
}

fn check_attributes(config: FbConfig, attributes: impl Pairs) -> Result<Wish> {
    const FLAGS: c_int = GLX_CONTEXT_DEBUG_BIT_ARB | GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB;
    let (mut wish, mut wanted_type) = (Wish::default(), GLX_RGBA_TYPE);
    for (name, value) in attributes {
        match (name, value) {
            (GLX_CONTEXT_MAJOR_VERSION_ARB, _) => wish.major = value,
            (GLX_CONTEXT_MINOR_VERSION_ARB, _) => wish.minor = value,
            (GLX_CONTEXT_FLAGS_ARB, _) if value & !FLAGS == 0 => {
                wish.forward_compatible = value & GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB != 0;
                wish.debug = value & GLX_CONTEXT_DEBUG_BIT_ARB != 0;
            }
            (GLX_RENDER_TYPE, _) => wanted_type = value,
            (GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_CORE_PROFILE_BIT_ARB) => wish.profile = Profile::Core,
            (GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB) => {
                wish.profile = Profile::Compatibility;
            }
            (GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_ES_PROFILE_BIT_EXT) => wish.profile = Profile::Es,
            (GLX_CONTEXT_PROFILE_MASK_ARB, _) => {
                return Err(Code::GlxProfile.because(format!("{value:#x} is not a profile")));
            }
            _ => return Err(Code::Value.because(format!("contexts have no attribute {name:#x} of {value:#x}"))),
        }
    }
    check_render_type(config, wanted_type)?;
    if wanted_type == GLX_COLOR_INDEX_TYPE && (wish.major >= 3 || wish.profile == Profile::Es) {
        return Err(Code::Match.because("a context of OpenGL 3 or OpenGL ES cannot be asked for with colour indices"));
    }
    Ok(wish)
}

pub(super) unsafe extern "C" fn create_context(
    display: *mut Display,
    visual: Option<&XVisualInfo>,
    share: Handle,
    _direct: Bool,
) -> Handle {
    // SAFETY: GLX's contract.
    unsafe {
        call(display, Request::CreateContext, |display| {
            create(display, display.config_of_info(visual)?, share, Wish::default())
        })
    }
}

pub(super) unsafe extern "C" fn create_new_context(
    display: *mut Display,
    config: Handle,
    render_type: c_int,
    share: Handle,
    _direct: Bool,
) -> Handle {
    let body = |display: &Arc<GlxDisplay>| {
        let config = FbConfig::from_handle(display, config)?;
        check_render_type(config, render_type)?;
        create(display, config, share, Wish::default())
    };
    // SAFETY: GLX's contract.
    unsafe { call(display, Request::CreateNewContext, body) }
}

pub(super) unsafe extern "C" fn create_context_attribs(
    display: *mut Display,
    config: Handle,
    share: Handle,
    _direct: Bool,
    list: *const c_int,
) -> Handle {
    // SAFETY: GLX's contract.
    unsafe {
        call(display, Request::CreateContextAttribs, |display| {
            let config = FbConfig::from_handle(display, config)?;
            let wish = check_attributes(config, attributes::pairs(list, 0))?;
            create(display, config, share, wish)
        })
    }
}

pub(super) unsafe extern "C" fn destroy_context(display: *mut Display, handle: Handle) {
    let body = |_: &_| {
        find(handle)?;
        CONTEXTS.lock().entry(handle).and_modify(|context| context.destroyed = true);
        free_destroyed();
        Ok(())
    };
    // SAFETY: GLX's contract.
    unsafe { call(display, Request::DestroyContext, body) }
}

fn bind(display: &GlxDisplay, draw: XID, read: XID, handle: Handle) -> Result<Bool> {
    if handle == 0 {
        release();
    } else {
        let context = find(handle)?;
        if (draw == 0) != (read == 0) || draw == 0 && context.shared.options.version.major < 3 {
            return Err(Code::Match.because("a context needs both drawables, or from OpenGL 3.0 neither"));
        }
        let surface = |id| (id != 0).then(|| display.surface_for(x11::id(id), context.config)).transpose();
        let drawn = surface(draw)?;
        let (read, draw) = (if read == draw { drawn.clone() } else { surface(read)? }, drawn);
        current::bind(Binding { context: context.shared, draw, read }).map_err(|error| match error {
            BindError::Busy => Code::Access.because("the context is current in another thread"),
            BindError::Mismatch(cause) => Code::Match.because(cause),
        })?;
        set_current_connection(Some(display.connection.clone()));
    }
    free_destroyed();
    Ok(True)
}

pub(super) unsafe extern "C" fn make_current(display: *mut Display, drawable: XID, context: Handle) -> Bool {
    // SAFETY: GLX's contract.
    unsafe { make_current_for(Request::MakeCurrent, display, drawable, drawable, context) }
}

pub(super) unsafe extern "C" fn make_context_current(
    display: *mut Display,
    draw: XID,
    read: XID,
    context: Handle,
) -> Bool {
    // SAFETY: GLX's contract.
    unsafe { make_current_for(Request::MakeContextCurrent, display, draw, read, context) }
}

unsafe fn make_current_for(request: Request, display: *mut Display, draw: XID, read: XID, context: Handle) -> Bool {
    if context == 0 && (display.is_null() || process::is_interrupting()) {
        // GLVND passes no display when another thread has closed it.
        process::guard((), release);
        return True;
    }
    // SAFETY: the caller's display is open.
    unsafe { call(display, request, |display| bind(display, draw, read, context)) }
}

pub(super) unsafe extern "C" fn copy_context(display: *mut Display, source: Handle, target: Handle, mask: c_ulong) {
    let body = |_: &_| {
        let (source, target) = (find(source)?, find(target)?);
        if source.config.screen != target.config.screen {
            return Err(Code::Match.because("the contexts are on different screens"));
        }
        target.shared.copy_from(&source.shared, mask as u32).map_err(|cause| Code::Access.because(cause))
    };
    // SAFETY: GLX's contract.
    unsafe { call(display, Request::CopyContext, body) }
}

pub(super) unsafe extern "C" fn is_direct(display: *mut Display, handle: Handle) -> Bool {
    // SAFETY: GLX's contract.
    unsafe { call(display, Request::IsDirect, |_| find(handle).map(|_| True)) }
}

pub(super) unsafe extern "C" fn query_context(
    display: *mut Display,
    handle: Handle,
    name: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: GLX's contract.
    unsafe {
        call(display, Request::QueryContext, |_| {
            let config = find(handle)?.config;
            let answer = match name {
                GLX_FBCONFIG_ID => config.id(),
                GLX_RENDER_TYPE => render_type(config),
                GLX_SCREEN => config.screen,
                _ => return Ok(GLX_BAD_ATTRIBUTE),
            };
            store(value, answer);
            Ok(xlib::Success.into())
        })
    }
}
