//! Capabilities, hints and the attribute stacks.

use relicgl::{AttribMask, ClientArray, ClientAttribMask};

use super::prelude::*;

commands! {
    gl;
    listed glEnable(capability: GLenum) =>
        match array(gl, capability) {
            Some(array) => gl.enable_client_state(array),
            None => gl.enable(capability.try_into()?),
        };
    listed glDisable(capability: GLenum) =>
        match array(gl, capability) {
            Some(array) => gl.disable_client_state(array),
            None => gl.disable(capability.try_into()?),
        };
    direct glIsEnabled(capability: GLenum) -> GLboolean =>
        match array(gl, capability) {
            Some(array) => gl.is_client_state_enabled(array),
            None if !gl.profile_has(capability) => gl.is_enabled(capability.try_into()?),
            #[cfg(feature = "period")]
            None if (raw::GL_VERTEX_ATTRIB_ARRAY0_NV..=raw::GL_VERTEX_ATTRIB_ARRAY15_NV).contains(&capability) =>
                gl.is_vertex_attrib_array_enabled_nv(capability - raw::GL_VERTEX_ATTRIB_ARRAY0_NV),
            #[cfg(feature = "period")]
            None if capability == raw::GL_VERTEX_ARRAY_RANGE_NV =>
                gl.get(relicgl::PeriodState::VertexArrayRange).map(|value| value.booleans()[0]),
            None => gl.is_enabled(capability.try_into()?),
        };
    listed glEnablei(capability: GLenum, index: GLuint) => gl.set_enabled_indexed(capability.try_into()?, index, true);
    listed glDisablei(capability: GLenum, index: GLuint) => gl.set_enabled_indexed(capability.try_into()?, index, false);
    direct glIsEnabledi(capability: GLenum, index: GLuint) -> GLboolean =>
        gl.is_enabled_indexed(capability.try_into()?, index);
    listed glHint(target: GLenum, mode: GLenum) => gl.hint(target.try_into()?, mode.try_into()?);

    listed glPushAttrib(mask: GLbitfield) => gl.push_attrib(AttribMask::from_bits_retain(mask));
    listed glPopAttrib() => gl.pop_attrib();
    direct glPushClientAttrib(mask: GLbitfield) => gl.push_client_attrib(ClientAttribMask::from_bits_retain(mask));
    direct glPopClientAttrib() => gl.pop_client_attrib();
}

/// `EXT_vertex_array` enables arrays with `glEnable`. The match spares other capabilities the making of an error.
fn array(gl: &Context, capability: GLenum) -> Option<ClientArray> {
    match capability {
        _ if !gl.profile_has(capability) => None,
        raw::GL_POINT_SIZE_ARRAY_OES => Some(ClientArray::PointSize),
        raw::GL_VERTEX_ARRAY..=raw::GL_EDGE_FLAG_ARRAY | raw::GL_FOG_COORD_ARRAY | raw::GL_SECONDARY_COLOR_ARRAY => {
            capability.try_into().ok()
        }
        #[cfg(feature = "period")]
        raw::GL_WEIGHT_ARRAY_ARB | raw::GL_VERTEX_WEIGHT_ARRAY_EXT => Some(ClientArray::Weight),
        _ => None,
    }
}
