//! Draws all of a drawable's buffers as one picture: a grid of small ones with labels.

use wgpu::util::DeviceExt;

use crate::Rect;
use crate::gpu::execute::encode::operations;
use crate::gpu::present::lettering::{self, Canvas};
use crate::gpu::{Aspect, Blit, DeviceError, Format, Gpu, ImageDescription, PassEnd, Recorder, Subimage};
use crate::shader::text::wgsl;

const BACKGROUND: [u8; 4] = [40, 40, 46, 255];
const FRAME: [u8; 4] = [96, 96, 104, 255];
const NAME: [u8; 4] = [230, 230, 230, 255];
const DRAWN: [u8; 4] = [255, 160, 0, 255];
const READ: [u8; 4] = [0, 200, 255, 255];

/// In pixels at zoom 1: the room for two frames and a gap on each side of a picture, and for a line above and below it.
const MARGIN: i32 = 4;
const LINE: i32 = lettering::HEIGHT + 3;

/// What an image holds. The numbers are those of `shaders/grid.wgsl`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Values {
    Colors = 0,
    Indices = 1,
    Depths = 2,
    Stencil = 3,
}

/// One buffer.
pub(crate) struct Cell {
    pub name: &'static str,
    /// Single-sampled, and at least as large as the grid.
    pub source: Subimage,
    pub values: Values,
    pub is_drawn: bool,
    pub is_read: bool,
}

/// Where the pictures go.
struct Layout {
    zoom: i32,
    pictures: Vec<Rect>,
}

impl Layout {
    /// The arrangement with the largest pictures. With `pairs`, no row ends between a left and a right plane.
    fn new(count: i32, size: Rect, pairs: bool) -> Self {
        let zoom = (size.width.min(2 * size.height) / 500).clamp(1, 4);
        let (side, above) = (MARGIN * zoom, (MARGIN + LINE) * zoom);
        let arrange = |columns: i32| {
            let rows = (count + columns - 1) / columns;
            let room = [size.width / columns - 2 * side, size.height / rows - 2 * above].map(|room| room.max(0));
            let width = room[0].min(room[1] * size.width / size.height);
            (width, std::cmp::Reverse(columns), rows)
        };
        let choices = (1..=count).filter(|columns| !pairs || columns % 2 == 0).map(arrange);
        let (width, std::cmp::Reverse(columns), rows) = choices.max().unwrap_or_else(|| arrange(1));
        let height = width * size.height / size.width;
        let step = [width + 2 * side, height + 2 * above];
        let (left, top) = ((size.width - columns * step[0]) / 2, (size.height + rows * step[1]) / 2);
        let place = |index| {
            let (column, row) = (index % columns, index / columns);
            Rect::new(left + column * step[0] + side, top - (row + 1) * step[1] + above, width, height)
        };
        Self { zoom, pictures: (0..count).map(place).collect() }
    }

    /// All but the pictures.
    fn labels(&self, cells: &[Cell], size: Rect) -> Canvas {
        let (zoom, mut canvas) = (self.zoom, Canvas::new(size, BACKGROUND));
        for (cell, &Rect { x, y, width, height }) in cells.iter().zip(&self.pictures) {
            let around = |by: i32| Rect::new(x - by, y - by, width + 2 * by, height + 2 * by);
            let line = |x: i32, y: i32, end: i32| Rect::between(x, y, end, y + lettering::HEIGHT * zoom);
            let (below, end) = (y - (MARGIN + lettering::HEIGHT) * zoom, x + width + MARGIN * zoom);
            canvas.write(cell.name, line(x, y + height + MARGIN * zoom, end), zoom, NAME);
            if cell.is_read {
                let start = x + i32::from(cell.is_drawn) * 5 * lettering::ADVANCE * zoom;
                canvas.write("READ", line(start, below, end), zoom, READ);
                canvas.fill(around(2 * zoom), READ);
            }
            if cell.is_drawn {
                canvas.write("DRAW", line(x, below, end), zoom, DRAWN);
            }
            canvas.fill(around(zoom), if cell.is_drawn { DRAWN } else { FRAME });
        }
        canvas
    }
}

#[derive(Default)]
pub(crate) struct Grid {
    pipelines: Option<(wgpu::ComputePipeline, wgpu::RenderPipeline)>,
    /// The picture, and the marks of the labels that it has.
    picture: Option<(Subimage, Vec<[bool; 2]>)>,
}

