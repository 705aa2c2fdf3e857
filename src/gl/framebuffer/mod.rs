//! Framebuffers: the current drawables, framebuffer objects, and which of their buffers are drawn to and read.

pub(super) mod attachment;
mod blit;
pub(super) mod completeness;
pub(super) mod draw_buffer;
mod lending;
mod object;
mod range;
pub(super) mod renderbuffer;
mod resolve;
mod stand_in;

use self::draw_buffer::Selection;
pub(super) use self::object::FramebufferObject;
pub(super) use self::range::ColorRange;
use self::renderbuffer::Renderbuffer;
pub(super) use self::resolve::{DrawSurfaces, Surface};
use self::stand_in::StandIns;
use super::drawable::{Config, Drawable, Planes};
use super::names::Names;
use super::{Context, Dirty, Result};
use crate::Rect;

gl_enum! {
    /// What a framebuffer is bound for.
    pub enum FramebufferTarget: "a framebuffer target" {
        /// Binding sets both; other commands mean the draw framebuffer.
        Both = GL_FRAMEBUFFER,
        Draw = GL_DRAW_FRAMEBUFFER,
        Read = GL_READ_FRAMEBUFFER,
    }
}

impl FramebufferTarget {
    /// Into what is kept for drawing and for reading.
    fn index(self) -> usize {
        usize::from(self == Self::Read)
    }
}

pub(super) struct Framebuffers {
    /// Those that are not shared.
    objects: Names<FramebufferObject>,
    /// For drawing and for reading. `None` is the drawable.
    bindings: [Option<FramebufferObject>; 2],
    pub stand_ins: StandIns,
    drawables: [Option<Drawable>; 2],
    /// The drawables' draw and read buffers, and the configuration that they were last checked against.
    selection: Selection,
    selection_config: Config,
    has_had_drawable: bool,
    pub renderbuffer: Option<Renderbuffer>,
}

impl Framebuffers {
    pub fn new(config: Config) -> Self {
        Self {
            objects: Names::default(),
            bindings: [None, None],
            stand_ins: StandIns::default(),
            drawables: [None, None],
            selection: Selection::initial(config),
            selection_config: config,
            has_had_drawable: false,
            renderbuffer: None,
        }
    }

    pub fn binding(&self, target: FramebufferTarget) -> u32 {
        self.object(target).map_or(0, |object| object.name)
    }

    #[inline]
    pub fn drawable(&self, target: FramebufferTarget) -> Option<&Drawable> {
        self.drawables[target.index()].as_ref()
    }

    /// The draw drawable, told which of its planes are selected, for a flush or a swap.
    pub fn drawable_to_show(&self) -> Option<&Drawable> {
        let [draw, read] = &self.drawables;
        let drawn = self.selection(FramebufferTarget::Draw).draw.iter().map(|buffer| buffer.planes()).collect();
        let source = self.selection(FramebufferTarget::Read).read.read_plane();
        draw.as_ref().inspect(|it| it.note_selection(drawn, if read == draw { source } else { Planes::empty() }))
    }

    /// `None` while the drawable is bound.
    fn object(&self, target: FramebufferTarget) -> Option<&FramebufferObject> {
        self.bindings[target.index()].as_ref()
    }

    pub fn selection(&self, target: FramebufferTarget) -> Selection {
        self.object(target).map_or(self.selection, |object| object.lock().selection)
    }
}

impl Context {
    /// Runs `work` while reads come from a buffer of `drawable`.
    pub(super) fn reading<T>(
        &mut self,
        drawable: &Drawable,
        buffer: crate::ColorBuffer,
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let (read, it) = (FramebufferTarget::Read.index(), &mut self.framebuffers);
        let theirs = (it.bindings[read].take(), it.drawables[read].replace(drawable.clone()), it.selection.read);
        it.selection.read = buffer;
        let result = work(self);
        let it = &mut self.framebuffers;
        (it.bindings[read], it.drawables[read], it.selection.read) = theirs;
        result
    }

    /// Flushes, then draws to `draw` and reads from `read`. Without them only framebuffer objects can be used.
    ///
    /// The first drawable sets the viewport and the scissor box. A drawable may have other buffers than the context's
    /// configuration, but must be on the same device and agree with it about colour-index mode.
    pub fn make_current(&mut self, draw: Option<&Drawable>, read: Option<&Drawable>) -> Result {
        for drawable in draw.iter().chain(&read) {
            if !drawable.gpu().is(self.gpu()) {
                return Err(invalid_operation!("the drawable and the context are on different devices"));
            }
            if drawable.config().color_index != self.config.color_index {
                return Err(invalid_operation!("only one of the drawable and the context is in colour-index mode"));
            }
        }
        self.flush_commands()?;
        let framebuffers = &mut self.framebuffers;
        framebuffers.drawables = [draw.cloned(), read.cloned()];
        if let Some(drawable) = draw {
            // Initial values follow the drawable; a program's own choice is left alone.
            let old = std::mem::replace(&mut framebuffers.selection_config, drawable.config());
            if framebuffers.selection == Selection::initial(old) {
                framebuffers.selection = Selection::initial(drawable.config());
            }
            if !std::mem::replace(&mut framebuffers.has_had_drawable, true) {
                let (width, height) = drawable.size();
                self.state.scissor = Rect::sized(width, height);
                self.state.viewport.rect = self.state.scissor;
            }
        }
        self.take_up_eyes();
        self.touch(Dirty::STATE);
        Ok(())
    }
}
