/* A stereo window whose frame n is n bright: in red for the left eye, and in blue for the right. */
#include "window.h"
#include <GL/glx.h>

int main(void) {
    open_display();
    XVisualInfo *visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, GLX_STEREO, None});
    Window window = open_window(visual, 0, 128, 128);
    GLXContext context = glXCreateContext(display, visual, NULL, True);
    CHECK(context && glXMakeCurrent(display, window, context));
    for (int frame = 1; frame < 10; frame++) {
        glDrawBuffer(GL_BACK_LEFT);
        clear_to(frame << 16);
        glDrawBuffer(GL_BACK_RIGHT);
        clear_to(frame);
        glXSwapBuffers(display, window);
    }
}
