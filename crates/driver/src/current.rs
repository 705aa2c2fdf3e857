//! Contexts that move between threads, and each thread's current context and surfaces.

use std::cell::{RefCell, UnsafeCell};
use std::mem::ManuallyDrop;
use std::ptr;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use parking_lot::Mutex;
use relicgl::{AttribMask, Config, Context, ContextOptions, ShareGroup};
use relicgl_entry::current as thread_context;

use crate::environment::Milestone;
use crate::guest;
use crate::surface::{Role, Surface};
use crate::version::Grant;
use crate::{diagnosis, process, report};

/// A context that any thread may name, and that only the thread where it is current may use.
pub(crate) struct SharedContext {
    context: UnsafeCell<Context>,
    pub(crate) options: ContextOptions,
    claimed: AtomicBool,
    group: Mutex<ShareGroup>,
    _counted: diagnosis::Counted,
}

// SAFETY: `context` is reached only by the thread that has set `claimed`.
unsafe impl Sync for SharedContext {}

impl SharedContext {
    pub(crate) fn new(config: Config, share: Option<&Self>, grant: Grant) -> Result<Arc<Self>, String> {
        guest::give_way();
        diagnosis::went_on();
        let context = match share {
            Some(other) => Context::in_group_with_options(&other.group.lock(), config, grant.options),
            None => Context::with_options(process::gpu()?, config, grant.options),
        };
        let mut context = context.map_err(|error| error.to_string())?;
        context.set_era(crate::era::chosen(grant.is_recent));
        if grant.has_unasked_srgb {
            context.never_encode_srgb();
        }
        report::note("context", format_args!("made: {}", report::describe(config)));
        let group = Mutex::new(context.share_group());
        Ok(Arc::new(Self {
            context: UnsafeCell::new(context),
            options: grant.options,
            claimed: AtomicBool::new(false),
            group,
            _counted: diagnosis::Counted::new(),
        }))
    }

    /// A new context that shares its objects, for looking at them from any thread.
    pub(crate) fn spare(&self) -> Context {
        Context::in_group(&self.group.lock(), Config::default())
    }

    /// Whether it is current in some thread.
    pub(crate) fn is_current(&self) -> bool {
        self.claimed.load(Ordering::Acquire)
    }

    /// Takes over groups of state from `source`, which may be current in this thread. `self` may be current in none.
    pub(crate) fn copy_from(&self, source: &Self, mask: u32) -> Result<(), &'static str> {
        if !self.claim() {
            return Err("the destination is current");
        }
        let borrowed = source.claim();
        let reachable = borrowed || source.is_current_here();
        if reachable {
            // SAFETY: this thread has both contexts, and they differ: `self` was free, and now is not.
            let (target, source) = unsafe { (&mut *self.context.get(), &mut *source.context.get()) };
            target.copy_state_from(source, AttribMask::from_bits_truncate(mask));
        }
        if borrowed {
            source.unclaim();
        }
        self.unclaim();
        reachable.then_some(()).ok_or("the source is current in another thread, or is the destination")
    }

    /// Starts to share the objects of `other`, unless it has some of its own or is current in another thread.
    #[cfg(windows)]
    pub(crate) fn join(&self, other: &Self) -> bool {
        let (group, borrowed) = (other.group.lock().clone(), self.claim());
        // SAFETY: this thread has the context.
        let joined = (borrowed || self.is_current_here()) && unsafe { &mut *self.context.get() }.join_group(&group);
        if joined {
            *self.group.lock() = group;
        }
        if borrowed {
            self.unclaim();
        }
        joined
    }

    fn is_current_here(&self) -> bool {
        binding().is_some_and(|binding| ptr::eq(&*binding.context, self))
    }

    fn claim(&self) -> bool {
        !self.claimed.swap(true, Ordering::Acquire)
    }

    fn unclaim(&self) {
        self.claimed.store(false, Ordering::Release);
    }
}

