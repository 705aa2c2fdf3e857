//! Random set-ups of the imaging subset in every pixel path, against the equations of OpenGL 2.1, section 3.6.5.

use fastrand::Rng;
use relicgl::PixelFormat::Rgba;
use relicgl::PixelType::{Float, UnsignedByte};
use relicgl::*;

use crate::common::*;

type Color = [f64; 4];

const WIDTH: usize = 7;
const HEIGHT: usize = 6;
const AREA: Rect = Rect::new(0, 0, WIDTH as i32, HEIGHT as i32);
const BINS: usize = 8;
const COMPONENTS: [ColorComponent; 4] =
    [ColorComponent::Red, ColorComponent::Green, ColorComponent::Blue, ColorComponent::Alpha];

/// Each base format, and which component of an entry stands for red, green, blue and alpha (tables 3.13 and 3.14).
const FORMATS: [(InternalFormat, [Option<usize>; 4]); 6] = [
    (InternalFormat::Alpha, [None, None, None, Some(3)]),
    (InternalFormat::Luminance, [Some(0), Some(0), Some(0), None]),
    (InternalFormat::LuminanceAlpha, [Some(0), Some(0), Some(0), Some(3)]),
    (InternalFormat::Intensity, [Some(0); 4]),
    (InternalFormat::Rgb, [Some(0), Some(1), Some(2), None]),
    (InternalFormat::Rgba, [Some(0), Some(1), Some(2), Some(3)]),
];

fn color(rng: &mut Rng, least: f32, greatest: f32) -> [f32; 4] {
    [(); 4].map(|()| least + rng.f32() * (greatest - least))
}

fn bytes(colors: &[[f32; 4]]) -> Vec<u8> {
    colors.as_flattened().iter().flat_map(|value| value.to_ne_bytes()).collect()
}

#[derive(Debug)]
struct Affine([f32; 4], [f32; 4]);

impl Affine {
    fn random(rng: &mut Rng) -> Self {
        Self(color(rng, 0.7, 1.2), color(rng, -0.1, 0.1))
    }

    fn of(&self, value: f64, i: usize) -> f64 {
        value * f64::from(self.0[i]) + f64::from(self.1[i])
    }
}

/// The entries of a table or a filter.
#[derive(Debug)]
struct Entries {
    format: usize,
    given: Vec<[f32; 4]>,
    conversion: Affine,
}

impl Entries {
    fn random(rng: &mut Rng, count: usize, least: f32, greatest: f32) -> Self {
        let given = (0..count).map(|_| color(rng, least, greatest)).collect();
        Self { format: rng.usize(..6), given, conversion: Affine::random(rng) }
    }

    fn get(&self, entry: usize, component: usize) -> Option<f64> {
        FORMATS[self.format].1[component].map(|i| self.conversion.of(self.given[entry][i].into(), i))
    }
}

#[derive(Debug)]
struct Filter {
    target: ConvolutionTarget,
    size: [usize; 2],
    /// Of a separable filter, the row and then the column.
    weights: Entries,
    mode: BorderMode,
    border: [f32; 4],
    after: Affine,
}

impl Filter {
    fn weight(&self, n: usize, m: usize, i: usize) -> Option<f64> {
        match self.target {
            ConvolutionTarget::Separable2D => Some(self.weights.get(n, i)? * self.weights.get(self.size[0] + m, i)?),
            _ => self.weights.get(m * self.size[0] + n, i),
        }
    }

    fn apply(&self, rows: &[Vec<Color>]) -> Vec<Vec<Color>> {
        let ([across, up], width, height) = (self.size, rows[0].len(), rows.len());
        let reduces = self.mode == BorderMode::Reduce;
        let [left, below] = self.size.map(|length| if reduces { 0 } else { length / 2 });
        let source = |x: usize, y: usize, i: usize| {
            let inside = (left..left + width).contains(&x) && (below..below + height).contains(&y);
            match inside || self.mode == BorderMode::Replicate {
                true => rows[y.saturating_sub(below).min(height - 1)][x.saturating_sub(left).min(width - 1)][i],
                false => self.border[i].into(),
            }
        };
        let component = |x, y, i| {
            let taps = (0..across * up).map(|at| (at % across, at / across));
            let sum: Option<f64> = taps.map(|(n, m)| Some(source(x + n, y + m, i) * self.weight(n, m, i)?)).sum();
            self.after.of(sum.unwrap_or_else(|| source(x + across / 2, y + up / 2, i)), i)
        };
        let (width, height) = if reduces { (width + 1 - across, height + 1 - up) } else { (width, height) };
        (0..height).map(|y| (0..width).map(|x| [0, 1, 2, 3].map(|i| component(x, y, i))).collect()).collect()
    }
}

