//! Statics that a fork, or a second load of GLVND, must replace. What they held before is left alone for good.

use std::marker::PhantomData;
use std::ops::Deref;
use std::ptr;
use std::sync::atomic::AtomicPtr;
use std::sync::atomic::Ordering::{AcqRel, Acquire, Release};

use super::system::generation;

/// The value that was stored last. It takes no lock.
pub(crate) struct Latest<T>(AtomicPtr<T>, PhantomData<T>);

impl<T> Latest<T> {
    pub(crate) const fn new() -> Self {
        Self(AtomicPtr::new(ptr::null_mut()), PhantomData)
    }

    pub(crate) fn get(&self) -> Option<&T> {
        // SAFETY: it is null, or a box that is never freed.
        unsafe { self.0.load(Acquire).as_ref() }
    }

    pub(crate) fn set(&self, value: T) {
        self.0.store(Box::into_raw(Box::new(value)), Release);
    }
}

/// A value that each process makes for itself. A forked one never sees its parent's, whose locks may be held by threads
/// that it does not have, and whose objects wait for such threads.
pub(crate) struct PerProcess<T> {
    latest: Latest<(u32, T)>,
    make: fn(Option<&T>) -> T,
}

impl<T> PerProcess<T> {
    pub(crate) const fn new() -> Self
    where
        T: Default,
    {
        Self::inheriting(|_| T::default())
    }

    /// `make` gets the parent's value, if there is one. It must wait for no lock in there, and drop nothing.
    pub(crate) const fn inheriting(make: fn(Option<&T>) -> T) -> Self {
        Self { latest: Latest::new(), make }
    }
}

impl<T> Deref for PerProcess<T> {
    type Target = T;

    fn deref(&self) -> &T {
        loop {
            let seen = self.latest.get();
            if let Some((_, value)) = seen.filter(|(owner, _)| *owner == generation()) {
                return value;
            }
            let new = Box::into_raw(Box::new((generation(), (self.make)(seen.map(|(_, value)| value)))));
            let seen = seen.map_or(ptr::null_mut(), |seen| ptr::from_ref(seen).cast_mut());
            if self.latest.0.compare_exchange(seen, new, AcqRel, Acquire).is_err() {
                // SAFETY: another thread was quicker, so no one has seen this one.
                drop(unsafe { Box::from_raw(new) });
            }
        }
    }
}

/// The process in which an object was made.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Birthplace(u32);

impl Birthplace {
    pub(crate) fn here() -> Self {
        Self(generation())
    }
}
