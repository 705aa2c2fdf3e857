//! What CAD and modelling programs redraw a part of a window with: `KTX_buffer_region` and `WIN_swap_hint`.
//!
//! Both belong to the drawable, and copy on the device in its own formats, past every test and mask.

use crate::Rect;
use crate::gl::drawable::{Buffers, Config, Drawable, Planes};
use crate::gl::framebuffer::FramebufferTarget;
use crate::gl::names::Names;
use crate::gl::pixels::read::rect_size;
use crate::gl::{Context, Result};
use crate::gpu::{Aspect, Blit, ImageDescription, Recorder, Subimage};

/// With more hints than this, swapping everything is quicker.
const MOST_HINTS: usize = 256;

gl_enum! {
    /// The buffer that a region saves. Of a stereo drawable it saves both eyes.
    pub enum RegionBuffer: "a kind of buffer region" {
        Front = GL_KTX_FRONT_REGION,
        Back = GL_KTX_BACK_REGION,
        Depth = GL_KTX_Z_REGION,
        Stencil = GL_KTX_STENCIL_REGION,
    }
}

impl RegionBuffer {
    fn planes(self, config: Config) -> Planes {
        match self {
            Self::Front => config.planes() & Planes::FRONT,
            Self::Back => config.planes() & Planes::BACK,
            Self::Depth | Self::Stencil => Planes::empty(),
        }
    }

    fn aspect(self) -> Aspect {
        match self {
            Self::Front | Self::Back => Aspect::Color,
            Self::Depth => Aspect::Depth,
            Self::Stencil => Aspect::Stencil,
        }
    }

    /// Its images, with `image_of` for those of planes.
    fn images(self, config: Config, buffers: &Buffers, image_of: fn(&Buffers, Planes) -> Subimage) -> Vec<Subimage> {
        match self.aspect() {
            Aspect::Color => self.planes(config).into_iter().map(|plane| image_of(buffers, plane)).collect(),
            _ => buffers.depth_stencil().into_iter().collect(),
        }
    }
}

struct Region {
    buffer: RegionBuffer,
    /// One for each of the buffer's images, with the size that the drawable had at the last read.
    copies: Vec<Subimage>,
    /// Around all that has been read into them.
    saved: Rect,
}

/// What a drawable keeps for these extensions.
#[derive(Default)]
pub(in crate::gl) struct Workstation {
    regions: Names<Region>,
    hints: Vec<Rect>,
}

impl Workstation {
    /// Copies what the hints name to the front, and forgets them. Returns false if all of the back is to be swapped.
    pub fn swap_hinted(&mut self, config: Config, buffers: &mut Buffers, recorder: &mut Recorder) -> Result<bool> {
        let (hints, bounds) = (std::mem::take(&mut self.hints), buffers.bounds());
        if hints.is_empty() || hints.len() > MOST_HINTS || hints.iter().any(|hint| hint.intersection(bounds) == bounds)
        {
            return Ok(false);
        }
        buffers.draw_to(recorder, RegionBuffer::Front.planes(config), false);
        for back in RegionBuffer::Back.planes(config) {
            let (source, target) = (buffers.samples_of(back), buffers.attachment(back.exchanged()));
            for area in hints.iter().map(|hint| hint.intersection(bounds)).filter(|area| !area.is_empty()) {
                match source.samples() {
                    1 => recorder.copy_area(&source, &target, area),
                    _ => recorder.blit(&Blit::exact(&source, area, &target, area, Aspect::Color))?,
                }
            }
        }
        Ok(true)
    }
}

fn no_region(name: u32) -> crate::Error {
    invalid_value!("{name} is not a buffer region of this drawable")
}

impl Context {
    fn workstation_drawable(&self) -> Result<Drawable> {
        self.outside_begin_end()?;
        let drawable = self.framebuffers.drawable(FramebufferTarget::Draw).cloned();
        drawable.ok_or_else(|| invalid_operation!("the context has no drawable"))
    }

