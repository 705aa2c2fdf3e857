//! The page's one device. The page calls these; programs do not.

use std::cell::{OnceCell, RefCell};
use std::pin::Pin;
use std::task::Poll;

use relicgl::{Gpu, GpuOptions, SetupError};

use crate::host;

type Opening = Pin<Box<dyn Future<Output = Result<Gpu, SetupError>>>>;

thread_local! {
    static OPENING: RefCell<Option<Opening>> = const { RefCell::new(None) };
    static GPU: OnceCell<Gpu> = const { OnceCell::new() };
}

pub fn get() -> Option<Gpu> {
    GPU.with(|gpu| gpu.get().cloned())
}

/// Gives 1 once the device is open and -1 if it cannot be. After 0, call again when the page has been woken.
#[unsafe(no_mangle)]
extern "C" fn relicgl_open_device() -> i32 {
    let mut opening = OPENING.take().unwrap_or_else(|| {
        host::connect();
        Box::pin(async { Gpu::new_async(&GpuOptions::default()).await })
    });
    let Poll::Ready(opened) = host::poll(opening.as_mut()) else {
        OPENING.set(Some(opening));
        return 0;
    };
    host::logged(opened).map(|opened| GPU.with(|gpu| gpu.set(opened))).map_or(-1, |_| 1)
}

/// The browser's own object for the open device.
#[cfg(target_family = "wasm")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn browserDevice() -> wasm_bindgen::JsValue {
    get().and_then(|gpu| gpu.device().as_webgpu().cloned()).map_or(wasm_bindgen::JsValue::NULL, Into::into)
}

/// The longest side that a window can have.
#[unsafe(no_mangle)]
extern "C" fn relicgl_largest_side() -> u32 {
    get().map_or(0, |gpu| gpu.info().limits.texture_size)
}
