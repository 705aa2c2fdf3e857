/* What goes wrong around a program: windows, surfaces, the device, memory, and its own exit. */
#include "faulty_vulkan.h"
#include "window.h"
#include <GL/glx.h>
#include <dirent.h>
#include <dlfcn.h>
#include <malloc.h>
#include <pthread.h>
#include <relicgl.h>
#include <semaphore.h>
#include <unistd.h>

enum { RED = 0xff0000, GREEN = 0x00ff00 };

static XVisualInfo *visual(void) { return glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None}); }

static Window current_window(void) {
    Window window = open_window(visual(), 0, 40, 30);
    CHECK(glXMakeCurrent(display, window, glXCreateContext(display, visual(), NULL, True)));
    check_renderer();
    return window;
}

static void show(Window window, long color) {
    clear_to(color);
    glXSwapBuffers(display, window);
}

static void still_works(Window window, int x, int y) {
    show(window, GREEN);
    glXWaitGL();
    EQUAL(x_pixel(window, x, y), GREEN);
    EQUAL(glGetError(), GL_NO_ERROR);
    EQUAL(take_error(), 0);
}

static void a_window_is_resized_in_a_storm(void) {
    Window window = current_window();
    for (int i = 0; i < 300; i++) {
        XResizeWindow(display, window, 1 + i * 37 % 300, 1 + i * 53 % 200);
        if (i % 2) XFlush(display);
        if (i % 3) glViewport(0, 0, 9, 9);
        glRectf(0, 0, 1, 1);
        show(window, RED);
    }
    XResizeWindow(display, window, 101, 77);
    glViewport(0, 0, 101, 77);
    still_works(window, 100, 76);
}

static void a_window_is_minimised_and_comes_back(void) {
    Window window = current_window();
    show(window, RED);
    XUnmapWindow(display, window);
    XSync(display, False);
    for (int i = 0; i < 10; i++) show(window, RED);
    EQUAL(pixel_at(5, 5), RED);
    XMapWindow(display, window);
    XSync(display, False);
    still_works(window, 5, 5);
}

static void recovers_from(enum fault fault) {
    Window window = current_window();
    show(window, RED);
    glXWaitGL();
    vulkan_fault = fault;
    still_works(window, 5, 5);
    EQUAL(vulkan_fault, NO_FAULT);
}

static void an_outdated_surface_is_configured_again(void) { recovers_from(SURFACE_OUTDATED); }
static void a_lost_surface_is_made_again(void) { recovers_from(SURFACE_LOST); }

/* Uses everything that waits for the device. */
static void goes_on_after(enum fault fault) {
    Window window = current_window();
    show(window, RED);
    glXWaitGL();
    vulkan_fault = fault;
    for (GLuint name = 1, count; name < 10; name++) {
        glNewList(name, GL_COMPILE);
        for (int i = 0; i < 100; i++) glRecti(0, 0, 1, 1);
        glEndList();
        glBeginQuery(GL_SAMPLES_PASSED, name);
        glCallList(name);
        glBegin(GL_POINTS);
        glVertex2f(0, 0);
        glEnd();
        glEndQuery(GL_SAMPLES_PASSED);
        glFinish();
        glGetQueryObjectuiv(name, GL_QUERY_RESULT, &count);
        CHECK(glClientWaitSync(glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0), 0, GL_TIMEOUT_IGNORED) !=
              GL_TIMEOUT_EXPIRED);
        glGetError();
        pixel_at(0, 0);
        EQUAL(glGetError(), GL_OUT_OF_MEMORY);
        glXSwapBuffers(display, window);
    }
    GLXContext context = glXGetCurrentContext();
    CHECK(glXMakeCurrent(display, None, NULL));
    glXDestroyContext(display, context);
}

static void the_device_is_lost(void) { goes_on_after(DEVICE_LOST); }
static void the_device_is_lost_during_a_wait(void) { goes_on_after(DEVICE_LOST_WHILE_WAITING); }

static void an_image_that_cannot_be_had_is_out_of_memory(void) {
    Window window = current_window();
    clear_to(RED);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glBindRenderbuffer(GL_RENDERBUFFER, 1);
    vulkan_fault = NO_MEMORY;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 8192, 8192, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    EQUAL(glGetError(), GL_OUT_OF_MEMORY);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 8192, 8192);
    EQUAL(glGetError(), GL_OUT_OF_MEMORY);
    vulkan_fault = NO_FAULT;
    GLint width;
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &width);
    EQUAL(width, 2);
    EQUAL(pixel_at(5, 5), RED);
    still_works(window, 5, 5);
}

static long allocated(void) { return mallinfo2().uordblks + mallinfo2().hblkhd; }

