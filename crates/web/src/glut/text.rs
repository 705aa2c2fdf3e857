//! Bitmap and stroke text.

use std::ffi::{CStr, c_char};

use relicgl_glut::{BitmapFont, StrokeFont};

use crate::calls::command;

/// From a handle of `include/GL/glut.h`, where the stroke fonts come first.
fn bitmap_font(handle: usize) -> Option<BitmapFont> {
    use BitmapFont::*;
    let fonts = [Fixed9x15, Fixed8x13, TimesRoman10, TimesRoman24, Helvetica10, Helvetica12, Helvetica18];
    let font = fonts.get(handle.wrapping_sub(2)).copied();
    if font.is_none() {
        log::warn!("{handle:#x} is not one of GLUT's bitmap fonts");
    }
    font
}

fn stroke_font(handle: usize) -> Option<StrokeFont> {
    let font = [StrokeFont::Roman, StrokeFont::MonoRoman].get(handle).copied();
    if font.is_none() {
        log::warn!("{handle:#x} is not one of GLUT's stroke fonts");
    }
    font
}

/// # Safety
/// `text` is null or a string.
unsafe fn latin_1(text: *const c_char) -> String {
    // SAFETY: the caller's promise.
    let bytes = if text.is_null() { &[] } else { unsafe { CStr::from_ptr(text) }.to_bytes() };
    bytes.iter().copied().map(char::from).collect()
}

/// One character as a text. Given alone, the end of a line moves nothing.
fn single(character: i32) -> String {
    // Where `char` is signed, the upper half of Latin-1 comes as negative numbers.
    Some(char::from(character as u8)).filter(|&it| (-128..256).contains(&character) && it != '\n').into_iter().collect()
}

#[unsafe(no_mangle)]
extern "C" fn glutBitmapCharacter(handle: usize, character: i32) {
    bitmap_font(handle).and_then(|font| command("glutBitmapCharacter", |gl| font.draw(gl, &single(character))));
}

#[unsafe(no_mangle)]
unsafe extern "C" fn glutBitmapString(handle: usize, text: *const c_char) {
    // SAFETY: the program gave a string.
    let text = unsafe { latin_1(text) };
    bitmap_font(handle).and_then(|font| command("glutBitmapString", |gl| font.draw(gl, &text)));
}

#[unsafe(no_mangle)]
extern "C" fn glutBitmapWidth(handle: usize, character: i32) -> i32 {
    bitmap_font(handle).map_or(0, |font| font.width(&single(character)))
}

#[unsafe(no_mangle)]
unsafe extern "C" fn glutBitmapLength(handle: usize, text: *const c_char) -> i32 {
    // SAFETY: the program gave a string.
    let text = unsafe { latin_1(text) };
    bitmap_font(handle).map_or(0, |font| font.width(&text))
}

#[unsafe(no_mangle)]
extern "C" fn glutBitmapHeight(handle: usize) -> i32 {
    bitmap_font(handle).map_or(0, BitmapFont::line_height)
}

#[unsafe(no_mangle)]
extern "C" fn glutStrokeCharacter(handle: usize, character: i32) {
    stroke_font(handle).and_then(|font| command("glutStrokeCharacter", |gl| font.draw(gl, &single(character))));
}

#[unsafe(no_mangle)]
unsafe extern "C" fn glutStrokeString(handle: usize, text: *const c_char) {
    // SAFETY: the program gave a string.
    let text = unsafe { latin_1(text) };
    stroke_font(handle).and_then(|font| command("glutStrokeString", |gl| font.draw(gl, &text)));
}

#[unsafe(no_mangle)]
extern "C" fn glutStrokeWidthf(handle: usize, character: i32) -> f32 {
    stroke_font(handle).map_or(0.0, |font| font.width(&single(character)) as f32)
}

#[unsafe(no_mangle)]
extern "C" fn glutStrokeWidth(handle: usize, character: i32) -> i32 {
    glutStrokeWidthf(handle, character).round() as i32
}

#[unsafe(no_mangle)]
unsafe extern "C" fn glutStrokeLengthf(handle: usize, text: *const c_char) -> f32 {
    // SAFETY: the program gave a string.
    let text = unsafe { latin_1(text) };
    stroke_font(handle).map_or(0.0, |font| font.width(&text) as f32)
}

#[unsafe(no_mangle)]
unsafe extern "C" fn glutStrokeLength(handle: usize, text: *const c_char) -> i32 {
    // SAFETY: the program gave a string.
    unsafe { glutStrokeLengthf(handle, text) }.round() as i32
}

#[unsafe(no_mangle)]
extern "C" fn glutStrokeHeight(handle: usize) -> f32 {
    stroke_font(handle).map_or(0.0, |font| font.line_height() as f32)
}
