/* What the programs that use GLX share. */
#include "window.h"
#include <GL/glx.h>

enum { RED = 0xff0000, GREEN = 0x00ff00, BLUE = 0x0000ff, GREY = 0x808080 };
enum { BAD_DRAWABLE = 2, BAD_PIXMAP = 3, BAD_FB_CONFIG = 9, BAD_PBUFFER = 10 };

#define LIST(...) ((int[]){__VA_ARGS__, None})
#define VISUAL(...) glXChooseVisual(display, 0, LIST(__VA_ARGS__))
#define CONFIG(...) best_config(LIST(__VA_ARGS__))
#define EXTENSION(type, name) ((type)glXGetProcAddress((const GLubyte *)name))

static inline int glx_error(int number) {
    int first;
    glXQueryExtension(display, &first, &(int){0});
    return first + number;
}

static inline GLXFBConfig best_config(const int *wishes) {
    int count;
    GLXFBConfig *configs = glXChooseFBConfig(display, 0, wishes, &count), best = count ? configs[0] : NULL;
    XFree(configs);
    return best;
}

static inline int attribute(GLXFBConfig config, int name) {
    int value;
    EQUAL(glXGetFBConfigAttrib(display, config, name, &value), Success);
    return value;
}

static inline unsigned query(GLXDrawable drawable, int name) {
    unsigned value = -1;
    glXQueryDrawable(display, drawable, name, &value);
    return value;
}

static inline Window current_window(XVisualInfo *visual) {
    Window window = open_window(visual, 0, 40, 30);
    CHECK(glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True)));
    check_renderer();
    return window;
}
