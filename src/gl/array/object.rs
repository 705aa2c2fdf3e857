//! Vertex array objects, and the array state of a context.

use std::ops::Range;
use std::sync::Arc;

use relicgl_compiler::slot::{Mask, attribute as slot};

use super::fetch::{Array, DataType, Format};
use super::memory::{Pointer, Source};
use crate::gl::buffer::SharedBuffer;
use crate::gl::draw::Mesh;
use crate::gl::names::Names;
use crate::gl::{Context, Result};
use crate::shader::slots as members;

/// Arrays are numbered as the slots that they feed. Generic attribute 0 feeds the position but is an array of its own,
/// and takes the number that this leaves free.
pub(super) const GENERIC: usize = slot::generic(1) - 1;

/// The state that a vertex array object holds.
#[derive(Clone)]
pub(in crate::gl) struct VertexArray {
    pub name: u32,
    pub(super) arrays: [Array; slot::COUNT],
    pub enabled: Mask,
    /// The arrays that have a source.
    pub sourced: Mask,
    /// The arrays that have a divisor, and those of the generic ones.
    pub(super) divided: Mask,
    pub(super) divisors: [u32; 16],
    pub elements: Option<SharedBuffer>,
    /// True of the default object, and of those that `glBindVertexArrayAPPLE` made.
    pub(super) takes_client_memory: bool,
    pub routing: Routing,
}

/// What `GL_NV_vertex_program` changes about which array feeds which slot. It is all zero without that.
#[derive(Clone, Copy, Default)]
pub(in crate::gl) struct Routing {
    /// The generic arrays whose enable in NVIDIA's way differs from the usual one.
    pub differs: Mask,
    /// Those of them for which that counts in the present draw.
    pub switched: Mask,
    /// The conventional slots that their generic twins feed in the present draw.
    pub aliased: Mask,
}

impl VertexArray {
    fn new(name: u32) -> Box<Self> {
        let arrays = std::array::from_fn(|number| {
            let format = match number {
                slot::NORMAL | slot::SECONDARY_COLOR => Format::new(3, DataType::Float, false),
                slot::FOG_COORD | slot::INDEX | slot::WEIGHT => Format::new(1, DataType::Float, false),
                slot::EDGE_FLAG => Format::new(1, DataType::UnsignedByte, false),
                _ => Format::new(4, DataType::Float, false),
            };
            Array { format, stride: 0, pointer: Pointer::default() }
        });
        Box::new(Self {
            name,
            arrays,
            enabled: 0,
            sourced: 0,
            divided: 0,
            divisors: [0; 16],
            elements: None,
            takes_client_memory: name == 0,
            routing: Routing::default(),
        })
    }

    /// The arrays that a draw reads from.
    pub(super) fn in_use(&self) -> Mask {
        (self.enabled ^ self.routing.switched) & self.sourced
    }

    /// The slots that arrays feed.
    pub(super) fn fed_slots(&self) -> Mask {
        let arrays = self.in_use();
        arrays & !(1 << GENERIC) | (arrays >> GENERIC & 1) << slot::POSITION | self.routing.aliased
    }

    /// The slots that arrays with a divisor feed.
    #[inline]
    pub(super) fn divided_slots(&self) -> Mask {
        let arrays = self.in_use() & self.divided;
        arrays & !(1 << GENERIC) | (arrays >> GENERIC & 1) << slot::POSITION
    }

    /// That of the array that feeds one of [`VertexArray::divided_slots`].
    pub(super) fn divisor(&self, slot: usize) -> u32 {
        self.divisors[slot.saturating_sub(GENERIC)]
    }

    /// Each of these slots with the array that feeds it.
    pub(super) fn feeds(&self, slots: Mask) -> impl Iterator<Item = (usize, &Array)> + Clone {
        members(slots).map(|slot| (slot, self.feeding(slot)))
    }

    /// The array that feeds a slot.
    pub(super) fn feeding(&self, slot: usize) -> &Array {
        if self.routing.aliased >> slot & 1 != 0 {
            return &self.arrays[GENERIC + (1..16).find(|&index| slot::aliased(index) == slot).unwrap_or(0)];
        }
        let overridden = slot == slot::POSITION && self.in_use() & 1 << GENERIC != 0;
        &self.arrays[if overridden { GENERIC } else { slot }]
    }

    /// See [`Format::completion`].
    #[cfg(feature = "period")]
    pub fn weight_completion(&mut self) -> &mut Option<bool> {
        &mut self.arrays[slot::WEIGHT].format.completion
    }

    /// `GL_WEIGHT_ARRAY_SIZE_ARB`
    #[cfg(feature = "period")]
    pub fn weight_count(&self) -> u8 {
        let format = self.arrays[slot::WEIGHT].format;
        format.completion.map_or(0, |_| format.size)
    }
}

