//! Rectangles in window space: the geometry of clears, blits, bitmaps and pixel rectangles.

use std::sync::Arc;

use relicgl_compiler::slot::attribute;

use crate::Rect;
use crate::gpu::{DeviceError, DrawState, Filter, Recorder, Setup};
use crate::shader::{ImageRole, slots};

/// Edges are left, bottom, right and top; the wrong way round, they mirror the image.
#[derive(Clone, Copy)]
pub(crate) struct Rectangle {
    pub window: [f32; 4],
    pub image: [f32; 4],
    pub depth: f32,
}

impl Rectangle {
    pub fn plain(area: Rect, depth: f32) -> Self {
        Self { window: area.edges(), image: area.edges(), depth }
    }

    /// The pixels whose centres it covers.
    pub(in crate::gpu) fn pixels(&self) -> Rect {
        // The limit keeps the difference of two edges in range.
        let [a, b, c, d] = self.window.map(|edge| (edge - 0.5).ceil().clamp(-1e9, 1e9) as i32);
        Rect::between(a.min(c), b.min(d), a.max(c), b.max(d))
    }

    /// Where a window coordinate lies in the image, along an axis. `lean` settles centres that fall between two texels.
    fn image_at(&self, axis: usize, window: i32, lean: f64) -> f32 {
        let [start, end, first, last] =
            [self.window[axis], self.window[axis + 2], self.image[axis], self.image[axis + 2]].map(f64::from);
        let scale = (last - first) / (end - start);
        (first + (f64::from(window) - start) * scale + lean.copysign(scale)) as f32
    }
}

impl Recorder {
    /// Draws with a state whose vertex stage is the window's. `attribute` gives the other values that it reads.
    /// If the state has objects, `object` was added since the last [`Recorder::make_room`].
    pub fn draw_rectangle(
        &mut self,
        state: &Arc<DrawState>,
        object: u32,
        rectangle: &Rectangle,
        attribute: impl Fn(usize) -> [f32; 4],
    ) -> Result<(), DeviceError> {
        let area = rectangle.pixels().intersection(state.scissor());
        if area.is_empty() {
            return Ok(());
        }
        let shader = &state.pipeline.shader;
        let filters = shader.image.is_some_and(|image| matches!(image.role, ImageRole::Color(_, Filter::Linear)));
        let lean = if filters { 0.0 } else { 1.0 / 512.0 };
        let columns = [area.x, area.right()].map(|x| (x as f32, rectangle.image_at(0, x, lean)));
        let rows = [area.y, area.top()].map(|y| (y as f32, rectangle.image_at(1, y, lean)));

        let (inputs, stride) = (state.pipeline.inputs, state.pipeline.stride);
        let (first, words) = self.add_vertices(state, 4)?;
        for (corner, vertex) in words.chunks_exact_mut(stride).enumerate() {
            let ((x, s), (y, t)) = (columns[corner % 2], rows[corner / 2]);
            for (slot, value) in slots(inputs).zip(vertex.as_chunks_mut::<4>().0) {
                *value = bytemuck::cast(match slot {
                    attribute::POSITION => [x, y, rectangle.depth, 1.0],
                    attribute::IMAGE_COORD => [s, t, 0.0, 0.0],
                    _ => attribute(slot),
                });
            }
            vertex[stride - 1] = object;
        }
        let bounds = if self.wants_bounds(state) && state.values.sight.is_none() { area } else { state.scissor() };
        self.draw(state, bounds, Some(object), |indices| {
            indices.extend([0, 1, 2, 2, 1, 3].map(|corner| first + corner))
        });
        Ok(())
    }

    /// Draws one rectangle of one colour, with a setup that has no objects.
    pub fn fill(&mut self, setup: Setup, rectangle: &Rectangle, color: [f32; 4]) -> Result<(), DeviceError> {
        if setup.target == crate::gpu::Target::default() {
            return Ok(());
        }
        self.make_room();
        let state = self.share(setup);
        self.draw_rectangle(&state, 0, rectangle, |_| color)
    }
}
