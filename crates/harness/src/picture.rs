//! Pictures to check.

use std::fs::File;
use std::io::{BufReader, BufWriter};
use std::path::Path;

use anyhow::{Context, Result, ensure};

/// Red, green and blue, from the top row down.
#[derive(Clone, PartialEq, Eq)]
pub struct Picture {
    /// Pixels in a row.
    pub width: usize,
    /// Rows.
    pub height: usize,
    /// All rows, with nothing between them.
    pub pixels: Vec<[u8; 3]>,
}

impl Picture {
    /// Reads a colour PNG file, leaving out alpha.
    pub fn load(path: &Path) -> Result<Self> {
        let file = File::open(path).with_context(|| format!("cannot open {}", path.display()))?;
        let mut decoder = png::Decoder::new(BufReader::new(file));
        decoder.set_transformations(png::Transformations::normalize_to_color8());
        let mut reader = decoder.read_info()?;
        let mut bytes = vec![0; reader.output_buffer_size().context("the picture is too large")?];
        let frame = reader.next_frame(&mut bytes)?;
        ensure!(frame.color_type.samples() >= 3, "{} is not in colour", path.display());
        let pixels =
            bytes.chunks_exact(frame.color_type.samples()).map(|pixel| [pixel[0], pixel[1], pixel[2]]).collect();
        Ok(Self { width: frame.width as usize, height: frame.height as usize, pixels })
    }

    /// Writes a PNG file.
    pub fn save(&self, path: &Path) -> Result<()> {
        let file = File::create(path).with_context(|| format!("cannot write {}", path.display()))?;
        let mut encoder = png::Encoder::new(BufWriter::new(file), self.width.try_into()?, self.height.try_into()?);
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_compression(png::Compression::Fast);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(self.pixels.as_flattened())?;
        Ok(writer.finish()?)
    }

    /// The pixel `y` rows from the top.
    pub fn at(&self, x: usize, y: usize) -> [u8; 3] {
        self.pixels[y * self.width + x]
    }

    /// The part whose top left corner is at `x`, `y`.
    pub fn crop(&self, x: usize, y: usize, width: usize, height: usize) -> Self {
        let pixels = (y..y + height).flat_map(|y| (x..x + width).map(move |x| self.at(x, y))).collect();
        Self { width, height, pixels }
    }

    /// The left and right halves.
    pub fn halves(&self) -> [Self; 2] {
        [0, self.width / 2].map(|x| self.crop(x, 0, self.width / 2, self.height))
    }

    /// The mean place of the pixels that have this colour, counting from the top left corner.
    pub fn center_of(&self, color: [u8; 3]) -> Option<[f32; 2]> {
        let found: Vec<_> = (0..self.pixels.len()).filter(|&index| self.pixels[index] == color).collect();
        let mean = |sum: usize| sum as f32 / found.len() as f32 + 0.5;
        let (across, down) = (found.iter().map(|it| it % self.width), found.iter().map(|it| it / self.width));
        (!found.is_empty()).then(|| [mean(across.sum()), mean(down.sum())])
    }

    /// How many pixels differ from those of `other`.
    pub fn differences(&self, other: &Self) -> usize {
        self.pixels.iter().zip(&other.pixels).filter(|(ours, theirs)| ours != theirs).count()
    }

    /// How many pixels differ from the commonest colour, which is taken for the background.
    pub fn drawn(&self) -> usize {
        let mut sorted = self.pixels.clone();
        sorted.sort_unstable();
        sorted.len() - sorted.chunk_by(PartialEq::eq).map(<[_]>::len).max().unwrap_or(0)
    }
}