#[derive(Debug)]
struct Setup {
    first: Affine,
    tables: [Option<Entries>; 3],
    filter: Option<Filter>,
    matrix: Option<([[f32; 4]; 4], Affine)>,
}

/// What the model expects of a transfer.
struct Outcome {
    rows: Vec<Vec<Color>>,
    histogram: [[u32; 4]; BINS],
    /// Some value lay so near the middle of two entries that rounding may choose either.
    is_doubtful: bool,
}

impl Setup {
    fn random(rng: &mut Rng) -> Self {
        use ConvolutionTarget::*;
        let target = [Convolution1D, Convolution2D, Convolution2D, Separable2D][rng.usize(..4)];
        let size = [rng.usize(1..5), if target == Convolution1D { 1 } else { rng.usize(1..5) }];
        let (count, largest) = match target {
            Separable2D => (size[0] + size[1], 0.6),
            _ => (size[0] * size[1], 2.0 / (size[0] * size[1]) as f32),
        };
        let filter = Filter {
            target,
            size,
            weights: Entries::random(rng, count, -0.2 * largest, largest),
            mode: [BorderMode::Reduce, BorderMode::Constant, BorderMode::Replicate][rng.usize(..3)],
            border: color(rng, -0.5, 1.5),
            after: Affine::random(rng),
        };
        Self {
            first: Affine::random(rng),
            tables: [4, 16, 32].map(|count| (rng.u8(..3) == 0).then(|| Entries::random(rng, count, 0.0, 1.0))),
            filter: (rng.u8(..4) > 0).then_some(filter),
            matrix: rng.bool().then(|| ([(); 4].map(|()| color(rng, -0.2, 0.7)), Affine::random(rng))),
        }
    }

    fn load(&self, gl: &mut Context) -> Result {
        use PixelTransferParameter::*;
        let Affine([r, g, b, a], [red, green, blue, alpha]) = self.first;
        let scales = [RedScale(r), GreenScale(g), BlueScale(b), AlphaScale(a)];
        for parameter in scales.into_iter().chain([RedBias(red), GreenBias(green), BlueBias(blue), AlphaBias(alpha)]) {
            gl.pixel_transfer(parameter)?;
        }
        let targets = [ColorTableTarget::Color, ColorTableTarget::PostConvolution, ColorTableTarget::PostColorMatrix];
        for (target, table) in targets.into_iter().zip(&self.tables) {
            let Some(Entries { format, given, conversion }) = table else { continue };
            gl.color_table_parameter(target, ColorTableParameter::Scale(conversion.0))?;
            gl.color_table_parameter(target, ColorTableParameter::Bias(conversion.1))?;
            gl.color_table(target, FORMATS[*format].0, given.len() as u32, Rgba, Float, &bytes(given))?;
            gl.enable(u32::from(target).try_into()?)?;
        }
        if let Some(Filter { target, size, weights, mode, border, after }) = &self.filter {
            use ConvolutionParameter as P;
            let Affine(scale, bias) = weights.conversion;
            for parameter in [P::BorderMode(*mode), P::BorderColor(*border), P::FilterScale(scale), P::FilterBias(bias)]
            {
                gl.convolution_parameter(*target, parameter)?;
            }
            let (format, given, lengths) = (FORMATS[weights.format].0, bytes(&weights.given), size.map(|it| it as u32));
            match target {
                ConvolutionTarget::Separable2D => {
                    gl.separable_filter(format, lengths, Rgba, Float, &given, &given[16 * size[0]..])?
                }
                _ => gl.convolution_filter(*target, format, lengths, Rgba, Float, &given)?,
            }
            for (i, component) in COMPONENTS.into_iter().enumerate() {
                gl.pixel_transfer(PostConvolutionScale(component, after.0[i]))?;
                gl.pixel_transfer(PostConvolutionBias(component, after.1[i]))?;
            }
            gl.enable(u32::from(*target).try_into()?)?;
        }
        if let Some((columns, after)) = &self.matrix {
            gl.load_matrix(columns.as_flattened().try_into().unwrap())?;
            for (i, component) in COMPONENTS.into_iter().enumerate() {
                gl.pixel_transfer(PostColorMatrixScale(component, after.0[i]))?;
                gl.pixel_transfer(PostColorMatrixBias(component, after.1[i]))?;
            }
        }
        gl.histogram(BINS as u32, InternalFormat::Rgba, false)?;
        gl.minmax(InternalFormat::Rgba, false)?;
        gl.enable(Capability::Histogram)?;
        gl.enable(Capability::Minmax)
    }

