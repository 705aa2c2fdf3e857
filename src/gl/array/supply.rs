//! Brings the attributes of a detour's part to the device: where they lie if it can read them so, or else converted.

use std::ops::Range;

use relicgl_compiler::slot::{Mask, attribute};

use super::fetch::ABSENT;
use super::locate::locate_instanced;
use crate::gl::draw::{Mesh, Part, Vertices};
use crate::gl::{Context, Result};
use crate::gpu::StoredVertices;
use crate::shader::{MAX_STREAMS, StoredAttribute, VertexFormat, slots};

fn registers(count: usize, mask: Mask) -> Result<Vec<[f32; 4]>> {
    let (mut values, length) = (Vec::new(), count.saturating_mul(mask.count_ones() as usize));
    values.try_reserve_exact(length).map_err(|_| gl_error!(OutOfMemory, "there is no memory for {count} vertices"))?;
    values.resize(length, ABSENT);
    Ok(values)
}

impl Context {
    /// What an array with a divisor gives an instance.
    pub(in crate::gl) fn instance_value(&self, slot: usize, instance: u32) -> Result<[f32; 4]> {
        let (arrays, mut value) = (&self.arrays.bound, [ABSENT]);
        arrays.feeding(slot).gather(&[instance / arrays.divisor(slot)], &mut value, 1)?;
        Ok(value[0])
    }

    /// The part's vertices with `more` attributes. Those have their current values, but for the IDs of the vertices.
    pub(in crate::gl) fn mesh_of(&self, part: &Part<'_>, more: Mask) -> Result<Mesh> {
        let (held, span) = match &part.vertices {
            Vertices::Arrays(slots, span) => (*slots, span.clone()),
            Vertices::Mesh(mesh, _) => (mesh.mask(), 0..mesh.vertex_count() as usize),
        };
        let mut mesh = Mesh::new(held | more);
        mesh.topology.clone_from(part.topology);
        let (indices, base) = (&part.topology.indices, part.topology.base);
        let picks =
            matches!(part.vertices, Vertices::Arrays(..)) && !indices.is_empty() && span.len() > 2 * indices.len();
        let elements: Vec<u32> = match picks {
            true => indices.iter().map(|index| (index - base).wrapping_add(span.start as u32)).collect(),
            false => span.clone().map(|element| element as u32).collect(),
        };
        if picks {
            mesh.topology.unindex();
        }
        mesh.vertices = registers(elements.len(), mesh.mask())?;
        for (place, slot) in slots(mesh.mask()).enumerate().filter(|_| !elements.is_empty()) {
            let step = mesh.stride();
            match &part.vertices {
                _ if held >> slot & 1 == 0 && slot == attribute::IDS => {
                    mesh.column(slot).zip(&elements).for_each(|(ids, &element)| ids[0] = f32::from_bits(element));
                }
                _ if held >> slot & 1 == 0 => mesh.column(slot).for_each(|own| *own = self.immediate.current[slot]),
                Vertices::Arrays(..) => {
                    self.arrays.bound.feeding(slot).gather(&elements, &mut mesh.vertices[place..], step)?
                }
                Vertices::Mesh(given, _) => {
                    let from = given.vertices[given.place_of(slot).unwrap_or(0)..].iter().step_by(given.stride());
                    mesh.column(slot).zip(from).for_each(|(own, value)| *own = *value);
                }
            }
        }
        Ok(mesh)
    }

    /// The `inputs` that the part has, for these of its instances; the current values serve for the rest. A shader that
    /// fetches them itself can take `pulled` streams. It can end the frame, and nothing may until they are drawn.
    pub(in crate::gl) fn supply(
        &mut self,
        part: &Part<'_>,
        inputs: Mask,
        instances: Range<u32>,
        pulled: Option<usize>,
    ) -> Result<StoredVertices> {
        let ids = part.ids(instances.start);
        self.immediate.current[attribute::IDS] = ids;
        let (arrays, divided) = (&self.arrays.bound, part.divided & inputs);
        let (own, in_arrays, span) = match &part.vertices {
            Vertices::Arrays(slots, span) => (slots & inputs, slots & inputs, span.clone()),
            Vertices::Mesh(mesh, _) => (mesh.mask() & inputs & !divided, 0, 0..mesh.vertex_count() as usize),
        };
        // wgpu has no divisor but 1.
        let stepping = slots(divided).filter(|&slot| arrays.divisor(slot) == 1).fold(0, |mask, slot| mask | 1 << slot);
        let spans = [span.clone(), instances.start as usize..instances.end as usize];
        let located = [in_arrays | stepping, in_arrays, stepping].into_iter().find_map(|slots| {
            let vertices = locate_instanced(arrays.feeds(slots), spans.clone(), stepping, &mut self.recorder)?;
            let streams = vertices.streams.len() + usize::from(own & !slots != 0) + usize::from(divided & !slots != 0);
            let suits = pulled.is_none() || vertices.can_be_fetched(&self.shared.gpu);
            (suits && streams <= pulled.unwrap_or(MAX_STREAMS)).then_some(vertices)
        });
        let mut vertices = located.unwrap_or_else(|| {
            self.recorder.make_room();
            StoredVertices::default()
        });
        vertices.repeats = instances.len() as u32 - 1;

        for (left, is_instanced) in [(own & !vertices.layout.mask, false), (divided & !vertices.layout.mask, true)] {
            if left == 0 {
                continue;
            }
            let mut values = registers(spans[usize::from(is_instanced)].len(), left)?;
            let (step, layout) = (left.count_ones() as usize, &mut vertices.layout);
            let stream = layout.strides.len() as u8;
            for (place, slot) in slots(left).enumerate() {
                let out = &mut values[place..];
                match &part.vertices {
                    _ if is_instanced => {
                        let elements: Vec<u32> =
                            instances.clone().map(|instance| instance / arrays.divisor(slot)).collect();
                        arrays.feeding(slot).gather(&elements, out, step)?;
                    }
                    Vertices::Arrays(..) => arrays.feeding(slot).fetch(span.clone(), out, step)?,
                    Vertices::Mesh(mesh, _) => {
                        let from = mesh.vertices[mesh.place_of(slot).unwrap_or(0)..].iter().step_by(mesh.stride());
                        for (out, &value) in out.iter_mut().step_by(step).zip(from) {
                            *out = if slot == attribute::IDS { [value[0], ids[1], ids[2], ids[3]] } else { value };
                        }
                    }
                }
                layout.attributes.push(StoredAttribute {
                    slot: slot as u8,
                    stream,
                    offset: 16 * place as u16,
                    format: VertexFormat::REGISTER,
                });
            }
            layout.strides.push(16 * step as u16);
            (layout.mask, layout.instanced) = (layout.mask | left, layout.instanced | u8::from(is_instanced) << stream);
            vertices.streams.push(self.recorder.add_long_stream(bytemuck::cast_slice(&values))?);
        }
        Ok(vertices)
    }
}
