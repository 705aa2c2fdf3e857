//! A session: its states, its frame loop, and the layers that end a frame.

use std::time::Duration;

use openxr::{Event, SessionState, ViewStateFlags};
use relicgl::{Gpu, wgpu};

use crate::depth::Depths;
use crate::device::System;
use crate::error::{Error, Result, of};
use crate::eye::Eye;
use crate::hand::{Controllers, Hand, Side};
use crate::swapchain::{Format, Swapchain};

const STEREO: openxr::ViewConfigurationType = openxr::ViewConfigurationType::PRIMARY_STEREO;
/// How long a session that is not running waits between looks at its events.
const IDLE: Duration = Duration::from_millis(20);

/// What the runtime wants next.
pub(crate) enum Turn {
    /// A frame has begun, for this time. It must be ended.
    Draw(openxr::Time),
    Skip,
    Exit,
}

/// How both eyes' latest images are shown.
#[derive(Clone, Copy)]
pub(crate) enum Layers {
    Nothing,
    Projection([Eye; 2]),
    /// A quad for each eye.
    Quads(openxr::Posef, openxr::Extent2Df),
}

/// What a headset's images may be.
#[derive(Clone, Copy)]
pub(crate) struct Images {
    pub format: Format,
    pub recommended_size: (u32, u32),
    largest_size: (u32, u32),
}

impl Images {
    /// The size of the images that show a drawable.
    pub fn size_for(&self, (width, height): (u32, u32)) -> (u32, u32) {
        (width.min(self.largest_size.0), height.min(self.largest_size.1))
    }
}

// The fields are dropped in order, and the device must outlive the session.
pub(crate) struct Session {
    swapchains: Option<[Swapchain; 2]>,
    /// `None` if the runtime takes none.
    depths: Option<Depths>,
    controllers: Option<Controllers>,
    space: openxr::Space,
    waiter: openxr::FrameWaiter,
    stream: openxr::FrameStream<openxr::Vulkan>,
    handle: Held,
    is_running: bool,
    /// `None` until the session first has the focus.
    pub has_focus: Option<bool>,
    blend_mode: openxr::EnvironmentBlendMode,
    pub images: Images,
    pub gpu: Gpu,
}

/// The last handle to a session. Runtimes wait for the queue as they destroy one.
struct Held(Option<openxr::Session<openxr::Vulkan>>, Gpu);

impl Held {
    fn get(&self) -> &openxr::Session<openxr::Vulkan> {
        self.0.as_ref().expect("it is not being dropped")
    }
}

impl Drop for Held {
    fn drop(&mut self) {
        self.1.with_queue_held(|| self.0 = None);
        log::debug!("the headset's session is over");
    }
}

impl Session {
    pub fn connect(name: &str) -> Result<Self> {
        let system = System::find(name)?;
        let System { instance, id } = &system;
        let no_stereo = || Error::Unavailable("the headset does not have two eyes".to_owned());
        if !instance.enumerate_view_configurations(*id).map_err(of("xrEnumerateViewConfigurations"))?.contains(&STEREO)
        {
            return Err(no_stereo());
        }
        let views = instance.enumerate_view_configuration_views(*id, STEREO);
        let &[left, right] = &views.map_err(of("xrEnumerateViewConfigurationViews"))?[..] else {
            return Err(no_stereo());
        };
        let modes = instance.enumerate_environment_blend_modes(*id, STEREO);
        let blend_mode = *modes.map_err(of("xrEnumerateEnvironmentBlendModes"))?.first().ok_or_else(no_stereo)?;
        let limits = instance.system_properties(*id).map_err(of("xrGetSystemProperties"))?.graphics_properties;

        let (gpu, handles) = system.open_device()?;
        // SAFETY: the handles are those of `gpu`, which outlives the session.
        let (handle, waiter, stream) =
            unsafe { instance.create_session::<openxr::Vulkan>(*id, &handles) }.map_err(of("xrCreateSession"))?;
        let space = handle.create_reference_space(openxr::ReferenceSpaceType::LOCAL, openxr::Posef::IDENTITY);
        let (format, depth_format) = Format::choose(&handle)?;
        let depths = depth_format.filter(|_| instance.exts().khr_composition_layer_depth.is_some()).map(Depths::new);
        let images = Images {
            format,
            recommended_size: (
                left.recommended_image_rect_width.max(right.recommended_image_rect_width),
                left.recommended_image_rect_height.max(right.recommended_image_rect_height),
            ),
            largest_size: (limits.max_swapchain_image_width, limits.max_swapchain_image_height),
        };
        let space = space.map_err(of("xrCreateReferenceSpace"))?;
        let handle = Held(Some(handle), gpu.clone());
        let (swapchains, controllers, is_running, has_focus) = Default::default();
        Ok(Self {
            swapchains,
            depths,
            controllers,
            space,
            waiter,
            stream,
            handle,
            is_running,
            has_focus,
            blend_mode,
            images,
            gpu,
        })
    }