    fn expect(&self, pixels: &[[u8; 4]], axes: usize) -> Outcome {
        let is_doubtful = std::cell::Cell::new(false);
        let place = |value: f64, count: usize| {
            let scaled = value.clamp(0.0, 1.0) * (count - 1) as f64;
            is_doubtful.set(is_doubtful.get() || (scaled.fract() - 0.5).abs() < 1e-4);
            scaled.round() as usize
        };
        let each = |rows: &mut Vec<Vec<Color>>, change: &dyn Fn(Color, usize) -> f64| {
            rows.iter_mut().flatten().for_each(|color| *color = [0, 1, 2, 3].map(|i| change(*color, i)));
        };
        let look_up = |rows: &mut Vec<Vec<Color>>, table: &Option<Entries>| {
            let Some(table) = table else { return };
            each(rows, &|color, i| {
                table.get(place(color[i], table.given.len()), i).map_or(color[i], |it| it.clamp(0.0, 1.0))
            });
        };
        let row = |row: &[[u8; 4]]| row.iter().map(|pixel| pixel.map(|byte| f64::from(byte) / 255.0)).collect();
        let mut rows: Vec<Vec<Color>> = pixels.chunks(WIDTH).map(row).collect();
        each(&mut rows, &|color, i| self.first.of(color[i], i));
        look_up(&mut rows, &self.tables[0]);
        let filter_axes = |filter: &Filter| if filter.target == ConvolutionTarget::Convolution1D { 1 } else { 2 };
        if let Some(filter) = self.filter.as_ref().filter(|filter| filter_axes(filter) == axes) {
            rows = filter.apply(&rows);
        }
        look_up(&mut rows, &self.tables[1]);
        if let Some((columns, after)) = &self.matrix {
            each(&mut rows, &|color, i| after.of((0..4).map(|j| f64::from(columns[j][i]) * color[j]).sum(), i));
        }
        look_up(&mut rows, &self.tables[2]);
        let mut histogram = [[0; 4]; BINS];
        rows.iter().flatten().for_each(|color| (0..4).for_each(|i| histogram[place(color[i], BINS)][i] += 1));
        Outcome { rows, histogram, is_doubtful: is_doubtful.get() }
    }
}

type PixelsRead = Option<Vec<u8>>;

/// One way for pixels through the operations. It is run with the set-up loaded and the source in the read buffer. It
/// returns the pixels if it reads them, and otherwise they are fetched with the operations off.
struct Path {
    name: &'static str,
    axes: usize,
    run: fn(&mut Scene, &[u8]) -> Result<PixelsRead>,
    /// The texture that it fills, and whether it defines its size.
    texture: Option<(ImageTarget, bool)>,
}

const fn defined(size: [u32; 3]) -> ImageDefinition {
    ImageDefinition { level: 0, internal_format: InternalFormat::Rgba8, size, border: 0 }
}

const FLAT: [u32; 3] = [WIDTH as u32, HEIGHT as u32, 1];
const ROW: [u32; 3] = [WIDTH as u32, 1, 1];

