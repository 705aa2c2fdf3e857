//! Pipelines: asked for by key, built side by side on a few threads, kept, and noted down for the program's next run.

mod blueprint;
mod build;
mod journal;
mod kept;
mod plain;
mod portability;
pub(super) mod state;
mod vertex;

use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::sync::atomic::Ordering;
use std::sync::{Arc, Weak};
use std::thread;
use std::time::{Duration, Instant};

use parking_lot::{Mutex, MutexGuard};
use rustc_hash::FxHashMap;

use self::blueprint::{Blueprint, name_of};
use self::build::Parts;
pub(in crate::gpu) use self::build::{Built, Pipeline, TextureLayout, compile};
use self::journal::{Journal, Record};
use self::kept::Kept;
pub(in crate::gpu) use self::kept::Slot;
use crate::gpu::condition::Condvar;
use crate::gpu::device::{Device, IN_BROWSER};
use crate::gpu::{DeviceError, Gpu, PipelineKey};
use crate::shader::Feed;

/// naga and the drivers' compilers recurse on a shader's nesting, which our compiler bounds.
const STACK: usize = 16 << 20;
const MOST_BUILDERS: usize = if cfg!(target_pointer_width = "64") { 4 } else { 2 };
/// New pipelines come in bursts, and the journal is written once for each.
const SAVE_DELAY: Duration = Duration::from_secs(2);

pub(in crate::gpu) struct Pipelines {
    shop: Arc<Shop>,
    /// Without any, pipelines are built by whoever asks.
    builders: usize,
    /// By the number of samples.
    pub summing: Mutex<FxHashMap<u32, wgpu::ComputePipeline>>,
    pub presenting: crate::gpu::present::pipeline::Presenting,
}

/// What the builders share with the device. No lock is held while building.
#[derive(Default)]
struct Shop {
    orders: Mutex<Orders>,
    has_job: Condvar,
    job_done: Condvar,
    parts: Parts,
}

#[derive(Default)]
struct Orders {
    device: Weak<Device>,
    kept: Kept,
    /// A frame waits for these.
    urgent: VecDeque<(Blueprint, Arc<Slot>)>,
    /// Earlier runs used these. One builder takes them when none is urgent, and all do while the program is held up anyway.
    expected: VecDeque<Record>,
    /// Those that frames have asked for, until they are seen to be built.
    awaited: Vec<Arc<Slot>>,
    /// The device was asked to come to rest, so those wait for the next frame.
    is_resting: bool,
    journal: Option<Journal>,
    save_at: Option<Instant>,
    running: usize,
    is_closed: bool,
}

impl Pipelines {
    pub fn new() -> Self {
        let shop = Arc::<Shop>::default();
        let wanted =
            if IN_BROWSER { 0 } else { thread::available_parallelism().map_or(1, usize::from).min(MOST_BUILDERS) };
        let start = |&index: &usize| {
            let (served, thread) = (Arc::clone(&shop), thread::Builder::new().name("relicgl builder".to_owned()));
            thread.stack_size(STACK).spawn(move || served.serve(index == 0)).is_ok()
        };
        let builders = (0..wanted).take_while(start).count();
        Self { shop, builders, summing: Mutex::default(), presenting: Default::default() }
    }

    /// Lets the builders finish what they have begun and what frames wait for, and saves the journal. Returns false if
    /// the time ran out.
    pub fn come_to_rest(&self, timeout: Duration) -> bool {
        let deadline = Instant::now() + timeout.min(Duration::from_secs(1 << 24));
        // A signal handler may have interrupted the holder of the lock.
        let Some(mut orders) = self.shop.orders.try_lock_until(deadline) else { return false };
        orders.is_resting = true;
        let is_busy = |orders: &mut Orders| orders.running > 0 || !orders.urgent.is_empty();
        self.shop.job_done.wait_while(&mut orders, Some(deadline.saturating_duration_since(Instant::now())), is_busy);
        save(&mut orders);
        !is_busy(&mut orders)
    }
}

impl Drop for Pipelines {
    fn drop(&mut self) {
        let mut orders = self.shop.orders.lock();
        orders.is_closed = true;
        let kept = std::mem::take(&mut orders.kept);
        save(&mut orders);
        drop((orders, kept));
        self.shop.has_job.notify_all();
    }
}

/// Writes the journal if it has changed.
fn save(orders: &mut MutexGuard<'_, Orders>) {
    if let Some(journal) = orders.save_at.take().and_then(|_| orders.journal.clone())
        && let Err(error) = MutexGuard::unlocked(orders, || journal.save())
    {
        log::info!("the pipelines cannot be noted down for the next run: {error}");
        orders.journal = None;
    }
}

impl Shop {
    /// The `first` builder also does what can wait.
    fn serve(&self, first: bool) {
        let mut orders = self.orders.lock();
        while !orders.is_closed {
            let save_at = orders.save_at.filter(|_| first);
            orders.running += 1;
            let has_worked = if let Some((blueprint, slot)) = orders.urgent.pop_front() {
                self.fill(&mut orders, &slot, &blueprint);
                true
            } else if save_at.is_some_and(|at| at <= Instant::now()) {
                save(&mut orders);
                true
            } else {
                orders.awaited.retain(|slot| slot.outcome.get().is_none());
                (first || !orders.awaited.is_empty()) && !orders.is_resting && self.build_expected(&mut orders)
            };
            orders.running -= 1;
            self.job_done.notify_all();
            if !has_worked {
                self.has_job.wait(&mut orders, save_at);
            }
        }
    }