    /// Follows the runtime's events, and waits until it is time to draw. A frame that is not to be drawn is ended here.
    pub fn next_turn(&mut self) -> Result<Turn> {
        let (session, mut buffer) = (self.handle.get(), openxr::EventDataBuffer::new());
        // A state that has been left needs no answer, and one would be refused. So only the latest counts.
        loop {
            let mut latest = None;
            while let Some(event) = session.instance().poll_event(&mut buffer).map_err(of("xrPollEvent"))? {
                match event {
                    Event::SessionStateChanged(change) => latest = Some(change.state()),
                    Event::InstanceLossPending(_) => return Err(Error::Lost),
                    _ => {}
                }
                if latest == Some(SessionState::LOSS_PENDING) {
                    return Err(Error::Lost);
                }
            }
            match (latest, self.has_focus) {
                (Some(SessionState::FOCUSED), had) => {
                    self.has_focus = Some(true);
                    had.filter(|had| !had).inspect(|_| log::warn!("the program has the headset's focus again"));
                }
                (Some(state @ (SessionState::VISIBLE | SessionState::SYNCHRONIZED)), Some(true)) => {
                    self.has_focus = Some(false);
                    let what = if state == SessionState::VISIBLE { "has the controllers" } else { "is shown" };
                    log::warn!("the program has lost the headset's focus: something else {what} for now");
                }
                (Some(_), had) => self.has_focus = had.map(|_| false),
                (None, _) => {}
            }
            match latest.inspect(|state| log::debug!("the headset's session is {state:?}")) {
                Some(SessionState::READY) => {
                    session.begin(STEREO).map_err(of("xrBeginSession"))?;
                    self.is_running = true;
                }
                Some(SessionState::STOPPING) => {
                    self.is_running = false;
                    session.end().map_err(of("xrEndSession"))?;
                }
                Some(SessionState::EXITING) => return Ok(Turn::Exit),
                _ => break,
            }
        }
        if !self.is_running {
            std::thread::sleep(IDLE);
            return Ok(Turn::Skip);
        }

        let frame = self.waiter.wait().map_err(of("xrWaitFrame"))?;
        self.gpu.with_queue_held(|| self.stream.begin()).map_err(of("xrBeginFrame"))?;
        if frame.should_render {
            return Ok(Turn::Draw(frame.predicted_display_time));
        }
        self.end_frame(frame.predicted_display_time, Layers::Nothing).map(|()| Turn::Skip)
    }

    /// `None` while the runtime does not know where the head is.
    pub fn eyes_at(&self, time: openxr::Time) -> Result<Option<[Eye; 2]>> {
        let (flags, views) = self.handle.get().locate_views(STEREO, time, &self.space).map_err(of("xrLocateViews"))?;
        let are_known = flags.contains(ViewStateFlags::ORIENTATION_VALID | ViewStateFlags::POSITION_VALID);
        let views = <[openxr::View; 2]>::try_from(views).ok().filter(|_| are_known);
        Ok(views.map(|views| views.map(|view| Eye { pose: view.pose, fov: view.fov })))
    }