fn room(gl: &Context) -> Result<Vec<u8>> {
    Ok(vec![0; gl.pack_span(&gl.read_size(AREA, Rgba)?, Rgba, UnsignedByte)?])
}

fn paths() -> Vec<Path> {
    use ImageTarget::{PositiveY, Texture1D, Texture2D, Texture3D};
    let path = |name, axes, texture, run| Path { name, axes, run, texture };
    fn unread(outcome: Result) -> Result<PixelsRead> {
        outcome.map(|()| None)
    }
    vec![
        path("draw", 2, None, |gl, bytes| unread(gl.draw_pixels(FLAT[0], FLAT[1], Rgba, UnsignedByte, bytes))),
        path("copy", 2, None, |gl, _| unread(gl.copy_pixels(AREA, CopyKind::Color))),
        path("read", 2, None, |gl, _| {
            let mut bytes = room(gl)?;
            gl.read_pixels(AREA, Rgba, UnsignedByte, &mut bytes).map(|()| Some(bytes))
        }),
        path("read later", 2, None, |gl, _| {
            pollster::block_on(gl.read_pixels_async(AREA, Rgba, UnsignedByte)?).map(Some)
        }),
        path("read to a buffer", 2, None, |gl, _| {
            let mut bytes = room(gl)?;
            gl.bind_buffer(BufferTarget::PixelPack, 1)?;
            gl.buffer_data(BufferTarget::PixelPack, &bytes, BufferUsage::StreamRead)?;
            gl.read_pixels(AREA, Rgba, UnsignedByte, PixelsMut::Buffer(0))?;
            gl.get_buffer_sub_data(BufferTarget::PixelPack, 0, &mut bytes).map(|()| Some(bytes))
        }),
        path("1D", 1, Some((Texture1D, true)), |gl, bytes| {
            unread(gl.tex_image(Texture1D, defined(ROW), Rgba, UnsignedByte, bytes))
        }),
        path("2D", 2, Some((Texture2D, true)), |gl, bytes| {
            unread(gl.tex_image(Texture2D, defined(FLAT), Rgba, UnsignedByte, bytes))
        }),
        path("3D", 3, Some((Texture3D, true)), |gl, bytes| {
            unread(gl.tex_image(Texture3D, defined(FLAT), Rgba, UnsignedByte, bytes))
        }),
        path("part of 1D", 1, Some((Texture1D, false)), |gl, bytes| {
            unread(gl.tex_sub_image(Texture1D, 0, Region { offset: [0; 3], size: ROW }, Rgba, UnsignedByte, bytes))
        }),
        path("part of a face", 2, Some((PositiveY, false)), |gl, bytes| {
            unread(gl.tex_sub_image(PositiveY, 0, AREA.into(), Rgba, UnsignedByte, bytes))
        }),
        path("copied 1D", 1, Some((Texture1D, true)), |gl, _| unread(gl.copy_tex_image(Texture1D, defined(ROW), 0, 0))),
        path("copied 2D", 2, Some((Texture2D, true)), |gl, _| {
            unread(gl.copy_tex_image(Texture2D, defined(FLAT), 0, 0))
        }),
        path("copied part of 2D", 2, Some((Texture2D, false)), |gl, _| {
            unread(gl.copy_tex_sub_image(Texture2D, 0, [0; 3], AREA))
        }),
        path("copied slice", 2, Some((Texture3D, false)), |gl, _| {
            unread(gl.copy_tex_sub_image(Texture3D, 0, [0; 3], AREA))
        }),
    ]
}

