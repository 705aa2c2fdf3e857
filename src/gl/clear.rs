//! `glClear` and `glClearBuffer*`. Whole buffers are cleared by a pass's load operations; under a mask or the scissor, by a draw.

use super::framebuffer::{ColorRange, DrawSurfaces, FramebufferTarget, Surface};
use super::geometry::render_mode::RenderMode;
use super::state::saturate;
use super::{Context, Result};
use crate::gpu::{Clear, Depth, Format, Rectangle, Stencil};
use crate::raw;
use crate::shader::Environment;
use crate::{ColorBuffer, Rect};

bitflags::bitflags! {
    /// Kinds of buffer, for clears and blits.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct BufferMask: u32 {
        /// `GL_COLOR_BUFFER_BIT`
        const COLOR = raw::GL_COLOR_BUFFER_BIT;
        /// `GL_DEPTH_BUFFER_BIT`
        const DEPTH = raw::GL_DEPTH_BUFFER_BIT;
        /// `GL_STENCIL_BUFFER_BIT`
        const STENCIL = raw::GL_STENCIL_BUFFER_BIT;
        /// `GL_ACCUM_BUFFER_BIT`
        const ACCUM = raw::GL_ACCUM_BUFFER_BIT;
    }
}

/// The value of `glClearBufferfv`, `iv` or `uiv` for a colour buffer.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum ClearColor {
    /// For a buffer of fixed-point numbers or floats.
    Float([f32; 4]),
    /// For one of signed integers.
    Int([i32; 4]),
    /// For one of unsigned integers.
    Uint([u32; 4]),
}

/// What a command clears.
#[derive(Clone, Copy, Default)]
struct Values {
    /// A bit for each draw-buffer slot.
    slots: u8,
    color: [f32; 4],
    /// For buffers of integers, in place of the colour.
    integers: Option<[i64; 4]>,
    depth: Option<f32>,
    stencil: Option<u8>,
}

impl Values {
    /// The nearest colour that a buffer holds. Integers are their bits.
    fn color_for(&self, range: ColorRange, format: Format) -> [f32; 4] {
        if !range.is_integer() {
            return range.limit(self.color);
        }
        let (integers, [least, most]) =
            (self.integers.unwrap_or(self.color.map(|it| it as i64)), format.integer_limits());
        std::array::from_fn(|at| f32::from_bits(integers[at].clamp(least[at], most[at]) as u32))
    }
}

impl Context {
    /// `glClear`: clears every draw buffer, under the scissor test and the write masks.
    pub fn clear(&mut self, mask: BufferMask) -> Result {
        command!(self.clear(mask));
        if !BufferMask::all().contains(mask) || mask.contains(BufferMask::ACCUM) && self.profile_bit() != 0 {
            return Err(invalid_value!("{:#x} has bits that name no buffer", mask.bits()));
        }
        if !self.begin_clearing()? {
            return Ok(());
        }
        if mask.contains(BufferMask::ACCUM) {
            self.clear_accumulation()?;
        }
        let colors = &self.state.color;
        let index = || [(colors.clear_index.round() as i64 & 0xff) as f32 / 255.0; 4];
        self.clear_to(Values {
            slots: if mask.contains(BufferMask::COLOR) { u8::MAX } else { 0 },
            color: if self.config.color_index { index() } else { colors.clear },
            integers: colors.clear_integers,
            depth: mask.contains(BufferMask::DEPTH).then_some(self.state.depth.clear),
            stencil: mask.contains(BufferMask::STENCIL).then_some(self.state.stencil.clear as u8),
        })
    }

    /// `glClearBufferfv`, `iv` and `uiv` for `GL_COLOR`: clears the buffers of one draw-buffer slot, as `glClear` does.
    pub fn clear_color_buffer(&mut self, slot: u32, color: ClearColor) -> Result {
        command!(self.clear_color_buffer(slot, color));
        self.gl3_command()?;
        let slots = 1 << self.draw_slot(slot)?;
        let (color, integers) = match color {
            ClearColor::Float(color) => (color, None),
            ClearColor::Int(color) => (color.map(|it| it as f32), Some(color.map(i64::from))),
            ClearColor::Uint(color) => (color.map(|it| it as f32), Some(color.map(i64::from))),
        };
        if self.begin_clearing()? {
            self.clear_to(Values { slots, color, integers, ..Values::default() })
        } else {
            Ok(())
        }
    }

    /// `glClearBufferfv` for `GL_DEPTH`, `glClearBufferiv` for `GL_STENCIL`, and `glClearBufferfi` for both.
    pub fn clear_depth_stencil_buffer(&mut self, depth: Option<f32>, stencil: Option<i32>) -> Result {
        command!(self.clear_depth_stencil_buffer(depth, stencil));
        self.gl3_command()?;
        let values = Values { depth: depth.map(saturate), stencil: stencil.map(|it| it as u8), ..Values::default() };
        if self.begin_clearing()? { self.clear_to(values) } else { Ok(()) }
    }

