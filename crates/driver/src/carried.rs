//! A Linux program that is linked with `librelicgl.so` gets it as its GLX and EGL driver too, with no launcher.
//!
//! GLVND takes its vendor from two variables, and loads it by a name of its own. Beside the library lies a stub of that
//! name's `SONAME`, which depends on it. Once that is loaded, the loader knows the name. The program's children inherit
//! the variables but cannot find the name, so they get the system's driver.

use std::collections::BTreeSet;
use std::ffi::{CStr, CString, OsString, c_void};
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};
use std::{env, fs};

use crate::rivals;

/// The name under which GLVND looks for the vendor `relicgl`.
pub const VENDOR_NAME: &str = "libGLX_relicgl.so.0";
pub(crate) const STUB: &str = "relicgl-glvnd.so";
const EGL_MANIFEST: &str = "relicgl-egl.json";
const EGL_MANIFESTS: &str = "__EGL_VENDOR_LIBRARY_FILENAMES";
/// Where distributions build GLVND to look.
const EGL_FOLDERS: [&str; 2] = ["/etc/glvnd/egl_vendor.d", "/usr/share/glvnd/egl_vendor.d"];

/// The variables that make GLVND choose relicgl, given the file that describes it to EGL.
pub fn variables(egl_manifest: &Path) -> Vec<(&'static str, OsString)> {
    // Ours comes first, so it gets every display that it can serve. Some Vulkan drivers need their own to be there.
    let mut manifests = OsString::from(egl_manifest);
    for manifest in other_egl_manifests() {
        manifests.push(":");
        manifests.push(manifest);
    }
    let mut variables = vec![("__GLX_VENDOR_LIBRARY_NAME", "relicgl".into()), (EGL_MANIFESTS, manifests)];
    // Mesa's layer for choosing a device prints an error when it cannot look for Wayland, as in most containers.
    if ["XDG_RUNTIME_DIR", "MESA_VK_DEVICE_SELECT", "DRI_PRIME"].iter().all(|name| env::var_os(name).is_none()) {
        variables.push(("NODEVICE_SELECT", "1".into()));
    }
    variables
}

/// The EGL vendors that GLVND would load by itself, in its order. Those of an outer launcher are left out.
fn other_egl_manifests() -> Vec<PathBuf> {
    let listed = |name| env::var_os(name).map(|list| env::split_paths(&list).collect::<Vec<_>>());
    let mut manifests = listed(EGL_MANIFESTS).unwrap_or_else(|| {
        let folders = listed("__EGL_VENDOR_LIBRARY_DIRS").unwrap_or_else(|| EGL_FOLDERS.map(PathBuf::from).into());
        let in_folder = |folder: &PathBuf| {
            let files = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
            files.filter(|file| file.extension().is_some_and(|it| it == "json")).collect::<BTreeSet<_>>()
        };
        folders.iter().flat_map(in_folder).collect()
    });
    manifests.retain(|manifest| fs::read_to_string(manifest).is_ok_and(|text| !text.contains("relicgl.so")));
    manifests
}

/// The function `name` of the relicgl that the program is linked with, if that is another copy than this one.
///
/// The program's own GL calls go there, so its contexts must be there too, even under the launcher.
pub(crate) fn linked_copy(name: &CStr) -> Option<*mut c_void> {
    let (function, mark) = (rivals::linked(name)?, rivals::linked(c"relicgl_make_current")?);
    (!rivals::is_ours(function) && rivals::file_of(function) == rivals::file_of(mark)).then_some(function)
}

/// Runs as the library is loaded. It does nothing in one that is loaded as a vendor or a plug-in, or is linked statically.
pub(crate) fn offer_to_glvnd() -> Option<()> {
    let library = rivals::file_of(rivals::linked(c"relicgl_make_current").filter(|&it| rivals::is_ours(it))?)?;
    library.file_name().filter(|name| name.as_bytes().starts_with(b"librelicgl"))?;
    let folder = std::path::absolute(library.parent()?).ok()?;
    let stub = CString::new(folder.join(STUB).as_os_str().as_bytes()).ok()?;
    // SAFETY: the name is a C string, and the stub has no code.
    (!unsafe { libc::dlopen(stub.as_ptr(), libc::RTLD_LAZY | libc::RTLD_NODELETE) }.is_null()).then_some(())?;
    for (name, value) in variables(&folder.join(EGL_MANIFEST)) {
        // SAFETY: a library that the program is linked with is loaded before the program can start a thread.
        unsafe { env::set_var(name, value) };
    }
    Some(())
}
