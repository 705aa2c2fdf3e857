//! For tests: each shader must also pass naga's writers for DirectX 12 and Metal, whatever the device is.

use std::error::Error;
use std::sync::LazyLock;

use naga::back::{hlsl, msl};
use naga::valid::{Capabilities, ValidationFlags, Validator};

use crate::gpu::device::IN_BROWSER;
use crate::gpu::record::statistics::is_set;

fn is_wanted() -> bool {
    static WANTED: LazyLock<bool> = LazyLock::new(|| is_set("RELICGL_BASELINE") || is_set("RELICGL_CHECK_SHADERS"));
    !IN_BROWSER && *WANTED
}

/// For the oldest compilers that wgpu drives: FXC's shader model 5.1, and macOS 10.14's Metal.
fn translate(module: &naga::Module) -> Result<(), Box<dyn Error>> {
    let info = Validator::new(ValidationFlags::all(), Capabilities::all()).validate(module)?;
    // Primitive indices came with Metal 2.3, and are used only where the device has them.
    let mut arguments = module.entry_points.iter().flat_map(|entry| &entry.function.arguments);
    let is_numbered = arguments.any(|it| it.binding == Some(naga::Binding::BuiltIn(naga::BuiltIn::PrimitiveIndex)));
    let options = msl::Options { lang_version: (2, if is_numbered { 3 } else { 1 }), ..Default::default() };
    let (_, written) = msl::write_string(module, &info, &options, &Default::default())?;
    written.entry_point_names.into_iter().collect::<Result<Vec<_>, _>>()?;
    let options = hlsl::Options { shader_model: hlsl::ShaderModel::V5_1, ..Default::default() };
    let written = hlsl::Writer::new(&mut String::new(), &options, &Default::default()).write(module, &info, None)?;
    written.entry_point_names.into_iter().collect::<Result<Vec<_>, _>>()?;
    Ok(())
}

/// An error in the log fails whichever test is running.
pub(super) fn check(module: &naga::Module) {
    if is_wanted() {
        translate(module).unwrap_or_else(|error| log::error!("a shader cannot be written as HLSL or MSL: {error:?}"));
    }
}

pub(super) fn check_wgsl(text: &str) {
    if is_wanted() {
        naga::front::wgsl::parse_str(text).iter().for_each(check);
    }
}
