/* relicgl: OpenGL 1.x and 2.1 on wgpu, without GLX, EGL or WGL.
 *
 * Make a drawable and a context, make them current, and call OpenGL. The library exports the commands of
 * OpenGL 2.1 under their usual names; relicgl_get_proc_address finds those and every extension's.
 *
 * A function that fails returns NULL or false, changes nothing, and leaves its reason in relicgl_last_error.
 * Any thread may call any function. A context is current in one thread at a time.
 * Later versions may add functions, flags and platforms, and keep these as they are.
 *
 * SPDX-License-Identifier: MIT OR Apache-2.0 */
#ifndef RELICGL_H
#define RELICGL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct relicgl_drawable relicgl_drawable;
typedef struct relicgl_context relicgl_context;

/* The buffers that a drawable has besides the front left one: a union of the flags below. */
typedef uint32_t relicgl_config;

#define RELICGL_DOUBLE_BUFFERED 0x01u
#define RELICGL_STEREO 0x02u
#define RELICGL_ALPHA 0x04u       /* 8 bits in each colour buffer */
#define RELICGL_DEPTH 0x08u       /* 24 bits */
#define RELICGL_STENCIL 0x10u     /* 8 bits */
#define RELICGL_ACCUM 0x20u       /* 16 bits for each component */
#define RELICGL_MULTISAMPLE 0x40u /* 4 samples */
#define RELICGL_COLOR_INDEX 0x80u /* 8-bit indices into a palette; not with alpha, accum or multisample */
#define RELICGL_AUX_BUFFERS(count) ((uint32_t)(count) << 8) /* 0 to 4 */

/* What `display` and `window` mean to relicgl_create_window_drawable. */
typedef enum relicgl_platform {
    RELICGL_PLATFORM_XLIB = 1,    /* Display *, Window */
    RELICGL_PLATFORM_XCB = 2,     /* xcb_connection_t *, xcb_window_t */
    RELICGL_PLATFORM_WAYLAND = 3, /* struct wl_display *, struct wl_surface * */
    RELICGL_PLATFORM_WIN32 = 4,   /* HINSTANCE, HWND */
    RELICGL_PLATFORM_APPKIT = 5   /* NULL, NSView * */
} relicgl_platform;

/* Why this thread's latest failed call failed. The text lasts until its next one. */
const char *relicgl_last_error(void);

/* A drawable in memory. */
relicgl_drawable *relicgl_create_headless_drawable(relicgl_config config, uint32_t width, uint32_t height);

/* A drawable that presents to a window. The window and its display must outlive it.
 * With RELICGL_PLATFORM_APPKIT, call this on the main thread. */
relicgl_drawable *relicgl_create_window_drawable(relicgl_config config, relicgl_platform platform, void *display,
                                                 uintptr_t window, uint32_t width, uint32_t height);

/* A drawable that is current lives on until it is released. NULL is ignored. */
void relicgl_destroy_drawable(relicgl_drawable *drawable);

/* Call this when the window changes size. The viewport stays as it is. */
bool relicgl_resize(relicgl_drawable *drawable, uint32_t width, uint32_t height);

/* The colours of the first `count` indices, as red, green and blue bytes. At most 256. */
bool relicgl_set_palette(relicgl_drawable *drawable, const uint8_t *rgb, size_t count);

/* How both eyes are shown in one window: "anaglyph", "side-by-side", "top-bottom", "rows", "columns", "checker",
 * "left" or "right". A headset decides which device is used, so only RELICGL_STEREO=xr can ask for one. */
bool relicgl_set_stereo_mode(relicgl_drawable *drawable, const char *mode);

/* Shows each eye the other's picture, or stops doing so. */
bool relicgl_set_eyes_swapped(relicgl_drawable *drawable, bool swapped);

/* Shows a labelled grid of all colour planes, depth and stencil in place of the front buffers, or stops doing so. */
bool relicgl_set_planes_shown(relicgl_drawable *drawable, bool shown);

/* Where the window's top left pixel is, so that interleaved stereo follows the screen's rows and columns. */
bool relicgl_set_screen_position(relicgl_drawable *drawable, int32_t x, int32_t y);

/* With 0, a swap does not wait for the display. The initial value is 1. */
bool relicgl_set_swap_interval(relicgl_drawable *drawable, uint32_t interval);

/* Brings the back buffers to the front, and presents them. A single-buffered drawable is flushed instead. */
bool relicgl_swap_buffers(relicgl_drawable *drawable);

/* Copies what presenting would show, as RGBA bytes from the top row down. `size` is the room in `rgba`. */
bool relicgl_snapshot(relicgl_drawable *drawable, uint8_t *rgba, size_t size);

/* A context for drawables of `config`. It shares lists, textures, buffers and programs with `share`, or NULL. */
relicgl_context *relicgl_create_context(relicgl_config config, relicgl_context *share);

/* A context that is current lives on until it is released. NULL is ignored. */
void relicgl_destroy_context(relicgl_context *context);

/* Sends this thread's GL calls to `context`. Without drawables it draws only to framebuffer objects.
 * A NULL context releases the current one. */
bool relicgl_make_current(relicgl_context *context, relicgl_drawable *draw, relicgl_drawable *read);

/* An OpenGL command by name, or NULL. The address holds for every context. */
void *relicgl_get_proc_address(const char *name);

#ifdef __cplusplus
}
#endif

#endif
