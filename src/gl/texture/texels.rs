//! Writing and reading the texels of one image, whether the device holds them plainly or as blocks.

use super::storage::{Form, TextureImage};
use crate::Rect;
use crate::gl::Result;
use crate::gpu::{Aspect, Recorder, Subimage};
use crate::pixel::{BaseFormat, Content, PixelFormat, blocks, zeroed};

impl TextureImage {
    /// What pixels of this format fill, or are taken from.
    pub(super) fn contents(&self, format: PixelFormat) -> impl Iterator<Item = Content> + use<> {
        let (first, second) = match (self.form.format.base(), format) {
            (BaseFormat::DepthStencil, PixelFormat::DepthStencil) => (Content::Depth, Some(Content::Stencil)),
            (BaseFormat::DepthStencil | BaseFormat::Depth, _) => (Content::Depth, None),
            _ => (Content::of_texture(self.form.format, self.storage), None),
        };
        [first].into_iter().chain(second)
    }

    /// All of one slice, border included.
    pub(super) fn area(&self) -> Rect {
        let [width, height, _] = self.outer_size();
        Rect::sized(width, height)
    }

    /// Replaces `area` of slice `z` by tightly packed texels.
    pub(super) fn write(
        &mut self,
        recorder: &mut Recorder,
        content: Content,
        z: u32,
        area: Rect,
        texels: &[u8],
    ) -> Result {
        let (format, Some(slice)) = (self.form.format, self.slice(z)) else { return Ok(()) };
        if !format.has_blocks() {
            return Ok(recorder.upload(&slice, content.aspect(), area, texels)?);
        }
        let whole = whole_blocks(area).intersection(self.area());
        let encode = |texels| blocks::encode(format, texels, whole.width as u32, whole.height as u32);
        if whole == area {
            return self.write_blocks(recorder, area, z, &encode(texels)?);
        }
        let (old, pitch) = (self.read(recorder, content)?, 4 * self.area().width as usize);
        let old = &old[z as usize * pitch * self.area().height as usize..];
        let mut merged = zeroed(4 * whole.width as usize, whole.height as usize)?;
        let mut new_rows = texels.chunks_exact(4 * area.width as usize);
        for (y, row) in (whole.y..).zip(merged.chunks_exact_mut(4 * whole.width as usize)) {
            row.copy_from_slice(&old[y as usize * pitch + 4 * whole.x as usize..][..row.len()]);
            if let Some(new) = (y >= area.y).then(|| new_rows.next()).flatten() {
                row[4 * (area.x - whole.x) as usize..][..new.len()].copy_from_slice(new);
            }
        }
        self.write_blocks(recorder, whole, z, &encode(&merged)?)
    }

    /// Replaces `area`, which starts with a block and ends with one or with the image, in each layer from `first` on
    /// that there are blocks for.
    pub(super) fn write_blocks(&mut self, recorder: &mut Recorder, area: Rect, first: u32, given: &[u8]) -> Result {
        let Form { format, size, .. } = self.form;
        let [x, y, width, height] = [area.x, area.y, area.width, area.height].map(|it| it as u32);
        for (z, given) in (first..).zip(given.chunks_exact(blocks::size(format, width, height).max(1))) {
            let Some(slice) = self.slice(z).filter(|_| !area.is_empty()) else { break };
            let Some(kept) = &mut self.blocks else {
                recorder.upload(&slice, Aspect::Color, whole_blocks(area), given)?;
                continue;
            };
            recorder.upload(&slice, Aspect::Color, area, &blocks::decode(format, given, width, height)?)?;
            let layer = &mut kept[z as usize * blocks::size(format, size[0], size[1])..];
            blocks::replace(format, layer, size[0], [x, y], given, width);
        }
        Ok(())
    }

    /// Waits for all texels of an image that is not empty, and returns them tightly packed.
    pub(super) fn read(&self, recorder: &mut Recorder, content: Content) -> Result<Vec<u8>> {
        let [width, height, _] = self.outer_size();
        let format = self.form.format;
        if !format.has_blocks() {
            return read_slices(recorder, &self.slices(), content.aspect());
        }
        let all = self.read_blocks(recorder)?;
        let layers = all.chunks_exact(blocks::size(format, width, height));
        Ok(layers.map(|layer| blocks::decode(format, layer, width, height)).collect::<Result<Vec<_>>>()?.concat())
    }

    /// The blocks of a compressed image.
    pub(super) fn read_blocks(&self, recorder: &mut Recorder) -> Result<Vec<u8>> {
        self.blocks.clone().map_or_else(|| read_slices(recorder, &self.slices(), Aspect::Color), Ok)
    }
}

/// The smallest rectangle of blocks around `area`.
fn whole_blocks(area: Rect) -> Rect {
    const LOW_BITS: i32 = blocks::BLOCK as i32 - 1;
    let [left, bottom, right, top] =
        [area.x, area.y, area.right() + LOW_BITS, area.top() + LOW_BITS].map(|it| it & !LOW_BITS);
    Rect::between(left, bottom, right, top)
}

fn read_slices(recorder: &mut Recorder, slices: &[Subimage], aspect: Aspect) -> Result<Vec<u8>> {
    let Some(first) = slices.first() else { return Ok(Vec::new()) };
    let (format, area) = (first.format(), first.padded_bounds());
    let (row_bytes, rows) = (format.row_bytes(area.width as u32), format.rows(area.height as u32));
    let mut texels = zeroed(row_bytes, rows * slices.len())?;
    for (slice, out) in slices.iter().zip(texels.chunks_exact_mut(row_bytes * rows)) {
        recorder.read(slice, aspect, area, |bytes, stride| {
            for (y, row) in out.chunks_exact_mut(row_bytes).enumerate() {
                row.copy_from_slice(&bytes[y * stride..][..row_bytes]);
            }
        })?;
    }
    Ok(texels)
}
