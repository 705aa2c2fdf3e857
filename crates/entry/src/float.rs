//! The thread's floating-point modes. Fortran and Pascal programs trap invalid operations and overflows, which both
//! OpenGL's arithmetic and the compiler's speculation make freely. Rust also assumes rounding to nearest.

/// Runs `body` with no traps and the usual rounding. Threads that it starts inherit those. It must not unwind.
pub fn with_usual_floats<T>(body: impl FnOnce() -> T) -> T {
    // The compiler takes arithmetic to be pure, and would move it across a change of modes if it could see it.
    #[inline(never)]
    fn opaque<T>(body: impl FnOnce() -> T) -> T {
        std::hint::black_box(std::hint::black_box(body)())
    }
    let theirs = modes::make_usual();
    let result = opaque(body);
    modes::restore(theirs);
    result
}

pub(crate) use modes::are_unusual;

#[cfg(any(target_arch = "x86_64", all(target_arch = "x86", target_feature = "sse2")))]
mod modes {
    use std::arch::asm;
    use std::mem::MaybeUninit;

    /// The exception masks and the rounding mode in MXCSR, and their usual values. Flushing to zero does no harm.
    const SSE: (u32, u32) = (0x7f80, 0x1f80);
    /// The same in the x87's control word. C libraries use that unit, and 32-bit code returns its floats in it.
    const X87: (u16, u16) = (0x0c3f, 0x003f);
    /// As [`X87`], and at least a double's precision. Direct3D and Quake leave it at a float's, which can trap nothing.
    const PRECISE_X87: (u16, u16) = (X87.0 | 0x0200, X87.1 | 0x0200);

    #[inline(always)]
    fn mxcsr() -> u32 {
        let mut word = MaybeUninit::uninit();
        // SAFETY: the instruction only fills `word`.
        unsafe {
            asm!("stmxcsr [{}]", in(reg) word.as_mut_ptr(), options(nostack, preserves_flags));
            word.assume_init()
        }
    }

    #[inline(always)]
    fn x87() -> u16 {
        let mut word = MaybeUninit::uninit();
        // SAFETY: the instruction only fills `word`.
        unsafe {
            asm!("fnstcw [{}]", in(reg) word.as_mut_ptr(), options(nostack, preserves_flags));
            word.assume_init()
        }
    }

    /// 32-bit programs, such as Delphi's, set the x87's modes alone.
    #[inline(always)]
    pub(crate) fn are_unusual() -> bool {
        mxcsr() & SSE.0 != SSE.1 || cfg!(target_arch = "x86") && x87() & X87.0 != X87.1
    }

    /// The words that had to change.
    pub(super) struct Saved(Option<u32>, Option<u16>);

    pub(super) fn make_usual() -> Saved {
        let sse = Some(mxcsr()).filter(|word| word & SSE.0 != SSE.1);
        let x87 = Some(x87()).filter(|word| word & PRECISE_X87.0 != PRECISE_X87.1);
        restore(Saved(sse.map(|word| word & !SSE.0 | SSE.1), x87.map(|word| word & !PRECISE_X87.0 | PRECISE_X87.1)));
        Saved(sse, x87)
    }

    pub(super) fn restore(Saved(sse, x87): Saved) {
        // SAFETY: the words are the processor's own, with valid modes. No arithmetic follows the program's.
        unsafe {
            if let Some(word) = sse {
                asm!("ldmxcsr [{}]", in(reg) &raw const word, options(nostack));
            }
            if let Some(word) = x87 {
                // The x87 would trap later on whatever was flagged while it was masked.
                asm!("fnclex", "fldcw [{}]", in(reg) &raw const word, options(nostack));
            }
        }
    }
}

#[cfg(target_arch = "aarch64")]
mod modes {
    use std::arch::asm;

    /// The trap enables and the rounding mode in FPCR, which are usually zero.
    const MODES: u64 = 0x00c0_9f00;

    #[inline(always)]
    fn fpcr() -> u64 {
        let word;
        // SAFETY: any thread may read the register.
        unsafe { asm!("mrs {}, fpcr", out(reg) word, options(nomem, nostack, preserves_flags)) };
        word
    }

    #[inline(always)]
    pub(crate) fn are_unusual() -> bool {
        fpcr() & MODES != 0
    }

    pub(super) fn make_usual() -> Option<u64> {
        let theirs = Some(fpcr()).filter(|word| word & MODES != 0);
        restore(theirs.map(|word| word & !MODES));
        theirs
    }

    pub(super) fn restore(word: Option<u64>) {
        if let Some(word) = word {
            // SAFETY: the word is the processor's own, with valid modes. No arithmetic follows the program's.
            unsafe { asm!("msr fpcr, {}", in(reg) word, options(nostack)) };
        }
    }
}

/// WebAssembly has no modes. Those of other processors are left alone.
#[cfg(not(any(target_arch = "x86_64", all(target_arch = "x86", target_feature = "sse2"), target_arch = "aarch64")))]
mod modes {
    pub(super) struct Saved;

    pub(crate) fn are_unusual() -> bool {
        false
    }

    pub(super) fn make_usual() -> Saved {
        Saved
    }

    pub(super) fn restore(_: Saved) {}
}
