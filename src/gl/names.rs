//! Name spaces of objects.

use std::collections::BTreeMap;

/// The objects of one kind, by name. A name can be reserved (by `glGen*`) before its object exists.
///
/// Name 0 is never handed out. Any `u32` may be used as a name at no extra cost.
#[derive(Debug)]
pub(crate) struct Names<T> {
    entries: BTreeMap<u32, Option<T>>,
    /// Of `GL_KHR_debug`. A label goes with its name.
    labels: BTreeMap<u32, String>,
}

impl<T> Default for Names<T> {
    fn default() -> Self {
        Self { entries: BTreeMap::new(), labels: BTreeMap::new() }
    }
}

impl<T> Names<T> {
    /// Reserves an unused name.
    pub fn reserve(&mut self) -> u32 {
        let name = self.free_run(1).expect("four billion names do not fit in memory");
        self.entries.insert(name, None);
        name
    }

    /// The first of `count` unused names in a row.
    pub fn free_run(&self, count: u32) -> Option<u32> {
        let last = self.entries.last_key_value().map_or(0, |(&name, _)| name);
        if last.checked_add(count).is_some() {
            return Some(last + 1);
        }
        let mut previous = 0;
        self.entries.keys().find_map(|&name| {
            let first = std::mem::replace(&mut previous, name) + 1;
            (name.saturating_sub(first) >= count).then_some(first)
        })
    }

    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// Whether the name is reserved or has an object.
    pub fn is_used(&self, name: u32) -> bool {
        self.entries.contains_key(&name)
    }

    pub fn get(&self, name: u32) -> Option<&T> {
        self.entries.get(&name)?.as_ref()
    }

    pub fn get_mut(&mut self, name: u32) -> Option<&mut T> {
        self.entries.get_mut(&name)?.as_mut()
    }

    pub fn get_or_create(&mut self, name: u32, create: impl FnOnce() -> T) -> &mut T {
        self.entries.entry(name).or_default().get_or_insert_with(create)
    }

    pub fn insert(&mut self, name: u32, object: T) {
        self.entries.insert(name, Some(object));
    }

    /// The label of an object that exists. It is empty until one is given.
    pub fn label(&mut self, name: u32) -> Option<&mut String> {
        self.get(name)?;
        Some(self.labels.entry(name).or_default())
    }

    /// Frees the name, and returns its object if it had one.
    pub fn remove(&mut self, name: u32) -> Option<T> {
        self.labels.remove(&name);
        self.entries.remove(&name).flatten()
    }

    /// Frees every name in the range.
    pub fn remove_range(&mut self, names: std::ops::RangeInclusive<u32>) {
        let used: Vec<u32> = self.entries.range(names).map(|(&name, _)| name).collect();
        for name in used {
            self.remove(name);
        }
    }
}
