//! The frame loop of a program that draws a world around the viewer.

use std::time::Duration;

use relicgl::{Drawable, Gpu, StereoMode};

use crate::error::{Error, Result};
use crate::eye::Eye;
use crate::session::{Layers, Session, Turn};

pub(crate) const EYES: [StereoMode; 2] = [StereoMode::Left, StereoMode::Right];

/// A session with the system's OpenXR runtime, and the device that it shares. Dropping it ends the session.
///
/// The runtime uses the device's queue during this crate's calls. relicgl keeps out of its way on every thread; a
/// program that submits to [`Gpu::queue`] itself on another thread must do so inside [`Gpu::with_queue_held`].
pub struct Headset {
    pub(crate) session: Session,
    end: Option<End>,
}

#[derive(Clone, Copy)]
enum End {
    Exited,
    Lost,
}

/// What the runtime wants next.
#[derive(Debug)]
#[must_use]
pub enum Next<'a> {
    /// A picture for each eye.
    Draw(Frame<'a>),
    /// Nothing for now: the headset is off the head, shows something else, or has lost its tracking. Ask again; the
    /// wait has been done.
    Skip,
    /// The user has left. Drop the headset.
    Exit,
}

impl Headset {
    /// Connects to the active runtime, which may show `name` to the user.
    pub fn connect(name: &str) -> Result<Self> {
        Ok(Self { session: Session::connect(name)?, end: None })
    }

    /// The device that the headset is attached to. Drawables for it must be made on this one.
    pub fn gpu(&self) -> &Gpu {
        &self.session.gpu
    }

    /// The size of drawable that the runtime recommends. Any other works too.
    pub fn eye_size(&self) -> (u32, u32) {
        self.session.images.recommended_size
    }

    /// Starts and stops the session as the runtime asks, and waits until it is time for the next frame. After
    /// [`Next::Exit`] or [`Error::Lost`], every call gives the same.
    pub fn next_frame(&mut self) -> Result<Next<'_>> {
        let time = match self.end {
            Some(End::Exited) => return Ok(Next::Exit),
            Some(End::Lost) => return Err(Error::Lost),
            None => match self.in_session(Session::next_turn)? {
                Turn::Draw(time) => time,
                Turn::Skip => return Ok(Next::Skip),
                Turn::Exit => {
                    self.end = Some(End::Exited);
                    return Ok(Next::Exit);
                }
            },
        };
        match self.in_session(|session| session.eyes_at(time))? {
            Some(eyes) => Ok(Next::Draw(Frame { headset: self, time, eyes, is_ended: false })),
            None => self.in_session(|session| session.end_frame(time, Layers::Nothing)).map(|()| Next::Skip),
        }
    }

    fn in_session<T>(&mut self, work: impl FnOnce(&mut Session) -> Result<T>) -> Result<T> {
        let outcome = work(&mut self.session);
        if matches!(outcome, Err(Error::Lost)) {
            self.end = Some(End::Lost);
        }
        outcome
    }
}

impl std::fmt::Debug for Headset {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Headset").field("gpu", &self.gpu()).field("eye_size", &self.eye_size()).finish_non_exhaustive()
    }
}

/// A frame that the runtime is waiting for. Dropping it leaves the frame empty.
pub struct Frame<'a> {
    headset: &'a mut Headset,
    time: openxr::Time,
    eyes: [Eye; 2],
    is_ended: bool,
}

impl Frame<'_> {
    /// Left, then right.
    pub fn eyes(&self) -> [Eye; 2] {
        self.eyes
    }

    /// When the frame will be seen, on the runtime's clock. Animate by this.
    pub fn display_time(&self) -> Duration {
        Duration::from_nanos(self.time.as_nanos().max(0) as u64)
    }

    /// Shows the drawable's front left and front right planes, as a projection layer. Swap or flush first.
    pub fn submit(mut self, drawable: &Drawable) -> Result {
        self.headset.in_session(|session| {
            let size = session.images.size_for(drawable.size());
            session.update(size, |eye, image| Ok(drawable.present_to(image, EYES[eye])?))
        })?;
        self.end(Layers::Projection(self.eyes))
    }

    fn end(&mut self, layers: Layers) -> Result {
        if std::mem::replace(&mut self.is_ended, true) || self.headset.end.is_some() {
            return Ok(());
        }
        self.headset.in_session(|session| session.end_frame(self.time, layers))
    }
}

impl std::fmt::Debug for Frame<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Frame")
            .field("display_time", &self.display_time())
            .field("eyes", &self.eyes)
            .finish_non_exhaustive()
    }
}

impl Drop for Frame<'_> {
    fn drop(&mut self) {
        if let Err(error) = self.end(Layers::Nothing) {
            log::warn!("{error}");
        }
    }
}
