//! When to ask a window system for a window's size. Each question is a round trip.
//!
//! It looks once a frame, when the buffers are first used, and asks unless it would have been told of a change. Within a frame it asks again only if the program may know of
//! a new size: it has made a request or had an event, or it sets a viewport that it has not set lately.

use std::collections::VecDeque;
use std::sync::Arc;

use parking_lot::Mutex;
use relicgl::Rect;

use crate::surface::Native;

/// More viewports than most programs use in a frame.
const REMEMBERED: usize = 16;

pub(crate) struct SizeWatch {
    native: Arc<dyn Native>,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    /// [`Native::news`] at the latest question.
    news: Option<Option<u64>>,
    /// [`Native::changes`] at the latest look.
    changes: Option<u64>,
    /// The answer is from an earlier frame.
    is_old: bool,
    /// `None` if the window is gone.
    size: Option<(u32, u32)>,
    viewports: VecDeque<Rect>,
    /// In this frame, a new viewport has led to a question in vain.
    was_misled: bool,
}

impl SizeWatch {
    pub(crate) fn new(native: Arc<dyn Native>) -> Self {
        Self { native, state: Mutex::default() }
    }

    /// The size now, or `None` if the window is gone.
    pub(crate) fn ask(&self) -> Option<(u32, u32)> {
        // No lock is held meanwhile: the thread that has locked or grabbed the display may want it.
        let (news, size) = (self.native.news(), self.native.size());
        let mut state = self.state.lock();
        (state.news, state.size, state.is_old) = (Some(news), size, false);
        size
    }

    /// As [`SizeWatch::ask`], but with the latest answer if that still holds.
    pub(crate) fn look(&self) -> Option<(u32, u32)> {
        let (news, state) = (self.native.news(), self.state.lock());
        let (is_news, is_old, size) = (state.news != Some(news), state.is_old, state.size);
        drop(state);
        if is_news || is_old && self.may_have_changed() { self.ask() } else { size }
    }

    fn may_have_changed(&self) -> bool {
        let changes = self.native.changes();
        let mut state = self.state.lock();
        state.is_old = false;
        std::mem::replace(&mut state.changes, changes) != changes || changes.is_none()
    }

    /// Lets the program's own requests, such as to map the window, come before a frame. False if the window is gone.
    pub(crate) fn catch_up(&self) -> bool {
        if self.native.news().is_some() { self.look() } else { self.ask() }.is_some()
    }

    /// The program may have heard of a new size over another connection.
    pub(crate) fn note_viewport(&self, viewport: Rect) {
        let mut state = self.state.lock();
        let is_whole =
            state.size.is_some_and(|(width, height)| viewport == Rect::new(0, 0, width as i32, height as i32));
        if is_whole || state.viewports.contains(&viewport) {
            return;
        }
        state.viewports.truncate(REMEMBERED - 1);
        state.viewports.push_front(viewport);
        if state.news.is_none() || state.was_misled {
            return;
        }
        let before = state.size;
        drop(state);
        let is_resized = self.ask() != before;
        let mut state = self.state.lock();
        state.was_misled = !is_resized;
        if is_resized {
            state.viewports.clear();
        }
    }

    pub(crate) fn end_frame(&self) {
        let mut state = self.state.lock();
        (state.is_old, state.was_misled) = (true, false);
    }
}