/// Returns whether the outcome was beyond doubt, and so checked.
fn check(gl: &mut Scene, path: &Path, seed: u64) -> Result<bool> {
    use ColorBuffer::{Aux0, Aux1, Aux2, Aux3, BackLeft, BackRight, FrontLeft, FrontRight};
    let rng = &mut Rng::with_seed(seed);
    let setup = Setup::random(rng);
    let count = if path.axes == 1 { WIDTH } else { WIDTH * HEIGHT };
    let source: Vec<[u8; 4]> = (0..WIDTH * HEIGHT).map(|_| rng.u32(..).to_ne_bytes()).collect();
    let expected = setup.expect(&source[..count], path.axes);
    let (width, height) = (expected.rows[0].len(), expected.rows.len());
    if expected.is_doubtful {
        return Ok(false);
    }

    let planes = [FrontLeft, FrontRight, BackLeft, BackRight, Aux0, Aux1, Aux2, Aux3];
    let [from, to] = [0, 3].map(|step| planes[(seed as usize + step) % planes.len()]);
    gl.draw_buffer(from)?;
    gl.draw_pixels(FLAT[0], FLAT[1], Rgba, UnsignedByte, source.as_flattened())?;
    gl.read_buffer(from)?;
    gl.draw_buffer(to)?;
    if let Some((target, false)) = path.texture {
        // Just large enough, so that a check against the size before convolution would refuse.
        let size = if target == ImageTarget::PositiveY { [width.max(height); 2] } else { [width, height] };
        gl.tex_image(target, defined([size[0] as u32, size[1] as u32, 1]), Rgba, UnsignedByte, Pixels::None)?;
    }

    gl.push_attrib(AttribMask::PIXEL_MODE)?;
    gl.push_matrix()?;
    gl.new_list(1, ListMode::Compile)?;
    setup.load(gl)?;
    gl.end_list()?;
    gl.call_list(1)?;
    let read = (path.run)(gl, source.as_flattened())?;
    gl.pop_matrix()?;
    gl.pop_attrib()?;

    let (got, pitch) = match (read, path.texture) {
        (Some(bytes), _) => (bytes, width),
        (None, Some((target, defines))) => {
            let size = gl.get_tex_level_parameters(target, 0)?.size.map(|length| length as usize);
            assert!(!defines || size == [width, height, 1], "{}, seed {seed}: {size:?}", path.name);
            let mut bytes = vec![0; 4 * size[0] * size[1]];
            gl.get_tex_image(target, 0, Rgba, UnsignedByte, &mut bytes)?;
            (bytes, size[0])
        }
        (None, None) => {
            gl.read_buffer(to)?;
            (gl.pixels_in(AREA).concat(), WIDTH)
        }
    };
    for (x, y) in (0..width * height).map(|at| (at % width, at / width)) {
        let wanted = expected.rows[y][x].map(|value| (value.clamp(0.0, 1.0) * 255.0).round() as u8);
        let found = got.as_chunks().0[y * pitch + x];
        assert!(
            is_near(found, wanted, 1),
            "{}, seed {seed}, ({x}, {y}): {found:?}, not {wanted:?}\n{setup:?}",
            path.name
        );
    }

    let (mut counts, mut extremes) = ([0; 16 * BINS], [0; 32]);
    gl.get_histogram(Reset::Nothing, Rgba, PixelType::UnsignedInt, &mut counts)?;
    let counts: Vec<u32> = counts.as_chunks().0.iter().map(|&bytes| u32::from_ne_bytes(bytes)).collect();
    assert_eq!(counts, expected.histogram.as_flattened(), "{}, seed {seed}", path.name);
    gl.get_minmax(Reset::Nothing, Rgba, Float, &mut extremes)?;
    for (place, &bytes) in extremes.as_chunks().0.iter().enumerate() {
        let values = expected.rows.iter().flatten().map(|color| color[place % 4]);
        let wanted = values.reduce(if place < 4 { f64::min } else { f64::max }).unwrap();
        assert!((f64::from(f32::from_ne_bytes(bytes)) - wanted).abs() < 1e-4, "{}, seed {seed}", path.name);
    }
    Ok(true)
}

#[test]
fn every_path_and_read_buffer_follows_the_equations() -> Result {
    const SETUPS: u64 = 32;
    let mut gl = Scene::new(EVERYTHING, 8, 8);
    gl.matrix_mode(MatrixMode::Color)?;
    for (path, first) in paths().iter().zip((0..).step_by(SETUPS as usize)) {
        let mut checked = 0;
        for seed in first..first + SETUPS {
            checked += u64::from(check(&mut gl, path, seed)?);
        }
        assert!(checked > SETUPS / 2, "{}: only {checked} set-ups were checked", path.name);
    }
    Ok(())
}
