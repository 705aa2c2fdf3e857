//! The keys at a window. They are looked at, since its messages belong to the program.

use windows_sys::Win32::Graphics::Gdi::InvalidateRect;
use windows_sys::Win32::UI::Input::KeyboardAndMouse::{GetAsyncKeyState, VK_CONTROL, VK_F1, VK_SHIFT};
use windows_sys::Win32::UI::WindowsAndMessaging::{GA_ROOT, GetAncestor, GetForegroundWindow};

use super::Handle;
use crate::controls::Desk;

pub(super) struct WindowDesk(pub(super) Handle);

impl Desk for WindowDesk {
    fn keys(&mut self) -> u16 {
        // SAFETY: the calls only ask, and the system checks the handle.
        unsafe {
            let is_down = |key: u16| GetAsyncKeyState(key.into()) < 0;
            let counts =
                is_down(VK_CONTROL) && is_down(VK_SHIFT) && GetForegroundWindow() == GetAncestor(self.0.raw(), GA_ROOT);
            (0..12).filter(|nth| counts && is_down(VK_F1 + nth)).map(|nth| 1 << nth).sum()
        }
    }

    /// Only the window's own thread could hide the system's pointer, so that stays, and none is drawn for each eye.
    fn pointer(&mut self) -> Option<(i32, i32)> {
        None
    }

    fn hide_pointer(&mut self, _: bool) {}

    fn ask_for_frame(&mut self) {
        // SAFETY: the system checks the handle.
        unsafe { InvalidateRect(self.0.raw(), std::ptr::null(), 0) };
    }
}
