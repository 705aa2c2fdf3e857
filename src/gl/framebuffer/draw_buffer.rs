//! `glDrawBuffer`, `glDrawBuffers` and `glReadBuffer`: which colour buffers are written, and which one is read.

use super::FramebufferTarget;
use crate::gl::drawable::{Config, Planes};
use crate::gl::state::SLOTS;
use crate::gl::{Context, Dirty, Result};

gl_enum! {
    /// A name for colour buffers: planes of a drawable, or an attachment of a framebuffer object.
    pub enum ColorBuffer: "a colour buffer" {
        None = GL_NONE,
        FrontLeft = GL_FRONT_LEFT,
        FrontRight = GL_FRONT_RIGHT,
        BackLeft = GL_BACK_LEFT,
        BackRight = GL_BACK_RIGHT,
        Front = GL_FRONT,
        Back = GL_BACK,
        Left = GL_LEFT,
        Right = GL_RIGHT,
        FrontAndBack = GL_FRONT_AND_BACK,
        Aux0 = GL_AUX0,
        Aux1 = GL_AUX1,
        Aux2 = GL_AUX2,
        Aux3 = GL_AUX3,
        Attachment0 = GL_COLOR_ATTACHMENT0,
        Attachment1 = GL_COLOR_ATTACHMENT1,
        Attachment2 = GL_COLOR_ATTACHMENT2,
        Attachment3 = GL_COLOR_ATTACHMENT3,
        Attachment4 = GL_COLOR_ATTACHMENT4,
        Attachment5 = GL_COLOR_ATTACHMENT5,
        Attachment6 = GL_COLOR_ATTACHMENT6,
        Attachment7 = GL_COLOR_ATTACHMENT7,
        Attachment8 = GL_COLOR_ATTACHMENT8,
        Attachment9 = GL_COLOR_ATTACHMENT9,
        Attachment10 = GL_COLOR_ATTACHMENT10,
        Attachment11 = GL_COLOR_ATTACHMENT11,
        Attachment12 = GL_COLOR_ATTACHMENT12,
        Attachment13 = GL_COLOR_ATTACHMENT13,
        Attachment14 = GL_COLOR_ATTACHMENT14,
        Attachment15 = GL_COLOR_ATTACHMENT15,
    }
}

impl ColorBuffer {
    /// The planes that it names in a drawable that has them all.
    pub(super) fn planes(self) -> Planes {
        match self {
            Self::FrontLeft => Planes::FRONT_LEFT,
            Self::FrontRight => Planes::FRONT_RIGHT,
            Self::BackLeft => Planes::BACK_LEFT,
            Self::BackRight => Planes::BACK_RIGHT,
            Self::Front => Planes::FRONT,
            Self::Back => Planes::BACK,
            Self::Left => Planes::LEFT,
            Self::Right => Planes::RIGHT,
            Self::FrontAndBack => Planes::FRONT | Planes::BACK,
            Self::Aux0 => Planes::AUX0,
            Self::Aux1 => Planes::AUX1,
            Self::Aux2 => Planes::AUX2,
            Self::Aux3 => Planes::AUX3,
            _ => Planes::empty(),
        }
    }

    /// The one plane that it names for reading: front before back, and left before right.
    pub(in crate::gl) fn read_plane(self) -> Planes {
        self.planes().iter().next().unwrap_or_default()
    }

    pub(super) fn attachment(self) -> Option<usize> {
        (self as usize).checked_sub(Self::Attachment0 as usize)
    }
}

/// The draw-buffer and read-buffer state of one framebuffer. Each slot takes one fragment colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::gl) struct Selection {
    pub draw: [ColorBuffer; SLOTS],
    pub read: ColorBuffer,
}

impl Selection {
    pub(super) fn of(buffer: ColorBuffer) -> Self {
        Self { draw: slots(&[buffer]), read: buffer }
    }

    pub(super) fn initial(config: Config) -> Self {
        Self::of(if config.double_buffered { ColorBuffer::Back } else { ColorBuffer::Front })
    }
}

fn slots(buffers: &[ColorBuffer]) -> [ColorBuffer; SLOTS] {
    std::array::from_fn(|slot| buffers.get(slot).copied().unwrap_or(ColorBuffer::None))
}

