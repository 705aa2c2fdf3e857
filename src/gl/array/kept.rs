//! The large meshes of display lists. Each is packed into arrays in a buffer of its own, and drawn as those are.

use glam::Vec4;
use relicgl_compiler::slot::{Mask, attribute};
use rustc_hash::FxHashMap;

use super::convert::convert;
use super::fetch::{ABSENT, Array, DataType, Format};
use super::locate::locate;
use super::memory::{Pointer, Source};
use crate::gl::buffer::Buffer;
use crate::gl::draw::assemble::Class;
use crate::gl::draw::{KeptElements, Mesh, Topology};
use crate::gl::{Context, Result};
use crate::gpu::Recorder;
use crate::shader::slots;

/// Each layout takes a pipeline, so only meshes of this many vertices are packed as tightly as they can be.
const FEWEST_PACKED_TIGHTLY: usize = 4096;

pub(in crate::gl) struct KeptMesh {
    class: Class,
    mask: Mask,
    /// One for each attribute of the mask.
    arrays: Box<[Array]>,
    count: usize,
    topology: Topology,
    elements: KeptElements,
    extent: [Vec4; 2],
}

impl KeptMesh {
    /// Copying a smaller mesh into a shared batch costs less than a draw call of its own.
    pub const FEWEST_VERTICES: u32 = 128;

    /// The mesh has at least one run.
    pub fn new(mesh: &Mesh, class: Class, recorder: &mut Recorder) -> Result<Self> {
        let (vertices, mut topology) = distinct_vertices(mesh, class);
        topology.shrink_to_fit();
        let formats: Vec<Format> = slots(mesh.mask())
            .enumerate()
            .map(|(place, slot)| narrowest(slot, vertices.iter().map(|vertex| vertex[place]), vertices.len()))
            .collect();
        let size = |format: &Format| if format.ty == DataType::Float { 4 * usize::from(format.size) } else { 4 };
        let stride: usize = formats.iter().map(size).sum();

        let mut bytes = Vec::new();
        let no_memory = |_| gl_error!(OutOfMemory, "there is no memory for {} vertices", vertices.len());
        bytes.try_reserve_exact(stride * vertices.len()).map_err(no_memory)?;
        for (value, format) in vertices.iter().flat_map(|vertex| vertex.iter().zip(&formats)) {
            match format.ty {
                DataType::Float => bytes.extend_from_slice(bytemuck::cast_slice(&value[..format.size.into()])),
                _ => bytes.extend_from_slice(&value.map(to_byte)),
            }
        }

        let (source, mut offset) = (Source::Buffer(Buffer::of_vertices(recorder, &bytes)?), 0);
        let array = |format: Format| {
            let pointer = Pointer { source: source.clone(), offset };
            offset += size(&format);
            Array { format, stride: stride as u32, pointer }
        };
        let (arrays, elements) = (formats.into_iter().map(array).collect(), KeptElements::default());
        Ok(Self { class, mask: mesh.mask(), arrays, count: vertices.len(), topology, elements, extent: mesh.extent() })
    }

    fn feeds(&self, wanted: Mask) -> impl Iterator<Item = (usize, &Array)> + Clone {
        slots(self.mask).zip(&self.arrays).filter(move |&(slot, _)| wanted >> slot & 1 != 0)
    }
}

/// Neighbouring strips and separate polygons repeat their vertices, which would each be stored and shaded again.
fn distinct_vertices(mesh: &Mesh, class: Class) -> (Vec<&[[f32; 4]]>, Topology) {
    let all = || mesh.vertices.chunks_exact(mesh.stride());
    if class != Class::Points {
        let mut numbers: FxHashMap<&[u32], u32> = FxHashMap::default();
        numbers.reserve(all().len());
        let mut distinct = Vec::new();
        let number = |vertex| {
            *numbers.entry(bytemuck::cast_slice(vertex)).or_insert_with(|| {
                distinct.push(vertex);
                distinct.len() as u32 - 1
            })
        };
        let renumbered: Vec<u32> = all().map(number).collect();
        // Indices take room too.
        if 3 * distinct.len() < 2 * renumbered.len() {
            return (distinct, mesh.topology.renumbered(|vertex| renumbered[vertex as usize]));
        }
    }
    (all().collect(), mesh.topology.clone())
}

fn to_byte(value: f32) -> u8 {
    (value * 255.0 + 0.5) as u8
}

/// A format that holds all these values of an attribute exactly.
fn narrowest(slot: usize, values: impl Iterator<Item = [f32; 4]> + Clone, count: usize) -> Format {
    let is_color = matches!(slot, attribute::COLOR | attribute::SECONDARY_COLOR);
    let is_byte = |value: f32| f32::from(to_byte(value)) / 255.0 == value;
    let is_tight = count >= FEWEST_PACKED_TIGHTLY;
    if is_tight && is_color && values.clone().flatten().all(is_byte) {
        return Format::new(4, DataType::UnsignedByte, true);
    }
    let usual = match slot {
        _ if is_tight => 1,
        attribute::POSITION | attribute::NORMAL => 3,
        _ if is_color => 4,
        _ => 2,
    };
    let size = |value: [f32; 4]| (0..4).rfind(|&at| value[at].to_bits() != ABSENT[at].to_bits()).map_or(1, |at| at + 1);
    Format::new(values.map(size).fold(usual, usize::max) as u8, DataType::Float, false)
}

impl Context {
    pub(in crate::gl) fn draw_kept_mesh(&mut self, kept: &KeptMesh) -> Result {
        let Some(read) = self.prepare_class(kept.class)? else { return Ok(()) };
        if let Some(inputs) = self.stored_inputs(kept.class, kept.mask)
            && let Some(vertices) = locate(kept.feeds(inputs), 0..kept.count, &mut self.recorder)
            && self.draw_stored(kept.class, &vertices, &kept.topology, Some(&kept.elements), Some(kept.extent))?
        {
            return Ok(());
        }
        self.with_scratch_mesh(|gl, mesh| {
            mesh.clear(kept.mask & read);
            convert(kept.feeds(mesh.mask()), 0..kept.count, mesh)?;
            mesh.topology.clone_from(&kept.topology);
            gl.draw_mesh(mesh)
        })
    }
}