    /// Whether a clear has any effect.
    fn begin_clearing(&mut self) -> Result<bool> {
        self.check_draw_framebuffer()?;
        if self.render_mode != RenderMode::Render || self.skips_rendering() {
            return Ok(false);
        }
        self.expire_snapshots();
        Ok(true)
    }

    fn writes_whole_colors(&self, slots: impl IntoIterator<Item = usize>) -> bool {
        let colors = &self.state.color;
        match self.config.color_index {
            true => colors.index_mask & 0xff == 0xff,
            false => slots.into_iter().all(|slot| colors.masks[slot] == [true; 4]),
        }
    }

    fn clear_to(&mut self, values: Values) -> Result {
        let scissor = self.scissored(Rect::sized(i32::MAX as u32, i32::MAX as u32));
        let drawn = self.framebuffers.selection(FramebufferTarget::Draw).draw;
        let in_use = || (0..drawn.len()).filter(|&slot| drawn[slot] != ColorBuffer::None);
        let replaces = values.slots != 0
            && in_use().all(|slot| values.slots >> slot & 1 != 0)
            && self.writes_whole_colors(in_use());
        let surfaces = self.draw_surfaces(|bounds| replaces && scissor.intersection(bounds) == bounds)?;
        self.clear_layer(&surfaces, &values)?;
        for layer in 1..surfaces.most_layers {
            let surfaces = self.draw_surfaces_at(layer)?;
            self.clear_layer(&surfaces, &values)?;
        }
        Ok(())
    }

    /// A pass has one colour for all its attachments, so buffers that get different ones are cleared one by one.
    fn clear_layer(&mut self, surfaces: &DrawSurfaces, values: &Values) -> Result {
        let color_of = |(slot, surface): &(usize, Surface)| {
            (values.slots >> slot & 1 != 0).then(|| values.color_for(surfaces.ranges[*slot], surface.subimage.format()))
        };
        let mut colors = surfaces.colors.iter().map(color_of);
        let (first, bits) = (colors.next().flatten(), |color: Option<[f32; 4]>| color.map(|it| it.map(f32::to_bits)));
        if colors.all(|other| bits(other) == bits(first)) {
            return self.clear_surfaces(surfaces, first, values);
        }
        for buffer in surfaces.colors.iter().filter(|buffer| color_of(buffer).is_some()) {
            let (colors, depth_stencil) = ([buffer.clone()].into_iter().collect(), None);
            let alone = DrawSurfaces { colors, depth_stencil, ..*surfaces };
            self.clear_surfaces(&alone, color_of(buffer), &Values::default())?;
        }
        self.clear_surfaces(surfaces, None, values)
    }

    fn clear_surfaces(&mut self, surfaces: &DrawSurfaces, color: Option<[f32; 4]>, values: &Values) -> Result {
        let (area, target) = (self.scissored(surfaces.bounds), surfaces.target());
        let unmasked = self.writes_whole_colors(surfaces.colors.iter().map(|&(slot, _)| slot));
        let stencil_mask = self.state.stencil_faces()[0].write_mask as u8;
        let mut drawn = Clear {
            color,
            depth: values.depth.filter(|_| surfaces.has_depth && self.state.depth.write),
            stencil: values.stencil.filter(|_| surfaces.has_stencil && stencil_mask != 0),
        };
        self.note_clear(drawn.color.is_some() && area == surfaces.bounds, drawn.depth.is_some());
        if area == target.extent() {
            let (color, stencil) =
                (drawn.color.take_if(|_| unmasked), drawn.stencil.take_if(|_| stencil_mask == u8::MAX));
            let loaded = Clear { color, depth: drawn.depth.take(), stencil };
            if loaded != Clear::default() {
                self.recorder.clear(&target, loaded);
            }
        }
        if drawn == Clear::default() {
            return Ok(());
        }

        let mut setup = self.masked_setup(surfaces, Environment::default());
        // The rectangle is cut to the scissor box already, so clears of different boxes can share a batch.
        setup.dynamic.scissor = surfaces.bounds;
        if drawn.color.is_none() {
            setup.pipeline.colors.iter_mut().for_each(|color| color.mask = 0);
        }
        setup.pipeline.depth = drawn.depth.map(|_| Depth::REPLACE);
        setup.pipeline.stencil = drawn.stencil.map(|_| Stencil::replacing(stencil_mask));
        setup.dynamic.stencil_reference = drawn.stencil.unwrap_or_default();
        if area != surfaces.bounds {
            self.clear_as_overlay(&mut setup);
        }
        let rectangle = Rectangle::plain(area, drawn.depth.unwrap_or_default());
        Ok(self.recorder.fill(setup, &rectangle, drawn.color.unwrap_or_default())?)
    }
}
