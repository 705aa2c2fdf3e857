//! A map of bounded size, for what the device takes long to make.

use std::hash::Hash;

use rustc_hash::FxHashMap;

/// A map that always has the `limit` entries that were used last, and at most an eighth more.
pub(in crate::gpu) struct Cache<K, V> {
    /// Each with the turn of its last use.
    entries: FxHashMap<K, (V, u64)>,
    turn: u64,
}

impl<K, V> Default for Cache<K, V> {
    fn default() -> Self {
        Self { entries: FxHashMap::default(), turn: 0 }
    }
}

impl<K: Clone + Eq + Hash, V: Clone> Cache<K, V> {
    pub fn get_or_make(&mut self, key: &K, limit: usize, make: impl FnOnce() -> V) -> V {
        self.turn += 1;
        if let Some((value, used)) = self.entries.get_mut(key) {
            *used = self.turn;
            return value.clone();
        }
        let value = make();
        self.entries.insert(key.clone(), (value.clone(), self.turn));
        if self.entries.len() > limit + limit / 8 {
            let mut turns: Vec<u64> = self.entries.values().map(|&(_, used)| used).collect();
            let oldest_kept = *turns.select_nth_unstable(self.entries.len() - limit).1;
            self.entries.retain(|_, (_, used)| *used >= oldest_kept);
        }
        value
    }
}

#[cfg(test)]
mod tests {
    use super::Cache;

    #[test]
    fn a_cycle_as_long_as_the_limit_is_made_once_whatever_came_before() {
        let (mut cache, mut made) = (Cache::default(), 0);
        for key in (1000..1700).chain((0..512).cycle().take(3 * 512)) {
            cache.get_or_make(&key, 512, || made += 1);
            assert!(cache.entries.len() <= 576);
        }
        assert_eq!(made, 700 + 512);
    }
}
