/* relicgl: OpenGL 1.0 to 3.3 and OpenGL ES on wgpu, without GLX, EGL or WGL.
 *
 * Make a drawable and a context, make them current, and call OpenGL. The library exports the commands of
 * OpenGL and of every extension under their usual names; relicgl_get_proc_address finds them too.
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

/* How both eyes are shown: "anaglyph", "green-magenta", "amber-blue", "side-by-side", "top-bottom",
 * "parallel", "cross-eyed", "rows", "columns", "checker", "frame-sequential", "two-windows", "left" or "right". */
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

/* A context of OpenGL 2.1 for drawables of `config`. It shares lists, textures, buffers and programs with `share`,
 * or NULL. */
relicgl_context *relicgl_create_context(relicgl_config config, relicgl_context *share);

#define RELICGL_CONTEXT_CORE 0x1u               /* from 3.2 */
#define RELICGL_CONTEXT_ES 0x2u                 /* OpenGL ES 1.1 or 2.0 */
#define RELICGL_CONTEXT_FORWARD_COMPATIBLE 0x4u /* from 3.0 */
#define RELICGL_CONTEXT_DEBUG 0x8u

/* The same, of the newest version that has all of `major`.`minor`. `flags` is a union of those above; with neither of
 * the first two, the profile is the compatibility one. */
relicgl_context *relicgl_create_versioned_context(relicgl_config config, relicgl_context *share, int major, int minor,
                                                  uint32_t flags);

/* A context that is current lives on until it is released. NULL is ignored. */
void relicgl_destroy_context(relicgl_context *context);

/* Sends this thread's GL calls to `context`. Without drawables it draws only to framebuffer objects.
 * A NULL context releases the current one. */
bool relicgl_make_current(relicgl_context *context, relicgl_drawable *draw, relicgl_drawable *read);

/* An OpenGL command by name, or NULL. The address holds for every context. */
void *relicgl_get_proc_address(const char *name);

/* An OpenXR headset with its controllers. The world is in metres with y up, and its origin is where the head was at the
 * start, looking along -z. Matrices are as glLoadMatrixf takes them. */
typedef struct relicgl_headset relicgl_headset;

/* Of an eye or a hand. */
typedef enum relicgl_side { RELICGL_LEFT, RELICGL_RIGHT } relicgl_side;

typedef enum relicgl_next {
    RELICGL_NEXT_LOST, /* The session or the runtime is gone. Drawables and contexts go on working. */
    RELICGL_NEXT_DRAW, /* A frame is open until it is submitted, or the next is asked for. */
    RELICGL_NEXT_SKIP, /* Nothing is wanted now. Ask again; the wait has been done. */
    RELICGL_NEXT_EXIT  /* The user has left. */
} relicgl_next;

/* In the palm, with -z through the fist towards the thumb; and for pointing, along -z. */
typedef enum relicgl_pose { RELICGL_POSE_GRIP, RELICGL_POSE_AIM } relicgl_pose;

typedef enum relicgl_control {
    RELICGL_CONTROL_TRIGGER, /* 0 to 1 */
    RELICGL_CONTROL_SQUEEZE,
    RELICGL_CONTROL_STICK_X, /* -1 to 1, to the right and forwards */
    RELICGL_CONTROL_STICK_Y,
    RELICGL_CONTROL_STICK_PRESSED, /* 0 or 1 */
    RELICGL_CONTROL_PRIMARY,
    RELICGL_CONTROL_SECONDARY,
    RELICGL_CONTROL_MENU
} relicgl_control;

/* Connects to the active runtime, which may show `name` to the user. The runtime chooses the device, so this must come
 * before any drawable or context is made, and can succeed once in a process. */
relicgl_headset *relicgl_connect_headset(const char *name);

/* Ends the session. NULL is ignored. */
void relicgl_disconnect_headset(relicgl_headset *headset);

/* The size of drawable that the runtime recommends. */
bool relicgl_get_eye_size(relicgl_headset *headset, uint32_t *width, uint32_t *height);

/* Starts and stops the session as the runtime asks, and waits until it is time for the next frame. */
relicgl_next relicgl_next_frame(relicgl_headset *headset);

/* The functions below need an open frame. This one tells when it will be seen, in seconds on the runtime's clock. */
double relicgl_get_display_time(relicgl_headset *headset);

/* False while the runtime's own menu, or another program, has the controllers. They are at rest then. */
bool relicgl_has_focus(relicgl_headset *headset);

/* From the world to an eye, and that eye's projection. `far_z` may be infinite. */
bool relicgl_get_eye(relicgl_headset *headset, relicgl_side eye, float near_z, float far_z, float view[16],
                     float projection[16]);

/* From a hand to the world. False while it is not tracked. */
bool relicgl_get_hand(relicgl_headset *headset, relicgl_side hand, relicgl_pose pose, float matrix[16]);

/* 0 for a control that the controller lacks. */
float relicgl_get_control(relicgl_headset *headset, relicgl_side hand, relicgl_control control);

/* Shakes a controller with a strength from 0 to 1. */
bool relicgl_vibrate(relicgl_headset *headset, relicgl_side hand, float strength, float seconds);

/* Keeps the current drawable's depth buffer as an eye's. Both eyes share the buffer, so call this after drawing each.
 * A frame that has both gets a depth layer, if the runtime takes one. */
bool relicgl_keep_depth(relicgl_headset *headset, relicgl_side eye, float near_z, float far_z);

/* Ends the frame with the drawable's front left and front right buffers. Swap first. */
bool relicgl_submit_frame(relicgl_headset *headset, relicgl_drawable *drawable);

#ifdef __cplusplus
}
#endif

#endif
