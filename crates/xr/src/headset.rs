//! The frame loop of a program that draws a world around the viewer.

use std::time::Duration;

use relicgl::{Attachment, Context, Drawable, Gpu, StereoMode};

use crate::error::{Error, Result};
use crate::eye::Eye;
use crate::hand::{Hand, Side};
use crate::session::{Layers, Session, Turn};

pub(crate) const EYES: [StereoMode; 2] = [StereoMode::Left, StereoMode::Right];

/// A session with the system's OpenXR runtime, and the device that it shares. Dropping it ends the session.
///
/// The runtime uses the device's queue during this crate's calls. relicgl keeps out of its way on every thread; a
/// program that submits to [`Gpu::queue`] itself on another thread must do so inside [`Gpu::with_queue_held`].
pub struct Headset {
    pub(crate) session: Session,
    end: Option<End>,
    /// A frame that was put aside.
    open: Option<Box<Moment>>,
}

/// What the runtime has told of a frame.
#[derive(Clone)]
struct Moment {
    time: openxr::Time,
    eyes: [Eye; 2],
    hands: [Hand; 2],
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
        Ok(Self { session: Session::connect(name)?, end: None, open: None })
    }

    /// The device that the headset is attached to. Drawables for it must be made on this one.
    pub fn gpu(&self) -> &Gpu {
        &self.session.gpu
    }

    /// The size of drawable that the runtime recommends. Any other works too.
    pub fn eye_size(&self) -> (u32, u32) {
        self.session.images.recommended_size
    }

    /// Has the controllers read for each frame from now on; see [`Frame::hands`].
    pub fn use_controllers(&mut self) -> Result {
        self.in_session(Session::attach_controllers)
    }

    /// Whether the runtime has a use for [`Frame::keep_depth`].
    pub fn takes_depth(&self) -> bool {
        self.session.takes_depths()
    }

    /// The frame that was [put aside](Frame::put_aside), unless it has been ended.
    #[doc(hidden)]
    pub fn resume_frame(&mut self) -> Option<Frame<'_>> {
        self.open.take().map(|moment| Frame { headset: self, moment, is_ended: false })
    }

    /// Starts and stops the session as the runtime asks, and waits until it is time for the next frame. After
    /// [`Next::Exit`] or [`Error::Lost`], every call gives the same.
    pub fn next_frame(&mut self) -> Result<Next<'_>> {
        drop(self.resume_frame());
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
        match self.in_session(|session| Ok(session.eyes_at(time)?.zip(Some(session.hands_at(time)?))))? {
            Some((eyes, hands)) => {
                for (side, grip) in
                    [Side::Left, Side::Right].into_iter().filter_map(|it| Some(it).zip(hands[it as usize].grip))
                {
                    log::trace!("the runtime tracks the {side:?} hand at {:?}", &grip[12..15]);
                }
                Ok(Next::Draw(Frame { headset: self, moment: Box::new(Moment { time, eyes, hands }), is_ended: false }))
            }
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
    moment: Box<Moment>,
    is_ended: bool,
}

impl Frame<'_> {
    /// Left, then right.
    pub fn eyes(&self) -> [Eye; 2] {
        self.moment.eyes
    }

    /// Left, then right. They are at rest until [`Headset::use_controllers`].
    pub fn hands(&self) -> [Hand; 2] {
        self.moment.hands
    }

    /// False while the runtime's own menu, or another program, has the controllers. A game would pause.
    pub fn has_focus(&self) -> bool {
        self.headset.session.has_focus == Some(true)
    }

    /// Shakes a controller with a strength from 0 to 1, in place of any earlier vibration.
    pub fn vibrate(&mut self, side: Side, strength: f32, duration: Duration) -> Result {
        self.headset.in_session(|session| session.vibrate(side, strength, duration))
    }

    /// Keeps the depth buffer of `gl`'s drawable as that of an eye. Both eyes share the buffer, so call this after drawing
    /// each, with the planes given to [`Eye::projection`]. A frame that has both is submitted with a depth layer.
    ///
    /// It does nothing unless the runtime [takes depth](Headset::takes_depth).
    pub fn keep_depth(&mut self, gl: &mut Context, side: Side, near: f32, far: f32) -> Result {
        if !(near.is_normal() && 0.0 < near && near < far) {
            return Err(Error::Misuse("the near plane must lie between the eye and the far plane"));
        } else if gl.gpu().device() != self.headset.gpu().device() {
            return Err(Error::Misuse("the context is on another device than the headset"));
        } else if !self.headset.takes_depth() {
            return Ok(());
        }
        let depths = gl.plane_attachment(Attachment::Depth)?.texture;
        self.headset.in_session(|session| session.keep_depths(side as usize, &depths, [near, far]))
    }

    /// Leaves the frame open, for a caller that cannot hold a borrow.
    #[doc(hidden)]
    pub fn put_aside(mut self) {
        (self.headset.open, self.is_ended) = (Some(self.moment.clone()), true);
    }

    /// When the frame will be seen, on the runtime's clock. Animate by this.
    pub fn display_time(&self) -> Duration {
        Duration::from_nanos(self.moment.time.as_nanos().max(0) as u64)
    }

    /// Shows the drawable's front left and front right planes, as a projection layer. Swap or flush first.
    pub fn submit(mut self, drawable: &Drawable) -> Result {
        self.headset.in_session(|session| {
            let size = session.images.size_for(drawable.size());
            session.update(size, |eye, image| Ok(drawable.present_to(image, EYES[eye])?))
        })?;
        self.end(Layers::Projection(self.moment.eyes))
    }

    fn end(&mut self, layers: Layers) -> Result {
        if std::mem::replace(&mut self.is_ended, true) || self.headset.end.is_some() {
            return Ok(());
        }
        self.headset.in_session(|session| session.end_frame(self.moment.time, layers))
    }
}

impl std::fmt::Debug for Frame<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Frame")
            .field("display_time", &self.display_time())
            .field("eyes", &self.moment.eyes)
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