    /// `glAddSwapHintRectWIN`: the next swap brings only this area, and those of other such calls, to the front.
    pub fn add_swap_hint_rect(&mut self, area: Rect) -> Result {
        let drawable = self.workstation_drawable()?;
        rect_size(area)?;
        let hints = &mut drawable.workstation().hints;
        if hints.len() <= MOST_HINTS {
            hints.push(area);
        }
        Ok(())
    }

    /// `glNewBufferRegion`: the name of a new region, which any context on this drawable can use.
    pub fn new_buffer_region(&mut self, buffer: RegionBuffer) -> Result<u32> {
        let drawable = self.workstation_drawable()?;
        let config = drawable.config();
        let exists = match buffer {
            RegionBuffer::Front => true,
            RegionBuffer::Back => config.double_buffered,
            RegionBuffer::Depth => config.depth,
            RegionBuffer::Stencil => config.stencil,
        };
        if !exists {
            return Err(invalid_operation!("{buffer}: the drawable has no such buffer"));
        }
        let regions = &mut drawable.workstation().regions;
        let name = regions.reserve();
        regions.insert(name, Region { buffer, copies: Vec::new(), saved: Rect::EMPTY });
        Ok(name)
    }

    /// `glDeleteBufferRegion`. An unknown name is passed over.
    pub fn delete_buffer_region(&mut self, name: u32) -> Result {
        self.workstation_drawable()?.workstation().regions.remove(name);
        Ok(())
    }

    /// `glReadBufferRegion`: saves `area`. What was saved of other areas stays, unless the drawable's size has changed.
    pub fn read_buffer_region(&mut self, name: u32, area: Rect) -> Result {
        command!(self.read_buffer_region(name, area));
        self.with_region(name, area, |region, config, buffers, recorder| {
            let (sources, area) =
                (region.buffer.images(config, buffers, Buffers::samples_of), area.intersection(buffers.bounds()));
            let flat = |image: &Subimage| ImageDescription { layers: 1, ..*image.image.description() };
            if !region.copies.iter().map(flat).eq(sources.iter().map(flat)) {
                let copies = sources.iter().map(|source| Ok(recorder.gpu().create_image(flat(source))?.subimage(0, 0)));
                (region.copies, region.saved) = (copies.collect::<Result<_>>()?, Rect::EMPTY);
            }
            for (source, copy) in sources.iter().zip(&region.copies).filter(|_| !area.is_empty()) {
                recorder.blit(&Blit::exact(source, area, copy, area, region.buffer.aspect()))?;
                region.saved = region.saved.union(area);
            }
            Ok(())
        })
    }

    /// `glDrawBufferRegion`: puts what was saved of `area` back, with its lower left corner at (`x`, `y`).
    pub fn draw_buffer_region(&mut self, name: u32, area: Rect, x: i32, y: i32) -> Result {
        command!(self.draw_buffer_region(name, area, x, y));
        self.with_region(name, area, |region, config, buffers, recorder| {
            let from = area.intersection(region.saved);
            if from.is_empty() {
                return Ok(());
            }
            let moved = |start: i32, from: i32, first: i32| start.saturating_add_unsigned(from.abs_diff(first));
            let to = Rect { x: moved(x, from.x, area.x), y: moved(y, from.y, area.y), ..from };
            let clip = to.intersection(buffers.bounds());
            buffers.draw_to(recorder, region.buffer.planes(config), clip == buffers.bounds());
            let targets = region.buffer.images(config, buffers, Buffers::attachment);
            for (copy, target) in region.copies.iter().zip(&targets).filter(|_| !clip.is_empty()) {
                recorder.blit(&Blit { clip, ..Blit::exact(copy, from, target, to, region.buffer.aspect()) })?;
            }
            Ok(())
        })
    }

    fn with_region(
        &mut self,
        name: u32,
        area: Rect,
        work: impl FnOnce(&mut Region, Config, &mut Buffers, &mut Recorder) -> Result,
    ) -> Result {
        let drawable = self.workstation_drawable()?;
        rect_size(area)?;
        drawable.with_buffers(&mut self.recorder, |buffers, recorder| {
            let regions = &mut drawable.workstation().regions;
            work(regions.get_mut(name).ok_or_else(|| no_region(name))?, drawable.config(), buffers, recorder)
        })?
    }
}
