//! A map of bounded size, for what the device takes long to make.

use std::hash::Hash;

use rustc_hash::FxHashMap;

/// A map that forgets what has not been used while `limit` other entries were.
pub(in crate::gpu) struct Cache<K, V> {
    recent: FxHashMap<K, V>,
    older: FxHashMap<K, V>,
}

impl<K, V> Default for Cache<K, V> {
    fn default() -> Self {
        Self { recent: FxHashMap::default(), older: FxHashMap::default() }
    }
}

impl<K: Clone + Eq + Hash, V: Clone> Cache<K, V> {
    pub fn get_or_make(&mut self, key: &K, limit: usize, make: impl FnOnce() -> V) -> V {
        if let Some(value) = self.recent.get(key) {
            return value.clone();
        }
        let value = self.older.remove(key).unwrap_or_else(make);
        if self.recent.len() >= limit {
            self.older = std::mem::take(&mut self.recent);
        }
        self.recent.insert(key.clone(), value.clone());
        value
    }
}
