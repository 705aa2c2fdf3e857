//! A list that is filled anew for each frame.

use std::ops::Deref;

use bytemuck::Pod;

/// Unlike a `Vec`, it hands out room without writing to it first: the room holds whatever an earlier frame left.
#[derive(Clone, Default)]
pub(in crate::gpu) struct Arena<T> {
    room: Vec<T>,
    used: usize,
}

impl<T: Pod> Arena<T> {
    /// Adds `count` values at `start`, which is not before the end. `None` if there is no memory.
    #[inline]
    pub fn place(&mut self, start: usize, count: usize) -> Option<&mut [T]> {
        let end = start.checked_add(count)?;
        if end > self.room.len() {
            self.grow(end)?;
        }
        self.used = end;
        Some(&mut self.room[start..end])
    }

    #[cold]
    fn grow(&mut self, end: usize) -> Option<()> {
        let end = end.checked_next_multiple_of((16 << 10) / size_of::<T>())?;
        self.room.try_reserve(end - self.room.len()).ok()?;
        self.room.resize(end, T::zeroed());
        Some(())
    }

    /// Adds a few values at the next multiple of `alignment`, and returns where.
    #[inline]
    pub fn append(&mut self, alignment: usize, values: &[T]) -> usize {
        let start = self.used.next_multiple_of(alignment);
        self.used = start + values.len();
        if self.used > self.room.len() {
            self.room.resize(self.used.next_multiple_of((16 << 10) / size_of::<T>()), T::zeroed());
        }
        self.room[start..self.used].copy_from_slice(values);
        start
    }

    /// Empties it, and keeps at most `bytes` of memory.
    pub fn clear(&mut self, bytes: usize) {
        self.used = 0;
        if size_of_val(&*self.room) > bytes {
            self.room = Vec::new();
        }
    }
}

impl<T> Deref for Arena<T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        &self.room[..self.used]
    }
}
