//! A stereo picture that hangs in front of the viewer, or a scene that is drawn for where the head is.
//!
//! The runtime wants a frame at every refresh, and an answer to its events; a desktop program may draw only when it is
//! clicked. So a thread runs the session, and the program leaves each picture in a pair of textures for it.

use std::sync::Arc;
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use glam::{Mat4, Vec3};
use parking_lot::Mutex;
use relicgl::{Drawable, Gpu, HeadView, wgpu};

use crate::error::{Error, Result};
use crate::eye::{Eye, pose_of, upright_between};
use crate::headset::{EYES, Headset};
use crate::session::{Images, Layers, Session, Turn};

/// In metres: from the viewer to the screen, and the most that it measures across and up.
const DISTANCE: f32 = 2.0;
const ROOM: [f32; 2] = [2.4, 1.6];
/// The head is predicted for no later than this after the frame that the runtime waits for.
const MOST_LEAD: Duration = Duration::from_millis(50);
/// How long a runtime that hangs can hold up the program's end.
const PATIENCE: Duration = Duration::from_secs(3);

/// A 3D screen in the headset: one quad layer for each eye. Dropping it ends the session.
///
/// The program keeps its own pace. If the user leaves or the runtime is lost, the log says so and pictures go nowhere.
pub struct Screen {
    gpu: Gpu,
    images: Images,
    post: Arc<Mutex<Post>>,
    thread: JoinHandle<()>,
}

/// What the program has left for the thread.
#[derive(Default)]
struct Post {
    eyes: Option<[wgpu::Texture; 2]>,
    is_new: bool,
    /// The drawable's width over its height; `None` while there is nothing to show.
    aspect: Option<f32>,
    is_over: bool,
    follows_head: bool,
    /// The eyes that the picture was drawn for, and those that the next one is being drawn for.
    drawn_for: [Option<[Eye; 2]>; 2],
    /// Where the eyes will be when a picture that is begun now is seen.
    head: Option<[Eye; 2]>,
    /// When the last picture came, and how long after the one before.
    shown_at: Option<Instant>,
    interval: Duration,
    /// The drawable's count of frames then.
    frames: u64,
    /// From where the screen and the program's camera face forwards, to the world.
    center: Mat4,
    wants_center: bool,
}

impl Screen {
    /// Takes over a headset. The screen is not seen until the first [`Screen::show`].
    pub fn new(headset: Headset) -> Result<Self> {
        let (mut session, post) = (headset.session, Arc::new(Mutex::new(Post::default())));
        let (gpu, images, theirs) = (session.gpu.clone(), session.images, Arc::clone(&post));
        let work = move || {
            if let Err(error) = run(&mut session, &theirs) {
                log::error!("{error}; the program goes on in its window");
            }
            *theirs.lock() = Post { is_over: true, ..Post::default() };
        };
        let thread = std::thread::Builder::new().name("relicgl headset".to_owned()).spawn(work);
        let thread = thread.map_err(|error| Error::Unavailable(format!("a thread cannot be started ({error})")))?;
        Ok(Self { gpu, images, post, thread })
    }

    /// The device that drawables for this screen must be made on.
    pub fn gpu(&self) -> &Gpu {
        &self.gpu
    }

    /// Shows the drawable's front left and front right planes until the next call. Swap or flush first.
    pub fn show(&self, drawable: &Drawable) -> Result {
        let post = &mut *self.post.lock();
        if post.is_over {
            self.gpu.set_head(None);
            return Ok(());
        }
        self.take_pictures(post, drawable)?;
        post.frames = drawable.presented_frames();
        post.interval = post.shown_at.replace(Instant::now()).map_or(Duration::ZERO, |then| then.elapsed());

        let next = post.head.filter(|_| post.follows_head && self.gpu.can_follow_head());
        post.drawn_for = [post.drawn_for[1], next];
        let seen = |eye: Eye| HeadView {
            view: (Mat4::from_cols_array(&eye.view()) * post.center).to_cols_array(),
            projection: eye.projection(1.0, 2.0),
        };
        let head = next.map(|eyes| eyes.map(seen));
        log::trace!("frame {} is drawn for {head:?}", post.frames + 1);
        self.gpu.set_head(head);
        Ok(())
    }

