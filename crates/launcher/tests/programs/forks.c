/* Programs that fork, whatever the driver is doing. */
#include "guest.h"
#include <EGL/egl.h>

static void draw_afresh_and_exit(void) {
    struct view view = open_view();
    use_new_program("");
    draw_frame(view);
    close_view(view);
    exit(0);
}

static void children_exit_exec_and_draw(void) {
    struct view view = open_view();
    for (int way = 0; way < 3; way++) {
        use_new_program("");
        glRecti(-1, -1, 1, 1);
        glXSwapBuffers(view.display, view.window);
        pid_t child = start_child();
        if (!child && way == 0) exit(0);
        if (!child && way == 1) execlp("true", "true", NULL);
        if (!child) draw_afresh_and_exit();
        EQUAL(status_of(child), 0);
        draw_frame(view);
    }
}

static void a_child_tidies_up_without_harm_to_its_parent(void) {
    struct view view = open_view();
    draw_frame(view);
    pid_t child = start_child();
    if (!child) {
        glDeleteLists(1, 1);
        glFinish();
        glXMakeCurrent(view.display, None, NULL);
        glXDestroyContext(view.display, view.context);
        exit(0);
    }
    EQUAL(status_of(child), 0);
    draw_frame(view);
}

static void a_daemon_keeps_its_display_and_its_grandchild_draws_too(void) {
    Display *kept = XOpenDisplay(NULL);
    int count;
    CHECK(glXQueryExtensionsString(kept, 0) && glXGetFBConfigs(kept, 0, &count));
    pid_t child = start_child();
    if (!child) {
        draw_frame(open_view_on(kept));
        if (!(child = start_child())) draw_afresh_and_exit();
        exit(status_of(child) != 0);
    }
    EQUAL(status_of(child), 0);
}

static _Atomic int drawing, stopping;

/* GLVND takes a lock to make a context current, and a fork would leave it taken. So each thread does that once. */
static void *keep_busy(void *own) {
    struct view view = open_view_on(own);
    for (drawing++; !stopping; draw_frame(view)) use_new_program("");
    return NULL;
}

static void *fork_often(void *unused) {
    for (int round = 0; round < 6; round++) {
        pid_t child = start_child();
        if (!child && round % 2) exit(0);
        if (!child) draw_afresh_and_exit();
        EQUAL(status_of(child), 0);
        /* The first fork comes while the device is being opened. */
        while (drawing < 2) usleep(1000);
    }
    return unused;
}

static void a_thread_forks_while_others_open_the_device_and_draw(void) {
    pthread_t workers[2], forker;
    XInitThreads();
    /* GLVND and the dynamic loader are not ready for a fork while they load a vendor. */
    CHECK(glXGetClientString(XOpenDisplay(NULL), GLX_VENDOR));
    for (int i = 0; i < COUNT(workers); i++) pthread_create(&workers[i], NULL, keep_busy, XOpenDisplay(NULL));
    usleep(20000);
    pthread_create(&forker, NULL, fork_often, NULL);
    pthread_join(forker, NULL);
    stopping = 1;
    for (int i = 0; i < COUNT(workers); i++) pthread_join(workers[i], NULL);
}

static void draw_with_egl(EGLDisplay egl) {
    EGLConfig config;
    EGLint count, wishes[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE};
    CHECK(eglBindAPI(EGL_OPENGL_API) && eglChooseConfig(egl, wishes, &config, 1, &count) && count);
    EGLSurface surface = eglCreatePbufferSurface(egl, config, (EGLint[]){EGL_WIDTH, 8, EGL_HEIGHT, 8, EGL_NONE});
    CHECK(eglMakeCurrent(egl, surface, surface, eglCreateContext(egl, config, EGL_NO_CONTEXT, NULL)));
    check_renderer();
    clear_to(GREEN);
    EQUAL(pixel_at(1, 1), GREEN);
}

static void a_child_goes_on_with_its_parents_egl_display(void) {
    EGLDisplay egl = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    CHECK(eglInitialize(egl, NULL, NULL));
    for (int round = 0; round < 2; round++) {
        pid_t child = start_child();
        if (!child) {
            if (round) CHECK(eglInitialize(egl, NULL, NULL));
            draw_with_egl(egl);
            exit(!eglTerminate(egl));
        }
        EQUAL(status_of(child), 0);
        draw_with_egl(egl);
    }
}

int main(int argc, char **argv) {
    const struct test_case cases[] = {
        CASE(children_exit_exec_and_draw),
        CASE(a_child_tidies_up_without_harm_to_its_parent),
        CASE(a_daemon_keeps_its_display_and_its_grandchild_draws_too),
        CASE(a_thread_forks_while_others_open_the_device_and_draw),
        CASE(a_child_goes_on_with_its_parents_egl_display),
    };
    return run_case(cases, COUNT(cases), argc > 1 ? argv[1] : NULL);
}
