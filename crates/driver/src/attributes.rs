//! Attribute lists, and the rules by which GLX and EGL match them against configurations.

/// The value that turns a criterion off. GLX and EGL agree on it.
pub(crate) const DONT_CARE: i32 = -1;

/// Reads name and value pairs up to the name `end`, and no further than it is asked to. A null list is empty.
///
/// # Safety
/// `list` is null, or ends as said and outlives the result.
pub(crate) unsafe fn pairs<T: Copy + PartialEq>(mut list: *const T, end: T) -> impl Iterator<Item = (T, T)> {
    // SAFETY: up to the terminator, each name is followed by a value.
    std::iter::from_fn(move || unsafe {
        let pair = (*list.as_ref().filter(|&&name| name != end)?, *list.add(1));
        list = list.add(2);
        Some(pair)
    })
}

/// Names with their values.
pub(crate) trait Pairs: IntoIterator<Item = (i32, i32)> {}

impl<T: IntoIterator<Item = (i32, i32)>> Pairs for T {}

/// How a configuration's value must relate to the one asked for.
#[derive(Clone, Copy)]
pub(crate) enum Rule {
    Exact,
    AtLeast,
    Mask,
    Ignored,
}

/// An attribute, its rule, and the value that holds when a list leaves it out.
pub(crate) type Criterion = (i32, Rule, i32);

/// A table of criteria with a program's wishes filled in.
pub(crate) struct Criteria(Vec<Criterion>);

impl Criteria {
    /// Fails with the first name that the table lacks.
    pub(crate) fn new(table: &[Criterion], wishes: impl Pairs) -> Result<Self, i32> {
        let mut criteria = table.to_vec();
        for (name, value) in wishes {
            criteria.iter_mut().find(|criterion| criterion.0 == name).ok_or(name)?.2 = value;
        }
        Ok(Self(criteria))
    }

    pub(crate) fn wanted(&self, name: i32) -> i32 {
        self.0.iter().find(|criterion| criterion.0 == name).map_or(DONT_CARE, |criterion| criterion.2)
    }

    pub(crate) fn ignore(&mut self, name: i32) {
        self.0.retain(|criterion| criterion.0 != name);
    }

    /// A test of configurations, by their attributes. It looks only at those that the wishes restrict.
    pub(crate) fn test<A: Fn(i32) -> i32>(&self) -> impl Fn(A) -> bool + use<A> {
        let restricts = |&(_, rule, wanted): &Criterion| match rule {
            _ if wanted == DONT_CARE => false,
            Rule::Exact => true,
            Rule::AtLeast | Rule::Mask => wanted != 0,
            Rule::Ignored => false,
        };
        let restricting: Vec<_> = self.0.iter().copied().filter(restricts).collect();
        move |attribute| {
            restricting.iter().all(|&(name, rule, wanted)| match rule {
                Rule::Exact => attribute(name) == wanted,
                Rule::AtLeast => attribute(name) >= wanted,
                Rule::Mask => attribute(name) & wanted == wanted,
                Rule::Ignored => true,
            })
        }
    }

    /// Gives the total of those `components` that were asked for. Sorting prefers more of them and ignores the others.
    pub(crate) fn wanted_bits<A: Fn(i32) -> i32>(&self, components: [i32; 4]) -> impl Fn(A) -> i32 + use<A> {
        let wanted: Vec<_> = components.into_iter().filter(|&name| self.wanted(name) > 0).collect();
        move |attribute| wanted.iter().copied().map(attribute).sum()
    }
}
