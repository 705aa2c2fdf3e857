//! Keeps the meshes of repeated draws from buffer objects, so that they are converted and uploaded once.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::gl::draw::Mesh;

const MAX_ENTRIES: usize = 1 << 14;
const MAX_BYTES: usize = 256 << 20;

/// All that a draw's mesh depends on, apart from the contents of its buffers.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct DrawKey {
    /// The ids of the buffers.
    pub buffers: Vec<u64>,
    /// The primitive, the formats, offsets and ranges.
    pub words: Vec<u64>,
}

struct Entry {
    /// The sum of the buffers' versions, which changes with any of them because they only grow.
    version: u64,
    mesh: Option<Arc<Mesh>>,
    bytes: usize,
    last_use: u64,
}

pub(super) enum Lookup {
    /// Not drawn before with these contents. It may never be again, so it is not worth keeping yet.
    New,
    /// Drawn before, and worth keeping.
    Repeated,
    Kept(Arc<Mesh>),
}

#[derive(Default)]
pub(super) struct MeshCache {
    entries: FxHashMap<DrawKey, Entry>,
    bytes: usize,
    clock: u64,
}

impl MeshCache {
    /// Notes a draw, and says what is known of it.
    pub fn look_up(&mut self, key: &DrawKey, version: u64) -> Lookup {
        self.clock += 1;
        let fresh = Entry { version, mesh: None, bytes: 0, last_use: self.clock };
        match self.entries.get_mut(key) {
            Some(entry) if entry.version == version => {
                entry.last_use = self.clock;
                return entry.mesh.clone().map_or(Lookup::Repeated, Lookup::Kept);
            }
            Some(entry) => self.bytes -= std::mem::replace(entry, fresh).bytes,
            None => {
                self.entries.insert(key.clone(), fresh);
                self.trim();
            }
        }
        Lookup::New
    }

    /// Keeps the mesh of a draw that was [`Lookup::Repeated`], which takes about `bytes`.
    pub fn keep(&mut self, key: &DrawKey, mesh: Arc<Mesh>, bytes: usize) {
        if let Some(entry) = self.entries.get_mut(key).filter(|_| bytes <= MAX_BYTES) {
            self.bytes += bytes - std::mem::replace(&mut entry.bytes, bytes);
            entry.mesh = Some(mesh);
            self.trim();
        }
    }

    pub fn forget_buffer(&mut self, id: u64) {
        self.retain(|key, _| !key.buffers.contains(&id));
    }

    /// Drops the entries that were used longest ago, a quarter at a time so that the search is seldom made.
    fn trim(&mut self) {
        while self.entries.len() > MAX_ENTRIES || self.bytes > MAX_BYTES {
            let mut uses: Vec<u64> = self.entries.values().map(|entry| entry.last_use).collect();
            let threshold = *uses.select_nth_unstable(self.entries.len() / 4).1;
            self.retain(|_, entry| entry.last_use > threshold);
        }
    }

    fn retain(&mut self, keep: impl Fn(&DrawKey, &Entry) -> bool) {
        self.entries.retain(|key, entry| keep(key, entry));
        self.bytes = self.entries.values().map(|entry| entry.bytes).sum();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn key(buffer: u64) -> DrawKey {
        DrawKey { buffers: vec![buffer], words: Vec::new() }
    }

    fn keep(cache: &mut MeshCache, buffer: u64, bytes: usize) {
        assert!(matches!(cache.look_up(&key(buffer), 1), Lookup::New));
        assert!(matches!(cache.look_up(&key(buffer), 1), Lookup::Repeated));
        cache.keep(&key(buffer), Arc::new(Mesh::new(1)), bytes);
    }

    #[test]
    fn a_write_drops_the_mesh() {
        let mut cache = MeshCache::default();
        keep(&mut cache, 1, 100);
        assert!(matches!(cache.look_up(&key(1), 1), Lookup::Kept(_)));
        assert!(matches!(cache.look_up(&key(1), 2), Lookup::New));
        assert_eq!(cache.bytes, 0);
    }

    #[test]
    fn a_mesh_in_use_outlives_any_number_of_streamed_draws() {
        let mut cache = MeshCache::default();
        keep(&mut cache, 0, 100);
        for buffer in 1..3 * MAX_ENTRIES as u64 {
            cache.look_up(&key(buffer), 1);
            assert!(matches!(cache.look_up(&key(0), 1), Lookup::Kept(_)));
            assert!(cache.entries.len() <= MAX_ENTRIES);
        }
    }

    #[test]
    fn the_oldest_meshes_go_when_memory_is_full() {
        let mut cache = MeshCache::default();
        for buffer in 0..5 {
            keep(&mut cache, buffer, MAX_BYTES / 4);
        }
        assert!(cache.bytes <= MAX_BYTES);
        assert!(matches!(cache.look_up(&key(4), 1), Lookup::Kept(_)));
        assert!(matches!(cache.look_up(&key(0), 1), Lookup::New));
    }
}
