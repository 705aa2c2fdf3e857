//! A process may have another OpenGL library beside this one. If its calls go to one and its context is in the other,
//! nothing is drawn and neither has an error to give. The user is told here.

use std::ffi::{CStr, OsStr, c_void};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use crate::{guest, process};

/// The system's libraries, each with its function that gives the current context.
#[cfg(not(target_os = "macos"))]
const SYSTEM: &[(&CStr, &CStr)] = &[
    (c"libGLX.so.0", c"glXGetCurrentContext"),
    (c"libGL.so.1", c"glXGetCurrentContext"),
    (c"libEGL.so.1", c"eglGetCurrentContext"),
];
#[cfg(target_os = "macos")]
const SYSTEM: &[(&CStr, &CStr)] = &[(c"/System/Library/Frameworks/OpenGL.framework/OpenGL", c"CGLGetCurrentContext")];

#[used]
#[cfg_attr(target_os = "macos", unsafe(link_section = "__DATA,__mod_init_func"))]
#[cfg_attr(not(target_os = "macos"), unsafe(link_section = ".init_array"))]
static ON_LOAD: extern "C" fn() = on_load;

extern "C" fn on_load() {
    // A program whose toolkit makes its context elsewhere calls nothing of ours but GL.
    relicgl_entry::set_host(&crate::host::Driver);
    #[cfg(target_os = "linux")]
    let _ = std::panic::catch_unwind(crate::carried::offer_to_glvnd);
}

/// A symbol of a library that is loaded already, or of the program and what it is linked with.
fn symbol(library: Option<&CStr>, name: &CStr) -> Option<*mut c_void> {
    // SAFETY: the names are C strings, and nothing new is loaded. Whoever loaded the library still holds it.
    unsafe {
        let (file, flags) = library.map_or((std::ptr::null(), 0), |file| (file.as_ptr(), libc::RTLD_NOLOAD));
        let handle = Some(libc::dlopen(file, flags | libc::RTLD_LAZY)).filter(|handle| !handle.is_null());
        let address = handle.map(|handle| (libc::dlsym(handle, name.as_ptr()), libc::dlclose(handle)).0);
        // The program's next look for an error of its own must not find ours.
        libc::dlerror();
        address.filter(|address| !address.is_null())
    }
}

/// Where the program's own references to `name` lead.
pub(crate) fn linked(name: &CStr) -> Option<*mut c_void> {
    symbol(None, name)
}

/// The library or program that holds `address`.
pub(crate) fn file_of(address: *const c_void) -> Option<&'static Path> {
    // SAFETY: zeroes are a valid description for the call to fill. The name lasts while the file is loaded.
    unsafe {
        let mut about: libc::Dl_info = std::mem::zeroed();
        let is_known = libc::dladdr(address, &mut about) != 0 && !about.dli_fname.is_null();
        is_known.then(|| Path::new(OsStr::from_bytes(CStr::from_ptr(about.dli_fname).to_bytes())))
    }
}

pub(crate) fn is_ours(address: *const c_void) -> bool {
    file_of(address) == file_of(on_load as *const c_void)
}

/// For a context of `relicgl.h`, which only this library's commands reach.
pub(crate) fn check_link_order() {
    static CHECKED: AtomicBool = AtomicBool::new(false);
    // On macOS each reference names its library, so a search proves nothing.
    if CHECKED.swap(true, Relaxed)
        || cfg!(target_os = "macos")
        || !linked(c"relicgl_make_current").is_some_and(|it| is_ours(it))
    {
        return;
    }
    // In a program without position-independent code, a command whose address is taken seems to be the program's own.
    let is_library = |file: &&Path| file.to_string_lossy().contains(".so");
    if let Some(file) = linked(c"glClear").filter(|&it| !is_ours(it)).and_then(|it| file_of(it)).filter(is_library) {
        log::warn!(
            "the program's calls such as glClear go to {}, where they draw nothing: link with -lrelicgl before it",
            file.display()
        );
    }
}

/// Follows a command that found no context.
pub(crate) fn look_for_context() {
    static CALLS: AtomicU64 = AtomicU64::new(0);
    static TOLD: AtomicBool = AtomicBool::new(false);
    let is_due = (CALLS.fetch_add(1, Relaxed) + 1).is_power_of_two();
    // Once relicgl has a device, the context that GLVND knows of may be ours.
    if !is_due || TOLD.load(Relaxed) || process::has_gpu() || guest::is_forked() {
        return;
    }
    let has_context = |&&(library, name): &&(&CStr, &CStr)| {
        // SAFETY: each of those functions takes nothing, and gives a pointer.
        let get = |address| unsafe { std::mem::transmute::<*mut c_void, extern "C" fn() -> *mut c_void>(address) };
        symbol(Some(library), name).is_some_and(|address| !get(address)().is_null())
    };
    let Some((library, _)) = SYSTEM.iter().find(has_context) else { return };
    TOLD.store(true, Relaxed);
    process::start();
    #[cfg(target_os = "linux")]
    let cure = format!("link with the shared library, and keep {} beside it", crate::carried::STUB);
    #[cfg(not(target_os = "linux"))]
    let cure = "tell the toolkit to use EGL";
    log::error!(
        "the program's GL calls come to relicgl, but {library:?} made its context, so they draw nothing: {cure}"
    );
}