impl Grid {
    /// Submits the recorder's commands, then draws buffers of `size` into a picture of that size.
    pub fn draw(
        &mut self,
        recorder: &mut Recorder,
        cells: &[Cell],
        size: Rect,
        pairs: bool,
        palette: &[[u8; 3]; 256],
    ) -> Result<Subimage, DeviceError> {
        let layout = Layout::new(cells.len() as i32, size, pairs);
        let marks: Vec<_> = cells.iter().map(|cell| [cell.is_drawn, cell.is_read]).collect();
        let (picture, labelled) = match self.picture.take().filter(|(picture, _)| picture.bounds() == size) {
            Some(kept) => kept,
            None => {
                let description = ImageDescription::flat(Format::Rgba8, size.width as u32, size.height as u32);
                (recorder.gpu.create_image(description)?.subimage(0, 0), Vec::new())
            }
        };
        if labelled != marks {
            recorder.upload(&picture, Aspect::Color, size, layout.labels(cells, size).pixels.as_flattened())?;
        }
        recorder.submit(PassEnd::Flush);
        let gpu = &recorder.gpu;
        let commands = gpu.attempt(|_| self.encode(gpu, cells, &layout, &picture, palette))?;
        gpu.submit(commands);
        Ok(self.picture.insert((picture, marks)).0.clone())
    }

    fn encode(
        &mut self,
        gpu: &Gpu,
        cells: &[Cell],
        layout: &Layout,
        picture: &Subimage,
        palette: &[[u8; 3]; 256],
    ) -> wgpu::CommandBuffer {
        let (device, size) = (&gpu.0.device, picture.bounds());
        let (measure, shrink) = self.pipelines.get_or_insert_with(|| pipelines(gpu));
        let buffer = |words: &[u32], usage| {
            let contents = bytemuck::cast_slice(words);
            device.create_buffer_init(&wgpu::util::BufferInitDescriptor { label: None, contents, usage })
        };
        let colors = palette.iter().map(|&[red, green, blue]| u32::from_le_bytes([red, green, blue, 255]));
        let mut words: Vec<u32> = [size.width as u32, size.height as u32, 0, 0].into_iter().chain(colors).collect();
        for (cell, area) in cells.iter().zip(&layout.pictures) {
            words.extend([area.x, area.y, area.width, area.height, cell.values as i32, 0, 0, 0].map(|it| it as u32));
        }
        let grid = buffer(&words, wgpu::BufferUsages::STORAGE);
        let range = buffer(&[1_f32.to_bits(), 0], wgpu::BufferUsages::STORAGE);
        let bind = |layout, cell: &Cell| {
            let view = cell.source.image.view(cell.source.loading_key(Aspect::Color));
            let source = wgpu::BindingResource::TextureView(&view);
            gpu.bind(&layout, [grid.as_entire_binding(), range.as_entire_binding(), source])
        };

        let mut encoder = device.create_command_encoder(&Default::default());
        if let Some(depth) = cells.iter().find(|cell| cell.values == Values::Depths) {
            let mut pass = encoder.begin_compute_pass(&Default::default());
            pass.set_pipeline(measure);
            pass.set_bind_group(0, &bind(measure.get_bind_group_layout(0), depth), &[]);
            pass.dispatch_workgroups((size.width as u32).div_ceil(64), 1, 1);
        }
        let (view, ops) = (picture.attachment(), operations(None));
        let color = wgpu::RenderPassColorAttachment { view: &view, depth_slice: None, resolve_target: None, ops };
        let mut pass = encoder
            .begin_render_pass(&wgpu::RenderPassDescriptor { color_attachments: &[Some(color)], ..Default::default() });
        pass.set_pipeline(shrink);
        for (index, (cell, area)) in (0..).zip(cells.iter().zip(&layout.pictures)).filter(|(_, it)| !it.1.is_empty()) {
            pass.set_scissor_rect(area.x as u32, area.y as u32, area.width as u32, area.height as u32);
            pass.set_bind_group(0, &bind(shrink.get_bind_group_layout(0), cell), &[]);
            pass.draw(0..3, index..index + 1);
        }
        drop(pass);
        encoder.finish()
    }
}

fn pipelines(gpu: &Gpu) -> (wgpu::ComputePipeline, wgpu::RenderPipeline) {
    let module = &gpu.wgsl(wgsl!("grid.wgsl").to_owned());
    let measure = gpu.0.device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
        label: None,
        layout: None,
        module,
        entry_point: None,
        compilation_options: Default::default(),
        cache: None,
    });
    (measure, gpu.covering_pipeline(module, None, Format::Rgba8.to_wgpu()))
}

impl Recorder {
    /// The depths or stencil values of an image's first samples, in a scratch image that any shader can read.
    pub fn as_floats(&mut self, source: &Subimage, aspect: Aspect) -> Result<Subimage, DeviceError> {
        let area = source.bounds();
        let floats = self.scratch(Format::R32Float, area.width as u32, area.height as u32)?;
        self.blit(&Blit::exact(source, area, &floats, area, aspect))?;
        Ok(floats)
    }
}
