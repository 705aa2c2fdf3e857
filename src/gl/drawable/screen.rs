//! Showing a drawable: swaps, flushes, and what its window gets.

use std::sync::Arc;

use super::eyes::Eyes;
use super::{Drawable, Planes};
use crate::ColorBuffer;
use crate::gl::Result;
use crate::gpu::{
    Aspect, Cell, Frame, FrameReader, Grid, Occasion, PassEnd, Picture, Presenter, Recorder, SetupError, Showing,
    StereoMode, Subimage, Values, View, Window,
};

const PLANE_NAMES: [&str; 8] = ["FRONT LEFT", "FRONT RIGHT", "BACK LEFT", "BACK RIGHT", "AUX0", "AUX1", "AUX2", "AUX3"];

/// How the buffers are shown.
pub(super) struct Screen {
    pub window: Option<Window>,
    /// These two serve those who ask for a picture. The window has its own.
    presenter: Presenter,
    reader: Option<FrameReader>,
    pub eyes: Eyes,
    pub interval: u32,
    pub palette: Arc<[[u8; 3]; 256]>,
    frames: u64,
    has_swapped: bool,
    pub latest: Option<Shown>,
    /// Present while all planes are shown.
    grid: Option<Grid>,
    /// What the last context to flush was drawing to and reading from.
    selected: [Planes; 2],
}

#[derive(Clone)]
pub(super) enum Shown {
    Eyes([Subimage; 2]),
    /// The grid, or one plane, with no stereo and no palette.
    Image(Subimage),
}

impl Screen {
    pub fn new() -> Self {
        Self {
            window: None,
            presenter: Presenter::default(),
            reader: None,
            eyes: Eyes::default(),
            interval: 1,
            palette: Arc::new(std::array::from_fn(|index| [index as u8; 3])),
            frames: 0,
            has_swapped: false,
            latest: None,
            grid: None,
            selected: [Planes::empty(); 2],
        }
    }
}

impl Drawable {
    /// Gives the drawable a window.
    #[doc(hidden)]
    pub fn show_in(&self, mut showing: Showing) -> std::result::Result<(), SetupError> {
        showing.has_alpha &= self.0.config.alpha;
        self.0.screen.lock().window = Some(Window::new(&self.0.gpu, showing)?);
        Ok(())
    }

    /// Sets how many refreshes of the display a swap waits for, from 0 to 8. It starts as 1.
    pub fn set_swap_interval(&self, interval: u32) {
        self.0.screen.lock().interval = interval.min(8);
    }

    /// Sets the colours that a colour-index drawable shows, from index 0 on. There are 256, which start as greys.
    pub fn set_palette(&self, colors: &[[u8; 3]]) {
        Arc::make_mut(&mut self.0.screen.lock().palette)
            .iter_mut()
            .zip(colors)
            .for_each(|(entry, color)| *entry = *color);
        self.0.buffers.lock().front_changed = true;
    }

    /// How many frames have been shown, by swaps and by flushes of the front buffers.
    pub fn presented_frames(&self) -> u64 {
        self.0.screen.lock().frames
    }

    /// Shows a labelled grid of all colour planes, depth and stencil in place of the front buffers, or stops doing so.
    ///
    /// A swap shows the buffers as they are just before it. Until the first swap, a flush that follows drawing to any
    /// buffer is a frame too.
    pub fn set_planes_shown(&self, shown: bool) {
        let screen = &mut *self.0.screen.lock();
        screen.grid = shown.then(|| screen.grid.take().unwrap_or_default());
    }

    /// Swaps a drawable that no context has unflushed commands for. Otherwise use [`Context::swap_buffers`].
    ///
    /// [`Context::swap_buffers`]: crate::Context::swap_buffers
    pub fn swap_buffers(&self) -> Result {
        self.swap(&mut Recorder::new(&self.0.gpu))
    }

    /// Shows the latest frame again, with the present stereo mode and screen position. It does not count as a frame,
    /// and any thread may call it while another draws.
    pub fn redisplay(&self) {
        self.show_latest(&self.0.screen.lock(), Occasion::Flush);
    }

