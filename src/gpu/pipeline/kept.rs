//! The pipelines that a device has, or is about to have, and when each is let go.

use std::sync::atomic::AtomicBool;
use std::sync::{Arc, OnceLock, Weak};

use relicgl_compiler::Stage;
use rustc_hash::FxHashMap;

use super::Pipeline;
use super::blueprint::Name;
use crate::gpu::DeviceError;
use crate::shader::{FragmentStage, ShaderKey, VertexStage};

/// A pipeline outlives its program by at least this many frames, in case an equal one is linked.
const GRACE: u64 = 32;

/// Where a pipeline arrives.
#[derive(Default)]
pub(in crate::gpu) struct Slot {
    pub(super) outcome: OnceLock<Result<Arc<Pipeline>, DeviceError>>,
    pub(super) is_reported: AtomicBool,
}

#[derive(Default)]
struct Entry {
    slot: Arc<Slot>,
    /// Of its last use.
    turn: u64,
    frame: u64,
    /// Those of the program that uses it.
    stages: Vec<Weak<Stage>>,
}

impl Entry {
    fn is_orphan(&self) -> bool {
        self.stages.iter().any(|stage| stage.strong_count() == 0)
    }
}

#[derive(Default)]
pub(super) struct Kept {
    /// By the names of their blueprints.
    entries: FxHashMap<Name, Entry>,
    /// The name of a blueprint by that of a key. A key itself would keep its program's stages alive.
    pub blueprints: FxHashMap<Name, Name>,
    turn: u64,
    frame: u64,
}

impl Kept {
    /// The slot of a blueprint, which counts as used by `shader`.
    pub fn get(&mut self, name: Name, shader: &ShaderKey) -> Option<Arc<Slot>> {
        let entry = self.entries.get_mut(&name)?;
        self.turn += 1;
        (entry.turn, entry.frame) = (self.turn, self.frame);
        if entry.stages.is_empty() || entry.is_orphan() {
            let vertex = if let VertexStage::Program(program) = &shader.vertex { Some(program) } else { None };
            let fragment = if let FragmentStage::Program(program) = &shader.fragment { Some(program) } else { None };
            entry.stages = vertex.into_iter().chain(fragment).map(|program| Arc::downgrade(&program.0)).collect();
        }
        Some(Arc::clone(&entry.slot))
    }

    /// An empty slot for the caller to fill, unless the blueprint has one.
    pub fn reserve(&mut self, name: Name) -> Option<Arc<Slot>> {
        (!self.entries.contains_key(&name)).then(|| Arc::clone(&self.entries.entry(name).or_default().slot))
    }

    /// Lets go of the pipelines of deleted programs, and of all but the `limit` used last if there are an eighth more.
    /// They are returned, so that they can be freed without a lock held.
    pub fn next_frame(&mut self, limit: usize) -> Vec<Arc<Slot>> {
        self.frame += 1;
        let (frame, is_crowded) = (self.frame, self.entries.len() > limit + limit / 8);
        if !is_crowded && !frame.is_multiple_of(GRACE) {
            return Vec::new();
        }
        let mut turns: Vec<u64> = self.entries.values().map(|entry| entry.turn).collect();
        let oldest_kept = if is_crowded { *turns.select_nth_unstable(self.entries.len() - limit).1 } else { 0 };
        let is_over = |entry: &Entry| entry.turn < oldest_kept || (entry.frame + GRACE < frame && entry.is_orphan());
        let dropped = self.entries.extract_if(|_, entry| is_over(entry)).map(|(_, entry)| entry.slot).collect();
        let has_room = self.blueprints.len() <= 8 * limit;
        self.blueprints.retain(|_, name| has_room && self.entries.contains_key(name));
        dropped
    }
}
