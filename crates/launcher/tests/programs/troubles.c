/* Programs that go wrong, each in its own way. The tests look at what the user is told. */
#include "guest.h"
#include <EGL/egl.h>

static GLXContext ask_for_version(int major) {
    int count, wishes[] = {GLX_CONTEXT_MAJOR_VERSION_ARB, major, GLX_CONTEXT_MINOR_VERSION_ARB, 1, None};
    if (!display) open_display();
    PFNGLXCREATECONTEXTATTRIBSARBPROC create = (void *)glXGetProcAddress((const GLubyte *)"glXCreateContextAttribsARB");
    return create(display, glXChooseFBConfig(display, 0, (int[]){None}, &count)[0], NULL, True, wishes);
}

static void works(void) { draw_frame(open_view()); }

static void falls_back(void) {
    CHECK(!ask_for_version(4) && ask_for_version(2));
    works();
    CHECK(!ask_for_version(4));
    EQUAL(integer(GL_MAX_COMPUTE_UNIFORM_BLOCKS), -1);
    glFinish();
}

static void only_looks(void) {
    open_display();
    CHECK(glXChooseVisual(display, 0, (int[]){GLX_RGBA, None}));
}

static void gives_up(void) { exit(ask_for_version(4) ? 0 : 1); }

static void probes_and_gives_up_abruptly(void) {
    close_view(open_view());
    _exit(ask_for_version(4) ? 0 : 1);
}

static void shows_a_dialogue(void) {
    CHECK(!ask_for_version(4));
    pause();
}

static void wants_opengl_es(void) {
    EGLDisplay egl = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    CHECK(eglInitialize(egl, NULL, NULL));
    eglBindAPI(EGL_OPENGL_ES_API);
    exit(eglCreateContext(egl, NULL, EGL_NO_CONTEXT, (EGLint[]){EGL_CONTEXT_CLIENT_VERSION, 3, EGL_NONE}) ? 0 : 1);
}

static void wants_too_much(void) {
    open_display();
    exit(glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DEPTH_SIZE, 99, None}) ? 0 : 1);
}

static void crashes_early(void) {
    only_looks();
    abort();
}

static void repeats_mistakes(void) {
    for (int round = 0; round < 2; round++) {
        open_view();
        for (int i = 0; i < 500; i++) {
            glEnable(0x1234 + i);
            glLineWidth(-1.5f);
        }
    }
}

static void errs_in_every_way_and_crashes(void) {
    void (*unheard_of)(void) = glXGetProcAddress((const GLubyte *)"glUnheardOfEXT");
    CHECK(unheard_of);
    glXGetProcAddress((const GLubyte *)"glXUnheardOfEXT");
    works();
    mistake();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, -3, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glDispatchCompute(1, 1, 1);
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER), program = glCreateProgram();
    glShaderSource(shader, 1, (const char *[]){"void main() {\n gl_FragColor = undeclared; }"}, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glLinkProgram(program);
    raise(SIGSEGV);
}

/* It shows red and at once green, and then only waits for input. */
static void draws_on_demand(void) {
    int ends[2];
    struct view view = open_view();
    clear_to(0xff0000);
    glXSwapBuffers(view.display, view.window);
    draw_frame(view);
    printf("unflushed");
    CHECK(!pipe(ends) && dup2(ends[0], 0) == 0);
    getchar();
}

int main(int argc, char **argv) {
    const struct test_case cases[] = {
        CASE(works),           CASE(falls_back),       CASE(only_looks),
        CASE(gives_up),        CASE(shows_a_dialogue), CASE(probes_and_gives_up_abruptly),
        CASE(wants_opengl_es), CASE(wants_too_much),   CASE(crashes_early),
        CASE(draws_on_demand), CASE(repeats_mistakes), CASE(errs_in_every_way_and_crashes),
    };
    return run_case(cases, COUNT(cases), argc > 1 ? argv[1] : NULL);
}
