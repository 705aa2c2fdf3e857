/* A mono window and then a stereo one, each drawn once, for a headset that the test runtime plays. */
#include "displays.h"
#include <GL/glx.h>
#include <unistd.h>

static void wait_for_frame(const char *words) {
    char path[4096], log[4096] = "";
    snprintf(path, sizeof path, "%s/log", getenv("TEST_RUNTIME_FOLDER"));
    while (!strstr(log, words)) {
        usleep(10000);
        FILE *file = fopen(path, "r");
        CHECK(file && fread(log, 1, sizeof log - 1, file));
        fclose(file);
    }
}

static GLXWindow current_window(int stereo, struct placement at, GLXContext *context) {
    int wishes[] = {GLX_DOUBLEBUFFER, True, GLX_STEREO, stereo, None};
    GLXFBConfig config = *glXChooseFBConfig(display, 0, wishes, &(int){0});
    Window window = open_window(glXGetVisualFromFBConfig(display, config), at.x, at.width, at.height);
    GLXWindow drawable = glXCreateWindow(display, config, window, NULL);
    *context = glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True);
    CHECK(glXMakeCurrent(display, drawable, *context));
    check_renderer();
    return drawable;
}

int main(void) {
    open_display();
    GLXContext mono_context, stereo_context;
    GLXWindow mono = current_window(False, (struct placement){50, 0, 8, 8}, &mono_context);
    clear_to(0x123456);
    glXSwapBuffers(display, mono);
    wait_for_frame("frame 0 quad 1");

    GLXWindow stereo = current_window(True, placements[1], &stereo_context);
    draw_eyes(GL_BACK_LEFT, GL_BACK_RIGHT, placements[1]);
    glXSwapBuffers(display, stereo);
    glFinish();
    CHECK(screen_is_right("left", 0, placements[1]));
    /* The mono window does not get the headset back while there is a stereo one. */
    glXMakeCurrent(display, mono, mono_context);
    glXSwapBuffers(display, mono);
    wait_for_frame("frame 1 quad 1");

    glXDestroyWindow(display, stereo);
    wait_for_frame("frame 2 empty");
    puts("passed");
}
