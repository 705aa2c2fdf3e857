/* Programs that wait for signals, or shut down in a handler. */
#include "guest.h"
#include <dirent.h>
#include <sys/mman.h>
#include <sys/time.h>

static struct view view;

static void every_other_thread_blocks_every_signal(void) {
    XVisualInfo *stereo;
    view = open_view();
    use_new_program("");
    draw_frame(view);
    /* With interleaved eyes, a thread follows the window. */
    display = view.display;
    CHECK(stereo = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, GLX_STEREO, None}));
    view.window = open_window(stereo, 80, 64, 64);
    CHECK(glXMakeCurrent(display, view.window, glXCreateContext(display, stereo, NULL, True)));
    draw_frame(view);
    glFinish();

    int others = 0;
    DIR *threads = opendir("/proc/self/task");
    for (struct dirent *thread; (thread = readdir(threads));) {
        char line[300];
        unsigned long blocked = 0, unblockable = 1 << (SIGKILL - 1) | 1 << (SIGSTOP - 1);
        /* Mesa's own threads leave these two for debugging tools. */
        unsigned long faults = 1 << (SIGSEGV - 1) | 1 << (SIGSYS - 1);
        snprintf(line, sizeof line, "/proc/self/task/%s/status", thread->d_name);
        FILE *status = atoi(thread->d_name) ? fopen(line, "r") : NULL;
        if (!status) continue;
        while (fgets(line, sizeof line, status) && !sscanf(line, "SigBlk: %lx", &blocked)) {
            sscanf(line, "Name: %99[^\n]", situation);
        }
        fclose(status);
        if (atoi(thread->d_name) == getpid()) {
            EQUAL(blocked, 0);
        } else {
            EQUAL((blocked | unblockable | faults) & 0x7fffffff, 0x7fffffff);
            others++;
        }
    }
    CHECK(others > 0);
}

static void shut_down(int signal) {
    GLuint texture = 1;
    (void)signal;
    glDeleteTextures(1, &texture);
    glFinish();
    glXSwapBuffers(view.display, view.window);
    close_view(view);
    exit(0);
}

/* Memory that cannot be touched stops a call at a known place, with whatever locks it holds there. */
static void a_handler_shuts_down_inside_a_call(void) {
    void *forbidden = mmap(NULL, 1 << 16, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    for (int call = 0; call < 4; call++) {
        pid_t child = start_child();
        if (!child) {
            view = open_view();
            signal(SIGSEGV, shut_down);
            use_new_program("");
            glRecti(-1, -1, 1, 1);
            glFlush();
            glVertexPointer(2, GL_FLOAT, 0, forbidden);
            glEnableClientState(GL_VERTEX_ARRAY);
            if (call == 0) glDrawArrays(GL_TRIANGLES, 0, 300);
            if (call == 1) glReadPixels(0, 0, 8, 8, GL_RGBA, GL_UNSIGNED_BYTE, forbidden);
            if (call == 2) glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, forbidden);
            if (call == 3) glXChooseVisual(view.display, 0, forbidden);
            exit(3);
        }
        snprintf(situation, sizeof situation, "call %d", call);
        EQUAL(status_of(child), 0);
    }
}

static void a_handler_shuts_down_at_any_moment(void) {
    static GLubyte texels[128 * 128 * 4];
    int rounds = getenv("ROUNDS") ? atoi(getenv("ROUNDS")) : 8;
    for (int round = 0; round < rounds; round++) {
        pid_t child = start_child();
        if (!child) {
            timer_t timer;
            signal(SIGTERM, shut_down);
            view = open_view();
            draw_frame(view);
            timer_create(CLOCK_MONOTONIC, &(struct sigevent){.sigev_signo = SIGTERM}, &timer);
            timer_settime(timer, 0, &(struct itimerspec){.it_value.tv_nsec = 1000000 + round % 50 * 1370000}, NULL);
            for (;;) {
                if (round % 4 == 0) use_new_program("");
                glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 128, 128, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
                glViewport(0, 0, 64, 64);
                for (int i = 0; i < 50; i++) glRecti(-1, -1, i % 2, 1);
                glXSwapBuffers(view.display, view.window);
            }
        }
        snprintf(situation, sizeof situation, "round %d", round);
        EQUAL(status_of(child), 0);
    }
}

static void meddle(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text,
                   const void *calls) {
    (void)source, (void)type, (void)id, (void)severity, (void)length, (void)text;
    glColor3f(1, 0, 0);
    glFinish();
    glXSwapBuffers(view.display, view.window);
    ++*(int *)calls;
}

static void calls_from_a_callback_do_nothing(void) {
    int calls = 0;
    GLfloat color[4];
    view = open_view();
    glEnable(GL_DEBUG_OUTPUT);
    glDebugMessageCallback(meddle, &calls);
    glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, 1, GL_DEBUG_SEVERITY_HIGH, -1, "now");
    glGetFloatv(GL_CURRENT_COLOR, color);
    CHECK(calls == 1 && color[1] == 1);
    draw_frame(view);
}

int main(int argc, char **argv) {
    const struct test_case cases[] = {
        CASE(every_other_thread_blocks_every_signal),
        CASE(a_handler_shuts_down_inside_a_call),
        CASE(a_handler_shuts_down_at_any_moment),
        CASE(calls_from_a_callback_do_nothing),
    };
    return run_case(cases, COUNT(cases), argc > 1 ? argv[1] : NULL);
}