impl Context {
    /// `glDrawBuffer`: draws to every buffer that `buffer` names and the framebuffer has, which must be at least one.
    ///
    /// ```
    /// # use relicgl::*;
    /// # let gpu = Gpu::new(&GpuOptions::default())?;
    /// let mut gl = Context::new(&gpu, Config { double_buffered: true, ..Config::default() });
    /// gl.draw_buffer(ColorBuffer::FrontAndBack)?;
    /// let refused = gl.draw_buffer(ColorBuffer::BackRight).unwrap_err();
    /// assert_eq!(refused.to_string(), "GL_BACK_RIGHT: this drawable is not stereo");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn draw_buffer(&mut self, buffer: ColorBuffer) -> Result {
        command!(self.draw_buffer(buffer));
        self.named_framebuffer_draw_buffer(self.framebuffers.binding(FramebufferTarget::Draw), buffer)
    }

    /// `glDrawBuffers`: gives each slot one buffer, or none. Slots past the list get none.
    ///
    /// Fixed function and `gl_FragColor` write to every slot; `gl_FragData[i]` writes to slot `i`.
    ///
    /// ```
    /// # use relicgl::*;
    /// # let gpu = Gpu::new(&GpuOptions::default())?;
    /// # let config = Config { aux_buffers: 2, ..Config::default() };
    /// # let drawable = Drawable::headless(&gpu, config, 4, 4)?;
    /// # let mut gl = Context::new(&gpu, config);
    /// # gl.make_current(Some(&drawable), Some(&drawable))?;
    /// gl.draw_buffers(&[ColorBuffer::FrontLeft, ColorBuffer::None, ColorBuffer::Aux1])?;
    /// gl.clear_color([1.0; 4])?;
    /// gl.clear(BufferMask::COLOR)?;
    ///
    /// for (buffer, expected) in [(ColorBuffer::FrontLeft, 255), (ColorBuffer::Aux0, 0), (ColorBuffer::Aux1, 255)] {
    ///     let mut red = [7];
    ///     gl.read_buffer(buffer)?;
    ///     gl.read_pixels(Rect::new(0, 0, 1, 1), PixelFormat::Red, PixelType::UnsignedByte, &mut red)?;
    ///     assert_eq!(red, [expected]);
    /// }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn draw_buffers(&mut self, buffers: &[ColorBuffer]) -> Result {
        command!(self.draw_buffers(&buffers));
        self.named_framebuffer_draw_buffers(self.framebuffers.binding(FramebufferTarget::Draw), buffers)
    }

    /// `glReadBuffer`: chooses the source of colours for reads, copies, blits and accumulation.
    ///
    /// A name for several buffers means the front one before the back one, and the left before the right.
    /// [`Context::draw_buffers`] has an example.
    pub fn read_buffer(&mut self, buffer: ColorBuffer) -> Result {
        command!(self.read_buffer(buffer));
        self.named_framebuffer_read_buffer(self.framebuffers.binding(FramebufferTarget::Read), buffer)
    }

    /// `glNamedFramebufferDrawBuffer`: as [`Context::draw_buffer`], for any framebuffer. 0 is the drawable.
    pub fn named_framebuffer_draw_buffer(&mut self, framebuffer: u32, buffer: ColorBuffer) -> Result {
        let selection = self.selection_to_change(framebuffer)?;
        self.check_exists(framebuffer, FramebufferTarget::Draw, buffer, buffer.planes())?;
        self.select(framebuffer, Selection { draw: slots(&[buffer]), ..selection });
        Ok(())
    }

    /// `glNamedFramebufferDrawBuffers`: as [`Context::draw_buffers`], for any framebuffer. 0 is the drawable.
    pub fn named_framebuffer_draw_buffers(&mut self, framebuffer: u32, buffers: &[ColorBuffer]) -> Result {
        let selection = self.selection_to_change(framebuffer)?;
        let most = self.gpu().info().limits.draw_buffers as usize;
        if buffers.len() > most {
            return Err(invalid_value!("{} draw buffers: GL_MAX_DRAW_BUFFERS is {most}", buffers.len()));
        }
        if self.is_es() {
            // `EXT_draw_buffers` has one buffer for each slot.
            let own = |slot| {
                if framebuffer == 0 { ColorBuffer::Back as usize } else { ColorBuffer::Attachment0 as usize + slot }
            };
            let is_own =
                |(slot, &buffer): (usize, &ColorBuffer)| buffer == ColorBuffer::None || buffer as usize == own(slot);
            if framebuffer == 0 && buffers.len() != 1 || !buffers.iter().enumerate().all(is_own) {
                return Err(invalid_operation!(
                    "in OpenGL ES a slot takes GL_NONE, its own attachment, or alone GL_BACK"
                ));
            }
            // There it also names the only buffer of a single-buffered drawable.
            let config = self.framebuffers.drawable(FramebufferTarget::Draw).map_or(self.config, |it| it.config());
            if buffers == [ColorBuffer::Back] && !config.double_buffered {
                return self.named_framebuffer_draw_buffer(0, ColorBuffer::Front);
            }
        } else if let Some(buffer) = buffers.iter().find(|buffer| buffer.planes().iter().count() > 1) {
            return Err(invalid_enum!("{buffer}: it can name several buffers, and each slot of the list takes one"));
        }
        for (slot, &buffer) in buffers.iter().enumerate() {
            self.check_exists(framebuffer, FramebufferTarget::Draw, buffer, buffer.planes())?;
            if buffer != ColorBuffer::None && buffers[..slot].contains(&buffer) {
                return Err(invalid_operation!("{buffer}: it is listed more than once"));
            }
        }
        self.select(framebuffer, Selection { draw: slots(buffers), ..selection });
        Ok(())
    }

    /// `glNamedFramebufferReadBuffer`: as [`Context::read_buffer`], for any framebuffer. 0 is the drawable.
    pub fn named_framebuffer_read_buffer(&mut self, framebuffer: u32, buffer: ColorBuffer) -> Result {
        let selection = self.selection_to_change(framebuffer)?;
        if buffer == ColorBuffer::FrontAndBack {
            return Err(invalid_enum!("{buffer}: only one buffer can be read"));
        }
        self.check_exists(framebuffer, FramebufferTarget::Read, buffer, buffer.read_plane())?;
        self.select(framebuffer, Selection { read: buffer, ..selection });
        Ok(())
    }

    /// Puts back what an attribute stack saved, unless it is of the other kind of framebuffer than is now bound.
    pub(in crate::gl) fn restore_draw_buffers(&mut self, saved: [ColorBuffer; SLOTS]) {
        let framebuffer = self.framebuffers.binding(FramebufferTarget::Draw);
        if saved
            .iter()
            .all(|&buffer| self.check_exists(framebuffer, FramebufferTarget::Draw, buffer, buffer.planes()).is_ok())
        {
            self.select(framebuffer, Selection { draw: saved, ..self.framebuffers.selection(FramebufferTarget::Draw) });
        }
    }

    /// As [`Context::restore_draw_buffers`], for the read buffer.
    pub(in crate::gl) fn restore_read_buffer(&mut self, saved: ColorBuffer) {
        _ = self.named_framebuffer_read_buffer(self.framebuffers.binding(FramebufferTarget::Read), saved);
    }

    fn selection_to_change(&mut self, framebuffer: u32) -> Result<Selection> {
        self.outside_begin_end()?;
        let selection = match framebuffer {
            0 => Some(self.framebuffers.selection),
            name => self.framebuffer_named(name).map(|object| object.lock().selection),
        };
        selection.ok_or_else(|| invalid_operation!("{framebuffer} is not the name of a framebuffer object"))
    }

    fn select(&mut self, framebuffer: u32, new: Selection) {
        let old = match self.framebuffer_named(framebuffer) {
            Some(object) => std::mem::replace(&mut object.lock().selection, new),
            None => std::mem::replace(&mut self.framebuffers.selection, new),
        };
        self.touch_shared(old.draw != new.draw, Dirty::ATTACHMENTS);
    }

    fn check_exists(&self, framebuffer: u32, target: FramebufferTarget, buffer: ColorBuffer, planes: Planes) -> Result {
        let config = self.framebuffers.drawable(target).map_or(self.config, |drawable| drawable.config());
        match (framebuffer, buffer.attachment()) {
            _ if buffer == ColorBuffer::None => Ok(()),
            (0, None) if self.profile_bit() != 0 && !planes.intersects(Planes::FRONT | Planes::BACK) => {
                Err(invalid_operation!("{buffer}: {} has no auxiliary buffers", self.options))
            }
            (0, None) if config.planes().intersects(planes) => Ok(()),
            (0, None) => Err(invalid_operation!("{buffer}: this drawable {}", config.why_absent(planes))),
            (0, Some(_)) => {
                Err(invalid_operation!("{buffer}: a drawable has no attachments; bind a framebuffer object"))
            }
            (_, Some(0..SLOTS)) => Ok(()),
            (_, Some(_)) => Err(invalid_operation!("{buffer}: GL_MAX_COLOR_ATTACHMENTS is {SLOTS}")),
            (_, None) => Err(invalid_operation!("{buffer}: framebuffer object {framebuffer} has only attachments")),
        }
    }
}