/// A context with the surfaces that it draws to and reads from.
#[derive(Clone)]
pub(crate) struct Binding {
    pub(crate) context: Arc<SharedContext>,
    pub(crate) draw: Option<Arc<Surface>>,
    pub(crate) read: Option<Arc<Surface>>,
}

/// Why a context could not be made current.
pub(crate) enum BindError {
    /// It is current in another thread.
    Busy,
    /// It does not fit the surfaces.
    Mismatch(String),
}

/// Lets other threads have the context of a thread that ends without releasing it.
struct ThreadEnd;

impl Drop for ThreadEnd {
    fn drop(&mut self) {
        // The binding itself stays: on the main thread, `atexit` handlers run after this and often call GL.
        thread_context::thread_ends();
        if let Some(binding) = process::guard(None, binding) {
            binding.context.unclaim();
        }
        // Unlike a handler of our own, this is sure to run before those that the device's driver has registered.
        // Windows runs it under the loader's lock, which the device's threads may need to get on.
        if !cfg!(windows) {
            process::settle_device(process::PATIENCE);
        }
    }
}

thread_local! {
    static BINDING: ManuallyDrop<RefCell<Option<Binding>>> = const { ManuallyDrop::new(RefCell::new(None)) };
    static THREAD_END: ThreadEnd = const { ThreadEnd };
}

/// The current context, or null. No other thread uses it while it is current here.
#[inline]
pub(crate) fn context() -> *mut Context {
    thread_context::get()
}

/// For a process that has just been forked: its thread loses the parent's context, which is never touched again.
pub(crate) fn abandon() {
    thread_context::forget_threads();
    // The borrow fails only if a signal handler forked, and the interrupted call then never goes on.
    BINDING.with(|binding| std::mem::forget(binding.try_borrow_mut().map(|mut binding| binding.take()).ok()));
}

/// Calls `action` on the current context, if there is one. It must not come back into this module.
pub(crate) fn with_context<T>(action: impl FnOnce(&mut Context) -> T) -> Option<T> {
    // SAFETY: the binding keeps the context alive and ours alone, and entry points don't nest.
    unsafe { context().as_mut() }.map(action)
}

/// Sends this thread's C-style GL calls to `context` while `body` runs.
///
/// This is how code written against the `gl` or `glow` crates draws with relicgl: load its functions with
/// [`proc_address`](crate::gl::proc_address), and call them inside `body`.
///
/// ```
/// use relicgl::{Config, Context, Drawable, Gpu, GpuOptions};
/// use glow::HasContext;
///
/// let gpu = Gpu::new(&GpuOptions::default())?;
/// let config = Config { aux_buffers: 1, ..Config::default() };
/// let drawable = Drawable::headless(&gpu, config, 16, 16)?;
/// let mut context = Context::new(&gpu, config);
/// context.make_current(Some(&drawable), Some(&drawable))?;
///
/// relicgl_driver::with_current(&mut context, || unsafe {
///     let gl = glow::Context::from_loader_function_cstr(|name| relicgl_driver::gl::proc_address(name));
///     gl.clear_color(0.0, 1.0, 0.0, 1.0);
///     gl.clear(glow::COLOR_BUFFER_BIT);
///     gl.finish();
/// });
/// assert_eq!(drawable.snapshot()?.rgba[..3], [0, 255, 0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn with_current<T>(context: &mut Context, body: impl FnOnce() -> T) -> T {
    /// What was current before. Holding it here keeps it alive whatever `body` binds.
    struct Outer(*mut Context, Option<Binding>);

    impl Drop for Outer {
        fn drop(&mut self) {
            if let Some(inner) = BINDING.with(|binding| binding.replace(self.1.take())) {
                inner.context.unclaim();
            }
            // SAFETY: it was current before, and the binding or the borrow that kept it is back.
            unsafe { thread_context::replace(self.0) };
        }
    }

    // SAFETY: the context is borrowed until `Outer` replaces it.
    let _outer = Outer(unsafe { thread_context::replace(context) }, BINDING.with(|binding| binding.take()));
    body()
}

