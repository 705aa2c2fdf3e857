//! Rectangles of pixels.

/// A rectangle of pixels. As everywhere in OpenGL, `y` counts up from the bottom row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Rect {
    /// The leftmost column.
    pub x: i32,
    /// The bottom row.
    pub y: i32,
    /// The number of columns.
    pub width: i32,
    /// The number of rows.
    pub height: i32,
}

impl Rect {
    pub(crate) const EMPTY: Self = Self::new(0, 0, 0, 0);

    /// The rectangle whose lower left pixel is (`x`, `y`).
    pub const fn new(x: i32, y: i32, width: i32, height: i32) -> Self {
        Self { x, y, width, height }
    }

    /// All of an image of this size.
    pub(crate) const fn sized(width: u32, height: u32) -> Self {
        Self::new(0, 0, width as i32, height as i32)
    }

    pub(crate) fn between(left: i32, bottom: i32, right: i32, top: i32) -> Self {
        Self::new(left, bottom, right.saturating_sub(left), top.saturating_sub(bottom))
    }

    /// One past the last column.
    pub(crate) fn right(self) -> i32 {
        self.x.saturating_add(self.width)
    }

    /// One past the last row.
    pub(crate) fn top(self) -> i32 {
        self.y.saturating_add(self.height)
    }

    pub(crate) fn is_empty(self) -> bool {
        self.width <= 0 || self.height <= 0
    }

    pub(crate) fn area(self) -> u64 {
        self.width.max(0) as u64 * self.height.max(0) as u64
    }

    /// The pixels in both; [`Rect::EMPTY`] if there are none.
    pub(crate) fn intersection(self, other: Self) -> Self {
        let (left, bottom) = (self.x.max(other.x), self.y.max(other.y));
        let both = Self::between(left, bottom, self.right().min(other.right()), self.top().min(other.top()));
        if both.is_empty() { Self::EMPTY } else { both }
    }

    /// The smallest rectangle around both.
    pub(crate) fn union(self, other: Self) -> Self {
        match (self.is_empty(), other.is_empty()) {
            (true, _) => other,
            (_, true) => self,
            _ => {
                let (left, bottom) = (self.x.min(other.x), self.y.min(other.y));
                Self::between(left, bottom, self.right().max(other.right()), self.top().max(other.top()))
            }
        }
    }

    /// The left, bottom, right and top edges.
    pub(crate) fn edges(self) -> [f32; 4] {
        [self.x, self.y, self.right(), self.top()].map(|edge| edge as f32)
    }
}
