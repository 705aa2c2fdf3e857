//! The attribute stacks: which state is in which group (the tables of OpenGL 2.1, section 6.2).

use super::framebuffer::FramebufferTarget::{Draw, Read};
use super::framebuffer::draw_buffer::ColorBuffer;
use super::immediate::Attributes;
use super::state::enable::{Capabilities, Capability};
use super::state::lighting::Light;
use super::state::{SLOTS, State};
use super::texture::SavedTextures;
use super::{Context, Dirty, Result};
use crate::raw;

/// How many entries each of the two stacks holds.
pub(super) const STACK_DEPTH: usize = 32;

macro_rules! attribute_groups {
    ($(#[$doc:meta])* $name:ident { $($group:ident = $raw:ident,)+ }) => {
        bitflags::bitflags! {
            $(#[$doc])*
            #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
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
        (AttribMask::TRANSFORM, of(&[Normalize, RescaleNormal, DepthClamp]).and_range(ClipPlane0, ClipPlane5)),
        (AttribMask::COLOR_BUFFER, of(&[AlphaTest, Blend, Dither, ColorLogicOp, IndexLogicOp, FramebufferSrgb])),
        (AttribMask::EVAL, of(&[AutoNormal]).and_range(Map1Color4, Map2Vertex4)),
        (AttribMask::TEXTURE, of(&[]).and_range(Texture1D, TextureGenQ)),
        (AttribMask::SCISSOR, of(&[ScissorTest])),
        (AttribMask::MULTISAMPLE, of(&[Multisample, SampleAlphaToCoverage, SampleAlphaToOne, SampleCoverage])),
    ]
};

/// What one `glPushAttrib` saved. Only the groups of its mask mean anything.
#[derive(Default)]
pub(super) struct Saved {
    mask: AttribMask,
    state: State,
    current: Attributes,
    draw_buffers: Option<[ColorBuffer; SLOTS]>,
    read_buffer: Option<ColorBuffer>,
    textures: SavedTextures,
    /// For the groups that lie elsewhere and change no draw.
    others: Vec<Restore>,
}

/// Puts some state back.
type Restore = Box<dyn FnOnce(&mut Context) + Send>;

#[derive(Default)]
pub(super) struct AttribStacks {
    pub server: Vec<Box<Saved>>,
    /// Popped entries, whose memory the next pushes take.
    spare: Vec<Box<Saved>>,
    pub client: Vec<Vec<Restore>>,
}

/// Copies fields of the context, and makes the [`Restore`] that assigns them again.
macro_rules! fields {
    ($gl:ident: $($($field:ident).+),+) => {{
        let saved = ($($gl.$($field).+.clone(),)+);
        Box::new(move |gl: &mut Context| ($(gl.$($field).+,)+) = saved)
    }};
}

/// Copies the fields of the groups in `mask`. Returns what that changes for draws.
fn copy_groups(mask: AttribMask, from: &State, to: &mut State) -> Dirty {
    let (values, pipeline) = (Dirty::VALUES, Dirty::PIPELINE);
    let kinds = |state: &State| state.lighting.lights.each_ref().map(Light::kind);
    let changes = copy_groups! {
        mask, from, to;
        CURRENT: raster;
        POINT: point => pipeline;
        LINE: line.width => values, line => pipeline;
        POLYGON: polygon => pipeline;
        POLYGON_STIPPLE: polygon_stipple => values;
        LIGHTING:
            lighting.materials => Dirty::OBJECT,
            lighting.lights => if kinds(to) == kinds(from) { values } else { pipeline },
            lighting => pipeline,
            clamps.vertex => pipeline;
        FOG: fog => pipeline;
        DEPTH_BUFFER: depth => pipeline;
        ACCUM_BUFFER: clear_accum;
        STENCIL_BUFFER: stencil => pipeline;
        VIEWPORT: viewport.rect => values, viewport => pipeline;
        TRANSFORM: matrices.mode, clip_planes => values;
        COLOR_BUFFER: color => pipeline, clamps.fragment => pipeline, clamps.read;
        ENABLE: clamps => pipeline;
        HINT: hints;
        TEXTURE: active_texture, tex_env => pipeline | Dirty::BINDINGS, tex_gen => pipeline;
        SCISSOR: scissor => values;
        MULTISAMPLE: coverage => pipeline;
    };
    #[cfg(feature = "period")]
    let changes = changes | super::period::copy_groups(mask, from, to);
    changes
}

fn check_room(depth: usize, name: &str) -> Result {
    match depth {
        STACK_DEPTH => Err(gl_error!(StackOverflow, "the {name} stack already holds {STACK_DEPTH} entries")),
        _ => Ok(()),
    }
}

impl Context {
    fn save_groups(&mut self, mask: AttribMask) -> Box<Saved> {
        self.settle_color_material();
        let mut saved = self.attrib_stacks.spare.pop().unwrap_or_default();
        let has = |group| mask.contains(group);
        saved.mask = mask;
        copy_groups(mask, &self.state, &mut saved.state);
        saved.state.enables = self.state.enables;
        saved.draw_buffers = has(AttribMask::COLOR_BUFFER).then(|| self.framebuffers.selection(Draw).draw);
        saved.read_buffer = has(AttribMask::PIXEL_MODE).then(|| self.framebuffers.selection(Read).read);
        if has(AttribMask::CURRENT) {
            saved.current = self.immediate.current;
        }
        if has(AttribMask::TEXTURE) {
            self.save_textures(&mut saved.textures);
        }
        if has(AttribMask::EVAL) {
            saved.others.push(fields!(self: evaluators.grids));
        }
        if has(AttribMask::LIST) {
            saved.others.push(fields!(self: lists.base));
        }
        if has(AttribMask::PIXEL_MODE) {
            saved.others.push(fields!(self: pixels.transfer.modes, pixels.zoom));
        }
        saved
    }

    /// Programs push and pop round each small draw, so only what differs counts as changed.
    fn restore_groups(&mut self, mut saved: Box<Saved>) {
        self.settle_color_material();
        let mask = saved.mask;
        let groups = CAPABILITIES.iter().filter(|(group, _)| mask.contains(*group));
        let capabilities = groups.fold(Capabilities::default(), |all, &(_, of_group)| all.and(of_group));
        #[cfg(feature = "period")]
        let capabilities = capabilities.and(super::period::capabilities_in(mask));
        let changes = copy_groups(mask, &saved.state, &mut self.state);
        let switches = self.state.enables.restore(&saved.state.enables, capabilities);
        self.touch(changes | switches);
        if let Some(buffers) = saved.draw_buffers.filter(|&it| it != self.framebuffers.selection(Draw).draw) {
            self.restore_draw_buffers(buffers);
        }
        if let Some(buffer) = saved.read_buffer.filter(|&it| it != self.framebuffers.selection(Read).read) {
            self.restore_read_buffer(buffer);
        }
        if mask.contains(AttribMask::CURRENT) {
            self.immediate.current = saved.current;
        }
        if mask.contains(AttribMask::TEXTURE) {
            self.restore_textures(&mut saved.textures);
        }
        saved.others.drain(..).for_each(|restore| restore(self));
        self.attrib_stacks.spare.truncate(STACK_DEPTH);
        self.attrib_stacks.spare.push(saved);
    }

    /// Takes over groups of state from another context, as `glXCopyContext` does.
    pub fn copy_state_from(&mut self, source: &mut Self, mask: AttribMask) {
        self.restore_groups(source.save_groups(mask));
    }

    /// `glPushAttrib`
    pub fn push_attrib(&mut self, mask: AttribMask) -> Result {
        command!(self.push_attrib(mask));
        check_room(self.attrib_stacks.server.len(), "attribute")?;
        let saved = self.save_groups(mask);
        self.attrib_stacks.server.push(saved);
        Ok(())
    }

    /// `glPopAttrib`
    pub fn pop_attrib(&mut self) -> Result {
        command!(self.pop_attrib());
        let saved = self.attrib_stacks.server.pop();
        self.restore_groups(saved.ok_or_else(|| gl_error!(StackUnderflow, "the attribute stack is empty"))?);
        Ok(())
    }

    /// `glPushClientAttrib`
    pub fn push_client_attrib(&mut self, mask: ClientAttribMask) -> Result {
        self.compatibility_command()?;
        self.outside_begin_end()?;
        check_room(self.attrib_stacks.client.len(), "client attribute")?;
        let mut steps = Vec::<Restore>::new();
        if mask.contains(ClientAttribMask::VERTEX_ARRAY) {
            let saved = self.save_arrays();
            #[cfg(feature = "period")]
            let range = self.period.array_range;
            steps.push(Box::new(move |gl| {
                #[cfg(feature = "period")]
                {
                    gl.period.array_range = range;
                }
                gl.restore_arrays(saved);
            }));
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
        self.compatibility_command()?;
        self.outside_begin_end()?;
        let steps = self.attrib_stacks.client.pop();
        let steps = steps.ok_or_else(|| gl_error!(StackUnderflow, "the client attribute stack is empty"))?;
        steps.into_iter().for_each(|restore| restore(self));
        Ok(())
    }
}
