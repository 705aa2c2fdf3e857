//! The attribute stacks: which state is in which group (the tables of OpenGL 2.1, section 6.2).

use super::framebuffer::FramebufferTarget;
use super::state::enable::{Capabilities, Capability};
use super::{Context, Dirty, Result};
use crate::raw;

/// How many entries each of the two stacks holds.
pub(super) const STACK_DEPTH: usize = 32;

macro_rules! attribute_groups {
    ($(#[$doc:meta])* $name:ident { $($group:ident = $raw:ident,)+ }) => {
        bitflags::bitflags! {
            $(#[$doc])*
            #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
            pub struct $name: u32 {
                $(#[doc = concat!("`", stringify!($raw), "`")] const $group = raw::$raw;)+
            }
        }
    };
}

attribute_groups! {
    /// Groups of state for [`Context::push_attrib`].
    AttribMask {
        CURRENT = GL_CURRENT_BIT,
        POINT = GL_POINT_BIT,
        LINE = GL_LINE_BIT,
        POLYGON = GL_POLYGON_BIT,
        POLYGON_STIPPLE = GL_POLYGON_STIPPLE_BIT,
        PIXEL_MODE = GL_PIXEL_MODE_BIT,
        LIGHTING = GL_LIGHTING_BIT,
        FOG = GL_FOG_BIT,
        DEPTH_BUFFER = GL_DEPTH_BUFFER_BIT,
        ACCUM_BUFFER = GL_ACCUM_BUFFER_BIT,
        STENCIL_BUFFER = GL_STENCIL_BUFFER_BIT,
        VIEWPORT = GL_VIEWPORT_BIT,
        TRANSFORM = GL_TRANSFORM_BIT,
        ENABLE = GL_ENABLE_BIT,
        COLOR_BUFFER = GL_COLOR_BUFFER_BIT,
        HINT = GL_HINT_BIT,
        EVAL = GL_EVAL_BIT,
        LIST = GL_LIST_BIT,
        TEXTURE = GL_TEXTURE_BIT,
        SCISSOR = GL_SCISSOR_BIT,
        MULTISAMPLE = GL_MULTISAMPLE_BIT,
    }
}

attribute_groups! {
    /// Groups of state for [`Context::push_client_attrib`].
    ClientAttribMask {
        PIXEL_STORE = GL_CLIENT_PIXEL_STORE_BIT,
        VERTEX_ARRAY = GL_CLIENT_VERTEX_ARRAY_BIT,
    }
}

/// The capabilities of each group.
const CAPABILITIES: [(AttribMask, Capabilities); 14] = {
    use Capability::*;
    const fn of(members: &[Capability]) -> Capabilities {
        Capabilities::of(members)
    }
    [
        (AttribMask::ENABLE, Capabilities::ALL.without(of(&[DebugOutput, DebugOutputSynchronous]))),
        (AttribMask::POINT, of(&[PointSmooth, PointSprite])),
        (AttribMask::LINE, of(&[LineSmooth, LineStipple])),
        (AttribMask::POLYGON, of(&[CullFace]).and_range(PolygonOffsetFill, PolygonStipple)),
        (AttribMask::LIGHTING, of(&[Lighting, ColorMaterial]).and_range(Light0, Light7)),
        (AttribMask::FOG, of(&[Fog, ColorSum])),
        (AttribMask::DEPTH_BUFFER, of(&[DepthTest])),
        (AttribMask::STENCIL_BUFFER, of(&[StencilTest, StencilTestTwoSide])),
        (AttribMask::TRANSFORM, of(&[Normalize, RescaleNormal]).and_range(ClipPlane0, ClipPlane5)),
        (AttribMask::COLOR_BUFFER, of(&[AlphaTest, Blend, Dither, ColorLogicOp, IndexLogicOp, FramebufferSrgb])),
        (AttribMask::EVAL, of(&[AutoNormal]).and_range(Map1Color4, Map2Vertex4)),
        (AttribMask::TEXTURE, of(&[]).and_range(Texture1D, TextureGenQ)),
        (AttribMask::SCISSOR, of(&[ScissorTest])),
        (AttribMask::MULTISAMPLE, of(&[Multisample, SampleAlphaToCoverage, SampleAlphaToOne, SampleCoverage])),
    ]
};

/// Puts one group's state back.
type Restore = Box<dyn FnOnce(&mut Context) + Send>;

#[derive(Default)]
pub(super) struct AttribStacks {
    pub server: Vec<Vec<Restore>>,
    pub client: Vec<Vec<Restore>>,
}

/// Copies fields of the context, and makes the [`Restore`] that assigns them again.
macro_rules! fields {
    ($gl:ident: $($($field:ident).+),+) => {{
        let saved = ($($gl.$($field).+.clone(),)+);
        Box::new(move |gl: &mut Context| ($(gl.$($field).+,)+) = saved)
    }};
}

fn check_room(stack: &[Vec<Restore>], name: &str) -> Result {
    match stack.len() {
        STACK_DEPTH => Err(gl_error!(StackOverflow, "the {name} stack already holds {STACK_DEPTH} entries")),
        _ => Ok(()),
    }
}

impl Context {
    /// Saves a group, apart from its capabilities. Some groups take several steps.
    fn save_group(&self, group: AttribMask, steps: &mut Vec<Restore>) {
        let step: Restore = match group {
            AttribMask::CURRENT => fields!(self: immediate.current, state.raster),
            AttribMask::POINT => fields!(self: state.point),
            AttribMask::LINE => fields!(self: state.line),
            AttribMask::POLYGON => fields!(self: state.polygon),
            AttribMask::POLYGON_STIPPLE => fields!(self: state.polygon_stipple),
            AttribMask::LIGHTING => fields!(self: state.lighting),
            AttribMask::FOG => fields!(self: state.fog),
            AttribMask::DEPTH_BUFFER => fields!(self: state.depth),
            AttribMask::ACCUM_BUFFER => fields!(self: state.clear_accum),
            AttribMask::STENCIL_BUFFER => fields!(self: state.stencil),
            AttribMask::VIEWPORT => fields!(self: state.viewport),
            AttribMask::TRANSFORM => fields!(self: state.matrices.mode, state.clip_planes),
            AttribMask::COLOR_BUFFER => {
                let saved = self.framebuffers.selection(FramebufferTarget::Draw).draw;
                steps.push(Box::new(move |gl| gl.restore_draw_buffers(saved)));
                fields!(self: state.color)
            }
            AttribMask::HINT => fields!(self: state.hints),
            AttribMask::EVAL => fields!(self: evaluators.grids),
            AttribMask::LIST => fields!(self: lists.base),
            AttribMask::PIXEL_MODE => {
                let saved = self.framebuffers.selection(FramebufferTarget::Read).read;
                steps.push(Box::new(move |gl| gl.restore_read_buffer(saved)));
                fields!(self: pixels.transfer.modes, pixels.zoom)
            }
            AttribMask::TEXTURE => {
                let saved = self.save_textures();
                steps.push(Box::new(|gl| gl.restore_textures(saved)));
                fields!(self: state.active_texture, state.tex_env, state.tex_gen)
            }
            AttribMask::SCISSOR => fields!(self: state.scissor),
            AttribMask::MULTISAMPLE => fields!(self: state.coverage),
            _ => return,
        };
        steps.push(step);
    }

    fn save_groups(&mut self, mask: AttribMask) -> Vec<Restore> {
        self.settle_color_material();
        let mut steps = Vec::new();
        mask.iter().for_each(|group| self.save_group(group, &mut steps));
        let enables = self.state.enables;
        steps.push(Box::new(move |gl| {
            for (_, capabilities) in CAPABILITIES.iter().filter(|(group, _)| mask.contains(*group)) {
                gl.state.enables.restore(&enables, *capabilities);
            }
        }));
        steps
    }

    fn restore_groups(&mut self, steps: Vec<Restore>) {
        self.settle_color_material();
        steps.into_iter().for_each(|restore| restore(self));
        self.touch(Dirty::all());
    }

    /// Takes over groups of state from another context, as `glXCopyContext` does.
    pub fn copy_state_from(&mut self, source: &mut Self, mask: AttribMask) {
        self.restore_groups(source.save_groups(mask));
    }

    /// `glPushAttrib`
    pub fn push_attrib(&mut self, mask: AttribMask) -> Result {
        command!(self.push_attrib(mask));
        check_room(&self.attrib_stacks.server, "attribute")?;
        let steps = self.save_groups(mask);
        self.attrib_stacks.server.push(steps);
        Ok(())
    }

    /// `glPopAttrib`
    pub fn pop_attrib(&mut self) -> Result {
        command!(self.pop_attrib());
        let steps = self.attrib_stacks.server.pop();
        let steps = steps.ok_or_else(|| gl_error!(StackUnderflow, "the attribute stack is empty"))?;
        self.restore_groups(steps);
        Ok(())
    }

    /// `glPushClientAttrib`
    pub fn push_client_attrib(&mut self, mask: ClientAttribMask) -> Result {
        self.outside_begin_end()?;
        check_room(&self.attrib_stacks.client, "client attribute")?;
        let mut steps = Vec::<Restore>::new();
        if mask.contains(ClientAttribMask::VERTEX_ARRAY) {
            let saved = self.save_arrays();
            steps.push(Box::new(|gl| gl.restore_arrays(saved)));
        }
        if mask.contains(ClientAttribMask::PIXEL_STORE) {
            steps.push(fields!(self: pixels.pack, pixels.unpack));
            let (pack, unpack) = (self.buffers.pixel_pack.clone(), self.buffers.pixel_unpack.clone());
            steps.push(Box::new(|gl| {
                gl.buffers.pixel_pack = gl.unless_deleted(pack);
                gl.buffers.pixel_unpack = gl.unless_deleted(unpack);
            }));
        }
        self.attrib_stacks.client.push(steps);
        Ok(())
    }

    /// `glPopClientAttrib`
    pub fn pop_client_attrib(&mut self) -> Result {
        self.outside_begin_end()?;
        let steps = self.attrib_stacks.client.pop();
        let steps = steps.ok_or_else(|| gl_error!(StackUnderflow, "the client attribute stack is empty"))?;
        steps.into_iter().for_each(|restore| restore(self));
        Ok(())
    }
}