    /// The front buffers as a window would show them, with all that has been flushed or swapped.
    pub fn snapshot(&self) -> Result<Picture> {
        let screen = &mut *self.0.screen.lock();
        let view = View { marks: None, ..self.as_shown(screen)? };
        Ok(screen.presenter.picture(&self.0.gpu, &view)?)
    }

    /// Hands one buffer as it is, or else what a window would show, to `take`. Only flushed commands are in it.
    #[doc(hidden)]
    pub fn read_frame<T>(
        &self,
        buffer: Option<ColorBuffer>,
        keeps_alpha: bool,
        take: impl FnOnce(&Frame<'_>) -> T,
    ) -> Result<T> {
        let (gpu, screen) = (&self.0.gpu, &mut *self.0.screen.lock());
        let mut view = match buffer.map(ColorBuffer::read_plane) {
            Some(plane) if !self.0.config.planes().contains(plane) => {
                return Err(invalid_operation!("this drawable {}", self.0.config.why_absent(plane)));
            }
            Some(plane) => {
                let recorder = &mut Recorder::new(gpu);
                let image = self.with_buffers(recorder, |buffers, recorder| buffers.read_from(recorder, plane))??;
                recorder.submit(PassEnd::Read);
                View { marks: None, ..self.view(screen, Shown::Image(image), None) }
            }
            None => self.as_shown(screen)?,
        };
        view.has_alpha = keeps_alpha && self.0.config.alpha;
        let reader = screen.reader.get_or_insert_with(|| FrameReader::new(gpu));
        Ok(reader.read(gpu, &mut screen.presenter, &view, &|| {}, take)?)
    }

    fn as_shown(&self, screen: &mut Screen) -> Result<View> {
        let recorder = &mut Recorder::new(&self.0.gpu);
        let shown = match &screen.latest {
            // The buffers have been swapped since.
            Some(grid @ Shown::Image(_)) if screen.grid.is_some() => grid.clone(),
            _ => match self.draw_grid(screen, recorder)? {
                Some(grid) => grid,
                None => self.front(recorder, PassEnd::Read)?,
            },
        };
        Ok(self.view(screen, shown, None))
    }

    /// Hands on what the front buffers show in `mode`, with all that has been flushed or swapped.
    pub(crate) fn with_front<T>(&self, mode: StereoMode, show: impl FnOnce(&mut Presenter, &View) -> T) -> Result<T> {
        let screen = &mut *self.0.screen.lock();
        let shown = self.front(&mut Recorder::new(&self.0.gpu), PassEnd::Read)?;
        let view = self.view(screen, shown, Some(mode));
        Ok(show(&mut screen.presenter, &view))
    }

    /// Tells the grid which planes to mark as drawn to and as read.
    pub(in crate::gl) fn note_selection(&self, draw: Planes, read: Planes) {
        self.0.screen.lock().selected = [draw, read];
    }

    /// Submits the recorder's commands, and shows the front buffers if they have changed.
    pub(in crate::gl) fn flush(&self, recorder: &mut Recorder) -> Result {
        let screen = &mut *self.0.screen.lock();
        // A program that forgets to swap is one of those that the grid is for.
        let any_counts = screen.grid.is_some() && !screen.has_swapped;
        let mut buffers = self.0.buffers.lock();
        let changed = std::mem::take(&mut buffers.front_changed) | (any_counts && buffers.any_changed);
        // The next draw must be noticed too.
        buffers.moved |= changed;
        buffers.any_changed &= !(changed && any_counts);
        drop(buffers);
        if !changed {
            recorder.submit(PassEnd::Flush);
            return Ok(());
        }
        let shown = self.draw_grid(screen, recorder)?.map_or_else(|| self.front(recorder, PassEnd::Flush), Ok)?;
        self.present(screen, shown, Occasion::Flush);
        Ok(())
    }

    pub(in crate::gl) fn swap(&self, recorder: &mut Recorder) -> Result {
        if !self.0.config.double_buffered {
            return self.flush(recorder);
        }
        let screen = &mut *self.0.screen.lock();
        let grid = self.draw_grid(screen, recorder)?;
        self.with_buffers(recorder, |buffers, recorder| -> Result {
            #[cfg(feature = "period")]
            if self.workstation().swap_hinted(self.0.config, buffers, recorder)? {
                (buffers.front_changed, buffers.moved) = (false, true);
                return Ok(());
            }
            buffers.swap(recorder);
            buffers.front_changed = false;
            Ok(())
        })??;
        let front = self.front(recorder, PassEnd::Swap)?;
        screen.has_swapped = true;
        self.present(screen, grid.unwrap_or(front), Occasion::Swap);
        Ok(())
    }

    /// Submits the recorder's commands, and returns the front buffers.
    fn front(&self, recorder: &mut Recorder, why: PassEnd) -> Result<Shown> {
        let right = if self.0.config.stereo { Planes::FRONT_RIGHT } else { Planes::FRONT_LEFT };
        let [left, right] = self.with_buffers(recorder, |buffers, recorder| {
            [Planes::FRONT_LEFT, right].map(|plane| buffers.read_from(recorder, plane))
        })?;
        let (left, right) = (left?, right?);
        recorder.submit(why);
        Ok(Shown::Eyes([left.for_eye(0), right.for_eye(1)]))
    }

    /// Submits the recorder's commands and draws the grid, if it is shown.
    fn draw_grid(&self, screen: &mut Screen, recorder: &mut Recorder) -> Result<Option<Shown>> {
        let Some(grid) = &mut screen.grid else { return Ok(None) };
        let (config, [draw, read]) = (self.0.config, screen.selected);
        let (cells, size) = self.with_buffers(recorder, |buffers, recorder| -> Result<_> {
            let mut cells = Vec::new();
            for plane in config.planes() {
                cells.push(Cell {
                    name: PLANE_NAMES[plane.bits().trailing_zeros() as usize],
                    source: buffers.read_from(recorder, plane)?,
                    values: if config.color_index { Values::Indices } else { Values::Colors },
                    is_drawn: draw.contains(plane),
                    is_read: read.contains(plane),
                });
            }
            for (exists, name, aspect, values) in [
                (config.depth, "DEPTH", Aspect::Depth, Values::Depths),
                (config.stencil, "STENCIL", Aspect::Stencil, Values::Stencil),
            ] {
                if let Some(image) = buffers.depth_stencil().filter(|_| exists) {
                    let source = recorder.as_floats(&image, aspect)?;
                    cells.push(Cell { name, source, values, is_drawn: false, is_read: false });
                }
            }
            Ok((cells, buffers.bounds()))
        })??;
        recorder.submit(PassEnd::Flush);
        let cells: Vec<_> = cells.into_iter().flat_map(|cell| for_eyes(cell, config.stereo)).collect();
        let pairs = cells.get(1).is_some_and(|cell| cell.name == PLANE_NAMES[1]);
        Ok(Some(Shown::Image(grid.draw(recorder, &cells, size, pairs, &screen.palette)?)))
    }

    fn present(&self, screen: &mut Screen, shown: Shown, occasion: Occasion) {
        screen.frames += 1;
        screen.latest = Some(shown);
        self.show_latest(screen, occasion);
        self.0.gpu.note_frame_shown(|| self.has_own_eyes());
    }
}

/// A buffer as the eyes see it. One that has been made stereo gets a cell for its right eye.
fn for_eyes(cell: Cell, is_stereo: bool) -> impl Iterator<Item = Cell> {
    let place = PLANE_NAMES[..4].iter().position(|&name| name == cell.name);
    let right = place.filter(|_| !is_stereo && cell.source.image.is_split());
    let right = right.map(|place| Cell { name: PLANE_NAMES[place + 1], source: cell.source.for_eye(1), ..cell });
    [Cell { source: cell.source.for_eye(place.unwrap_or(0) % 2), ..cell }].into_iter().chain(right)
}