static int entries(const char *folder) {
    int count = 0;
    DIR *open = opendir(folder);
    while (readdir(open)) count++;
    closedir(open);
    return count;
}

static void millions_of_draws_without_a_flush_take_bounded_memory(void) {
    Window window = current_window();
    long before = allocated(), most = 0;
    for (int i = 0; i < 3000000; i++) {
        glLoadIdentity();
        glTranslatef(i % 100 / 100.f, 0, 0);
        glRectf(0, 0, .001, .001);
        if (i % 50000 == 0 && allocated() > most) most = allocated();
    }
    /* Kept, their vertices and matrices alone would take 670 MB. */
    CHECK(most - before < 400 << 20);
    still_works(window, 5, 5);
}

static void use_contexts(Window window, int count) {
    XVisualInfo *chosen = visual();
    for (int i = 0; i < count; i++) {
        GLXContext context = glXCreateContext(display, chosen, NULL, True);
        CHECK(glXMakeCurrent(display, window, context));
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 64, 64, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        glColor3f(0, 1, 0);
        glRectf(-1, -1, 1, 1);
        EQUAL(pixel_at(5, 5), GREEN);
        CHECK(glXMakeCurrent(display, None, NULL));
        glXDestroyContext(display, context);
    }
    XFree(chosen);
}

static void a_thousand_contexts_leave_nothing_behind(void) {
    Window window = open_window(visual(), 0, 40, 30);
    use_contexts(window, 100);
    long memory = allocated();
    int files = entries("/proc/self/fd"), threads = entries("/proc/self/task");
    use_contexts(window, 1000);
    snprintf(situation, sizeof situation, "%ld bytes more", allocated() - memory);
    CHECK(allocated() - memory < 500 * 1000);
    EQUAL(entries("/proc/self/fd"), files);
    CHECK(entries("/proc/self/task") <= threads);
}

static sem_t drawing;

/* Every frame needs a pipeline that the device's driver has yet to compile. */
static void *draw_for_ever(void *seed) {
    Window window = current_window();
    glEnable(GL_BLEND);
    for (long i = (long)seed;; i++) {
        glBlendFunc(GL_SRC_COLOR + i % 8, GL_SRC_COLOR + i / 8 % 8);
        glColorMask(1, i / 64 % 2, i / 128 % 2, 1);
        glRectf(0, 0, 1, 1);
        glXSwapBuffers(display, window);
        if (i == (long)seed + 2) sem_post(&drawing);
    }
    return NULL;
}

static void linger(void) { usleep(300 * 1000); }

static void the_program_exits_while_other_threads_draw(void) {
    /* This runs after the destructors of every library that is loaded later, and gives the threads time to trip. */
    atexit(linger);
    XFree(visual());
    sem_init(&drawing, 0, 0);
    for (long i = 0; i < 3; i++) pthread_create(&(pthread_t){0}, NULL, draw_for_ever, (void *)(i * 64));
    for (int i = 0; i < 3; i++) sem_wait(&drawing);
}

#define LOADED(name) ((__typeof__(name) *)dlsym(library, #name))

static void the_library_is_unloaded_with_work_pending(void) {
    for (int round = 0; round < 3; round++) {
        void *library = dlopen("libGLX_relicgl.so.0", RTLD_NOW);
        CHECK(library);
        relicgl_drawable *drawable = LOADED(relicgl_create_headless_drawable)(0, 8, 8);
        CHECK(LOADED(relicgl_make_current)(LOADED(relicgl_create_context)(0, NULL), drawable, drawable));
        GLubyte pixel[4] = {0};
        LOADED(glRectf)(-1, -1, 1, 1);
        LOADED(glReadPixels)(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
        EQUAL(pixel[1], 255);
        LOADED(glEnable)(GL_FOG);
        LOADED(glRectf)(-1, -1, 1, 1);
        LOADED(glFlush)();
        EQUAL(dlclose(library), 0);
    }
}

int main(int argc, char **argv) {
    static const struct test_case cases[] = {
        CASE(a_window_is_resized_in_a_storm),
        CASE(a_window_is_minimised_and_comes_back),
        CASE(an_outdated_surface_is_configured_again),
        CASE(a_lost_surface_is_made_again),
        CASE(the_device_is_lost),
        CASE(the_device_is_lost_during_a_wait),
        CASE(an_image_that_cannot_be_had_is_out_of_memory),
        CASE(millions_of_draws_without_a_flush_take_bounded_memory),
        CASE(a_thousand_contexts_leave_nothing_behind),
        CASE(the_program_exits_while_other_threads_draw),
        CASE(the_library_is_unloaded_with_work_pending),
    };
    open_display();
    return run_case(cases, COUNT(cases), argc > 1 ? argv[1] : NULL);
}
