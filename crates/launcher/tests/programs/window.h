/* X windows for the test programs, and the errors that reach their handler. */
#include "check.h"
#include <X11/Xlib.h>
#include <X11/Xutil.h>

static Display *display;
static int x_error;

static int keep_error(Display *from, XErrorEvent *error) {
    (void)from;
    x_error = error->error_code;
    return 0;
}

static inline void open_display(void) {
    XInitThreads();
    CHECK(display = XOpenDisplay(NULL));
    XSetErrorHandler(keep_error);
}

/* The latest X error since the last call, or 0. */
static inline int take_error(void) {
    XSync(display, False);
    int error = x_error;
    x_error = 0;
    return error;
}

static inline Window open_window(const XVisualInfo *visual, int x, int width, int height) {
    CHECK(visual);
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    Window window = XCreateWindow(display, root, x, 0, width, height, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWBorderPixel, &attributes);
    XMapWindow(display, window);
    return window;
}

/* A pixel as the X server has it, counting rows from the top. */
static inline long x_value(Drawable drawable, int x, int y) {
    XImage *image = XGetImage(display, drawable, x, y, 1, 1, AllPlanes, ZPixmap);
    CHECK(image);
    long pixel = XGetPixel(image, 0, 0);
    XDestroyImage(image);
    return pixel;
}

/* The same, without alpha. */
static inline long x_pixel(Drawable drawable, int x, int y) { return x_value(drawable, x, y) & 0xffffff; }

static inline void x_fill(Drawable drawable, long pixel, int x, int y, int width, int height) {
    GC gc = XCreateGC(display, drawable, GCForeground, &(XGCValues){.foreground = pixel});
    XFillRectangle(display, drawable, gc, x, y, width, height);
    XFreeGC(display, gc);
}