    /// Returns whether there was any left.
    fn build_expected(&self, orders: &mut MutexGuard<'_, Orders>) -> bool {
        let Some(record) = orders.expected.pop_front() else { return false };
        let read = || {
            let blueprint = Blueprint::from_parts(record.each_ref().map(|(_, bytes)| &**bytes))?;
            Some((blueprint.name()?, blueprint))
        };
        if let Some((name, blueprint)) = MutexGuard::unlocked(orders, read)
            && let Some(slot) = orders.kept.reserve(name)
        {
            self.fill(orders, &slot, &blueprint);
        }
        true
    }

    fn fill(&self, orders: &mut MutexGuard<'_, Orders>, slot: &Slot, blueprint: &Blueprint) {
        let device = orders.device.clone();
        MutexGuard::unlocked(orders, || {
            let build = || self.parts.build(&Gpu(device.upgrade().ok_or_else(DeviceError::refused)?), blueprint);
            let panicked = |_| Err(DeviceError("the shader compiler panicked".to_owned()));
            _ = slot.outcome.set(catch_unwind(AssertUnwindSafe(build)).unwrap_or_else(panicked).map(Arc::new));
        });
    }
}

impl Slot {
    /// Waits for the pipeline. One that could not be built is reported once.
    pub fn wait(&self) -> Option<Arc<Pipeline>> {
        let report = |error: &&DeviceError| {
            if !self.is_reported.swap(true, Ordering::Relaxed) {
                log::error!("draws are left out, as their pipeline failed: {error}");
            }
        };
        self.outcome.wait().as_ref().inspect_err(report).ok().cloned()
    }
}

impl Gpu {
    pub(in crate::gpu) fn wgsl(&self, text: String) -> wgpu::ShaderModule {
        portability::check_wgsl(&text);
        let source = wgpu::ShaderSource::Wgsl(text.into());
        self.0.device.create_shader_module(wgpu::ShaderModuleDescriptor { label: None, source })
    }

    /// Starts to build what `file` tells of, and from now on notes there what is used.
    pub(in crate::gpu) fn remember_pipelines_in(&self, file: &Path) {
        let Pipelines { shop, builders, .. } = &self.0.pipelines;
        if *builders > 0 {
            let (journal, orders) = (Journal::open(file, self.pipelines_kept() / 2), &mut *shop.orders.lock());
            (orders.device, orders.expected) = (Arc::downgrade(&self.0), journal.earlier().collect());
            orders.journal = Some(journal);
            shop.has_job.notify_all();
        }
    }

    /// Comes before each frame's requests.
    pub(in crate::gpu) fn age_pipelines(&self) {
        let shop = &self.0.pipelines.shop;
        let mut orders = shop.orders.lock();
        if std::mem::take(&mut orders.is_resting) && !orders.expected.is_empty() {
            shop.has_job.notify_all();
        }
        let over = orders.kept.next_frame(self.pipelines_kept());
        drop((orders, over));
    }

    /// Has a draw's pipeline built, unless it is there. `built` counts those that the frame will have to wait for.
    pub(in crate::gpu) fn request_pipeline(&self, key: &PipelineKey, feed: &Feed, built: &mut u64) -> Arc<Slot> {
        let (Pipelines { shop, builders, .. }, key_name) = (&self.0.pipelines, name_of(&(key, feed)));
        let mut orders = shop.orders.lock();
        if let Some(slot) =
            orders.kept.blueprints.get(&key_name).copied().and_then(|name| orders.kept.get(name, &key.shader))
        {
            return slot;
        }
        let is_noted = orders.journal.is_some();
        let (name, parts, blueprint) = MutexGuard::unlocked(&mut orders, || {
            let blueprint = Blueprint::new(key, feed);
            (blueprint.name().unwrap_or(key_name), is_noted.then(|| blueprint.to_parts()).flatten(), blueprint)
        });
        if orders.journal.as_mut().zip(parts).is_some_and(|(journal, parts)| journal.note(parts)) {
            orders.save_at.get_or_insert_with(|| Instant::now() + SAVE_DELAY);
        }
        orders.device = Arc::downgrade(&self.0);
        orders.kept.blueprints.insert(key_name, name);
        let is_new = orders.kept.reserve(name).is_some();
        let slot = orders.kept.get(name, &key.shader).expect("it has just been reserved");
        if slot.outcome.get().is_none() {
            *built += 1;
            orders.awaited.extend((*builders > 0).then(|| Arc::clone(&slot)));
        }
        match builders {
            _ if !is_new => {}
            0 => shop.fill(&mut orders, &slot, &blueprint),
            _ => orders.urgent.push_back((blueprint, Arc::clone(&slot))),
        }
        shop.has_job.notify_all();
        slot
    }

    /// Waits until the pipelines that [`GpuOptions::pipeline_cache`](crate::GpuOptions::pipeline_cache) tells of are
    /// built, as a loading screen might. Returns false if `timeout` ran out first.
    pub fn wait_for_cached_pipelines(&self, timeout: Duration) -> bool {
        let shop = &self.0.pipelines.shop;
        let mut orders = shop.orders.lock();
        let is_busy = |orders: &mut Orders| orders.running > 0 || !orders.expected.is_empty();
        if is_busy(&mut orders) {
            orders.is_resting = false;
            shop.has_job.notify_all();
            shop.job_done.wait_while(&mut orders, Some(timeout), is_busy);
        }
        !is_busy(&mut orders)
    }
}