    fn take_pictures(&self, post: &mut Post, drawable: &Drawable) -> Result {
        let (width, height) = drawable.size();
        let descriptor =
            self.images.format.describe(self.images.size_for((width, height)), wgpu::TextureUsages::COPY_SRC);
        let kept = post.eyes.clone().filter(|[left, _]| left.size() == descriptor.size);
        let eyes = kept.unwrap_or_else(|| EYES.map(|_| self.gpu.device().create_texture(&descriptor)));
        eyes.iter().zip(EYES).try_for_each(|(texture, eye)| drawable.present_to(texture, eye))?;
        (post.eyes, post.is_new, post.aspect) = (Some(eyes), true, Some(width as f32 / height as f32));
        Ok(())
    }

    /// As [`Screen::show`], for the frame that it was last given.
    #[doc(hidden)]
    pub fn show_again(&self, drawable: &Drawable) -> Result {
        let post = &mut *self.post.lock();
        // A program that is drawing is about to show the change by itself, with a pose that fits.
        let is_still = post.shown_at.is_some_and(|then| then.elapsed() > 2 * MOST_LEAD);
        if is_still && post.frames == drawable.presented_frames() { self.take_pictures(post, drawable) } else { Ok(()) }
    }

    /// False once the user has left, or the runtime is lost.
    pub fn is_alive(&self) -> bool {
        !self.post.lock().is_over
    }

    /// Lets the head's pose and field of view replace the projection of a scene that [is made
    /// stereo](Gpu::set_stereoize), or stops doing so. Frames without such a scene are still shown on the screen.
    pub fn set_head_tracking(&self, is_on: bool) {
        self.post.lock().follows_head = is_on;
    }

    /// Moves the screen, and a tracked scene's camera, to where the head is and looks now.
    pub fn recenter(&self) {
        self.post.lock().wants_center = true;
        self.gpu.forget_world_scale();
    }

    /// Takes the picture away until the next [`Screen::show`].
    pub fn hide(&self) {
        let post = &mut *self.post.lock();
        (post.aspect, post.drawn_for) = (None, [None; 2]);
        self.gpu.set_head(None);
    }
}

impl std::fmt::Debug for Screen {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Screen").field("gpu", &self.gpu).finish_non_exhaustive()
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        let start = Instant::now();
        self.gpu.set_head(None);
        if let Some(mut post) = self.post.try_lock_for(PATIENCE) {
            post.is_over = true;
        }
        while !self.thread.is_finished() && start.elapsed() < PATIENCE {
            std::thread::sleep(Duration::from_millis(2));
        }
    }
}

fn run(session: &mut Session, post: &Mutex<Post>) -> Result {
    let gpu = session.gpu.clone();
    while !post.lock().is_over {
        let time = match session.next_turn()? {
            Turn::Draw(time) => time,
            Turn::Skip => continue,
            Turn::Exit => {
                log::warn!("the runtime has ended the session; the program goes on in its window");
                break;
            }
        };
        // The lock keeps both eyes to one picture.
        let mut post = post.lock();
        if post.follows_head || post.wants_center {
            let lead = post.interval.min(MOST_LEAD).as_nanos() as i64;
            post.head = session.eyes_at(openxr::Time::from_nanos(time.as_nanos() + lead))?.or(post.head);
        }
        if let Some(head) = post.head.filter(|_| post.wants_center) {
            (post.center, post.wants_center) = (upright_between(head), false);
        }
        if let Some(eyes) = std::mem::take(&mut post.is_new).then(|| post.eyes.as_ref()).flatten() {
            session.update((eyes[0].width(), eyes[0].height()), |eye, image| {
                copy(&gpu, &eyes[eye], image);
                Ok(())
            })?;
        }
        let layers = match (post.aspect, post.drawn_for[0]) {
            (None, _) => Layers::Nothing,
            // The runtime turns an old picture to where the head is now.
            (_, Some(eyes)) => Layers::Projection(eyes),
            (Some(aspect), None) => quads(aspect, post.center),
        };
        drop(post);
        session.end_frame(time, layers)?;
    }
    Ok(())
}

fn quads(aspect: f32, center: Mat4) -> Layers {
    let width = ROOM[0].min(ROOM[1] * aspect);
    let pose = pose_of(center * Mat4::from_translation(DISTANCE * Vec3::NEG_Z));
    Layers::Quads(pose, openxr::Extent2Df { width, height: width / aspect })
}

fn copy(gpu: &Gpu, source: &wgpu::Texture, image: &wgpu::Texture) {
    let mut encoder = gpu.device().create_command_encoder(&Default::default());
    encoder.copy_texture_to_texture(source.as_image_copy(), image.as_image_copy(), image.size());
    let attachment = wgpu::TextureTransition { texture: image, selector: None, state: wgpu::TextureUses::COLOR_TARGET };
    encoder.transition_resources([].into_iter(), [attachment].into_iter());
    gpu.queue().submit([encoder.finish()]);
}