pub(in crate::gl) struct Arrays {
    pub bound: Box<VertexArray>,
    /// Every object that has been bound, the default one included. The bound one's place is empty.
    pub objects: Names<Option<Box<VertexArray>>>,
    /// `GL_CLIENT_ACTIVE_TEXTURE`, from 0.
    pub client_unit: usize,
    pub locked: Option<Range<u32>>,
    pub restart_index: u32,
    /// Memory that one draw leaves for the next.
    pub(super) scratch: Option<Box<Mesh>>,
}

impl Default for Arrays {
    fn default() -> Self {
        Self {
            bound: VertexArray::new(0),
            objects: Names::default(),
            client_unit: 0,
            locked: None,
            restart_index: 0,
            scratch: None,
        }
    }
}

impl Arrays {
    /// Lets go of a buffer that is being deleted. Its offsets are not taken for addresses afterwards.
    pub fn detach_buffer(&mut self, buffer: &SharedBuffer) {
        self.bound.elements.take_if(|bound| Arc::ptr_eq(bound, buffer));
        for (number, array) in self.bound.arrays.iter_mut().enumerate() {
            if array.pointer.source.buffer().is_some_and(|source| Arc::ptr_eq(source, buffer)) {
                array.pointer.source = Source::None;
                self.bound.sourced &= !(1 << number);
            }
        }
    }

    fn bind(&mut self, name: u32) {
        if name != self.bound.name {
            let next = self.objects.get_or_create(name, || None).take().unwrap_or_else(|| VertexArray::new(name));
            let previous = std::mem::replace(&mut self.bound, next);
            self.objects.insert(previous.name, Some(previous));
        }
    }
}

/// What `GL_CLIENT_VERTEX_ARRAY_BIT` saves.
#[derive(Clone)]
pub(in crate::gl) struct SavedArrays {
    object: Box<VertexArray>,
    array_buffer: Option<SharedBuffer>,
    client_unit: usize,
    locked: Option<Range<u32>>,
    restart: (bool, u32),
}

impl Context {
    /// `glGenVertexArrays`, for one name.
    pub fn gen_vertex_array(&mut self) -> Result<u32> {
        self.outside_begin_end()?;
        Ok(self.arrays.objects.reserve())
    }

    /// `glDeleteVertexArrays`
    pub fn delete_vertex_arrays(&mut self, names: &[u32]) -> Result {
        self.outside_begin_end()?;
        for &name in names.iter().filter(|&&name| name != 0) {
            if name == self.arrays.bound.name {
                self.arrays.bind(0);
            }
            self.arrays.objects.remove(name);
        }
        Ok(())
    }

    /// `glIsVertexArray`
    pub fn is_vertex_array(&self, name: u32) -> Result<bool> {
        self.outside_begin_end()?;
        Ok(name != 0 && self.arrays.objects.get(name).is_some())
    }

    /// `glBindVertexArray`
    pub fn bind_vertex_array(&mut self, name: u32) -> Result {
        self.outside_begin_end()?;
        if name != 0 && !self.arrays.objects.is_used(name) {
            return Err(invalid_operation!("{name} is not a name from glGenVertexArrays"));
        }
        self.arrays.bind(name);
        Ok(())
    }

    /// `glBindVertexArrayAPPLE`. It takes any name, and an object that it makes can have arrays in the program's memory.
    #[cfg(feature = "period")]
    pub fn bind_vertex_array_apple(&mut self, name: u32) -> Result {
        let is_new = !self.is_vertex_array(name)?;
        self.arrays.bind(name);
        self.arrays.bound.takes_client_memory |= is_new;
        Ok(())
    }

    pub(in crate::gl) fn save_arrays(&self) -> SavedArrays {
        let Arrays { bound, client_unit, locked, .. } = &self.arrays;
        let array_buffer = self.buffers.array.clone();
        let restart = (self.restart_index().is_some(), self.arrays.restart_index);
        SavedArrays { object: bound.clone(), array_buffer, client_unit: *client_unit, locked: locked.clone(), restart }
    }

    /// Objects that were deleted since the save stay deleted, but for Apple's, which any binding makes.
    pub(in crate::gl) fn restore_arrays(&mut self, saved: SavedArrays) {
        let SavedArrays { mut object, array_buffer, client_unit, locked, restart: (restarts, restart_index) } = saved;
        self.arrays.restart_index = restart_index;
        // Only a context that has it can have changed it.
        _ = (restarts != self.restart_index().is_some()).then(|| self.set_restart_enabled(restarts));
        self.buffers.array = self.unless_deleted(array_buffer);
        self.arrays.client_unit = client_unit;
        self.arrays.locked = locked;
        if object.takes_client_memory || self.arrays.objects.get(object.name).is_some() {
            object.elements = self.unless_deleted(object.elements.take());
            self.arrays.bind(object.name);
            self.arrays.bound = object;
        }
    }
}