pub(crate) fn binding() -> Option<Binding> {
    BINDING.with(|binding| binding.borrow().clone())
}

pub(crate) fn draw_surface() -> Option<Arc<Surface>> {
    BINDING.with(|binding| binding.borrow().as_ref()?.draw.clone())
}

pub(crate) fn draws_to(surface: &Surface) -> bool {
    draw_surface().is_some_and(|draw| ptr::eq(&*draw, surface))
}

/// Makes `new` current in this thread. On failure the old binding stays.
pub(crate) fn bind(new: Binding) -> Result<(), BindError> {
    guest::must_return();
    let stays = new.context.is_current_here();
    if !stays && !new.context.claim() {
        return Err(BindError::Busy);
    }
    flush();
    new.refresh();
    // SAFETY: this thread has claimed the context, and holds no other reference to it.
    let context = unsafe { &mut *new.context.context.get() };
    let [draw, read] = [&new.draw, &new.read].map(|surface| surface.as_ref().map(|surface| &surface.drawable));
    if let Err(error) = context.make_current(draw, read) {
        if !stays {
            new.context.unclaim();
        }
        return Err(BindError::Mismatch(error.to_string()));
    }
    if !stays {
        detach();
    }
    let _ = THREAD_END.try_with(|_| ());
    thread_context::set_stack(guest::roomy_stack());
    if new.draw.as_ref().is_some_and(|draw| draw.role == Role::Window && draw.drawable.config().stereo) {
        diagnosis::tell_once(Milestone::Stereo);
    }
    // SAFETY: this thread has claimed the context, and the binding keeps it alive.
    unsafe { thread_context::replace(new.context.context.get()) };
    BINDING.with(|binding| binding.replace(Some(new)));
    Ok(())
}

/// Flushes the current context and leaves the thread without one.
pub(crate) fn release() {
    guest::must_return();
    if THREAD_END.try_with(|_| ()).is_err() {
        // This is an `atexit` handler, and the device's driver may be half torn down: it must get no more work.
        thread_context::clear();
        return std::mem::forget(BINDING.with(|binding| binding.take()));
    }
    flush();
    detach();
}

fn detach() {
    // An idle context must not keep a destroyed window's planes alive. Binding nothing cannot mismatch.
    let _ = with_context(|context| context.make_current(None, None));
    thread_context::clear();
    if let Some(old) = BINDING.with(|binding| binding.take()) {
        old.context.unclaim();
    }
}

impl Binding {
    fn refresh(&self) {
        if let Some(draw) = &self.draw {
            draw.refresh();
        }
        if let Some(read) = self.read.as_ref().filter(|read| !self.draw.iter().any(|draw| Arc::ptr_eq(draw, read))) {
            read.refresh();
        }
    }
}

/// What `glFlush` does.
pub(crate) fn flush() {
    process::log_failure("a flush", with_context(Context::flush).transpose());
    after_flush();
}

/// What `glFinish` does.
pub(crate) fn finish() {
    process::log_failure("a finish", with_context(Context::finish).transpose());
    after_flush();
}

/// Takes in what the window system has done to the current drawables.
pub(crate) fn wait_native() {
    if let Some(binding) = binding() {
        flush();
        binding.draw.iter().for_each(|draw| draw.take_in_native());
        binding.refresh();
    }
}

/// Lets the drawable follow its window's size. Call it with no borrow of the context alive.
pub(crate) fn after_viewport() {
    if let Some((draw, viewport)) = draw_surface().zip(with_context(|context| context.viewport_rect())) {
        draw.viewport_changed(viewport);
    }
}

/// Hands flushed drawing on to the window system. Call it with no borrow of the context alive.
pub(crate) fn after_flush() {
    if let Some(draw) = draw_surface() {
        draw.flushed();
    }
}