    pub fn attach_controllers(&mut self) -> Result {
        if self.controllers.is_none() {
            self.controllers = Some(Controllers::attach(self.handle.get())?);
        }
        Ok(())
    }

    pub fn hands_at(&self, time: openxr::Time) -> Result<[Hand; 2]> {
        let controllers = self.controllers.as_ref().filter(|_| self.has_focus == Some(true));
        controllers.map_or(Ok(Default::default()), |it| it.read(self.handle.get(), &self.space, time))
    }

    pub fn vibrate(&self, side: Side, strength: f32, duration: Duration) -> Result {
        let controllers = self.controllers.as_ref().ok_or(Error::Misuse("the controllers are not in use"))?;
        controllers.vibrate(self.handle.get(), side, strength, duration)
    }

    pub fn takes_depths(&self) -> bool {
        self.depths.is_some()
    }

    /// See [`Depths::keep`].
    pub fn keep_depths(&mut self, eye: usize, source: &wgpu::Texture, range: [f32; 2]) -> Result {
        let size = (source.width(), source.height());
        if self.images.size_for(size) != size {
            return Err(Error::Misuse("the depth buffer is larger than the runtime's images can be"));
        }
        self.depths.iter_mut().try_for_each(|depths| depths.keep((&self.gpu, self.handle.get()), eye, source, range))
    }

    /// Gives each eye a new image of `size`. `fill` gets the eye's number; see [`Swapchain::update`].
    pub fn update(&mut self, size: (u32, u32), mut fill: impl FnMut(usize, &wgpu::Texture) -> Result) -> Result {
        let mut swapchains = match self.swapchains.take().filter(|[left, _]| left.size == size) {
            Some(kept) => kept,
            None => {
                let make = || Swapchain::new(&self.gpu, self.handle.get(), self.images.format, size);
                [make()?, make()?]
            }
        };
        // After a failure the swapchains are dropped, so no layer can name one that has no image.
        for (eye, swapchain) in swapchains.iter_mut().enumerate() {
            swapchain.update(|image| fill(eye, image))?;
        }
        self.swapchains = Some(swapchains);
        Ok(())
    }

    /// Before the first [`Session::update`], the frame is empty.
    pub fn end_frame(&mut self, time: openxr::Time, layers: Layers) -> Result {
        let depths = self.depths.as_ref().and_then(Depths::infos);
        depths.iter().for_each(|_| log::trace!("the frame has a depth layer"));
        self.depths.iter_mut().for_each(|depths| depths.ranges = [None; 2]);
        let mut end = |layers: &[&openxr::CompositionLayerBase<'_, openxr::Vulkan>]| {
            self.gpu.with_queue_held(|| self.stream.end(time, self.blend_mode, layers)).map_err(of("xrEndFrame"))
        };
        match (layers, &self.swapchains) {
            (Layers::Nothing, _) | (_, None) => end(&[]),
            (Layers::Projection(eyes), Some(swapchains)) => {
                let views = [0, 1].map(|eye| {
                    let view = openxr::CompositionLayerProjectionView::new();
                    let mut view =
                        view.pose(eyes[eye].pose).fov(eyes[eye].fov).sub_image(swapchains[eye].latest()).into_raw();
                    view.next = depths.as_ref().map_or(std::ptr::null(), |depths| (&raw const depths[eye]).cast());
                    // SAFETY: the swapchains and `depths` outlive the frame's end.
                    unsafe { openxr::CompositionLayerProjectionView::from_raw(view) }
                });
                end(&[&openxr::CompositionLayerProjection::new().space(&self.space).views(&views)])
            }
            (Layers::Quads(pose, size), Some([left, right])) => {
                let quad = || openxr::CompositionLayerQuad::new().space(&self.space).pose(pose).size(size);
                end(&[
                    &quad().eye_visibility(openxr::EyeVisibility::LEFT).sub_image(left.latest()),
                    &quad().eye_visibility(openxr::EyeVisibility::RIGHT).sub_image(right.latest()),
                ])
            }
        }
    }
}
