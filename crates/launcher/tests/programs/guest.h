/* A GLX window to draw frames in, for programs that try the driver's manners. */
#define _GNU_SOURCE
#include "window.h"
#include <GL/glx.h>
#include <pthread.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#define GREEN 0x00ff00

struct view {
    Display *display;
    Window window;
    GLXContext context;
};

static inline struct view open_view_on(Display *on) {
    CHECK(on);
    XVisualInfo *visual = glXChooseVisual(on, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 16, None});
    CHECK(visual);
    Window root = DefaultRootWindow(on);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(on, root, visual->visual, AllocNone)};
    struct view view = {on, 0, glXCreateContext(on, visual, NULL, True)};
    view.window = XCreateWindow(on, root, 0, 0, 64, 64, 0, visual->depth, InputOutput, visual->visual,
                                CWColormap | CWBorderPixel, &attributes);
    XMapWindow(on, view.window);
    CHECK(glXMakeCurrent(on, view.window, view.context));
    check_renderer();
    return view;
}

static inline struct view open_view(void) { return open_view_on(XOpenDisplay(NULL)); }

static inline void close_view(struct view view) {
    CHECK(glXMakeCurrent(view.display, None, NULL));
    glXDestroyContext(view.display, view.context);
    XDestroyWindow(view.display, view.window);
    XCloseDisplay(view.display);
}

static inline void draw_frame(struct view view) {
    glClear(GL_COLOR_BUFFER_BIT);
    glColor3ub(0, 255, 0);
    glRecti(-1, -1, 1, 1);
    EQUAL(pixel_at(9, 9), GREEN);
    glXSwapBuffers(view.display, view.window);
}

/* Uses a program that no other call has, so that the Vulkan driver must compile. It draws green. */
static inline void use_new_program(const char *statements) {
    static _Atomic int serial;
    char head[99];
    snprintf(head, sizeof head, "void main() { float x = gl_FragCoord.x + %d.0;", ++serial);
    const char *source[] = {head, statements, "gl_FragColor = vec4(0.0, x, 0.0, 1.0); }"};
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER), program = glCreateProgram();
    glShaderSource(shader, 3, source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glLinkProgram(program);
    glUseProgram(program);
    glDeleteShader(shader);
    glDeleteProgram(program);
    EQUAL(glGetError(), GL_NO_ERROR);
}

/* Forks, and ends a child that hangs. */
static inline pid_t start_child(void) {
    fflush(stdout);
    pid_t child = fork();
    if (!child) alarm(60);
    return child;
}

static inline int status_of(pid_t child) {
    int status = -1;
    EQUAL(waitpid(child, &status, 0), child);
    return status;
}

static inline void mistake(void) {
    glEnable(0x1234);
    EQUAL(glGetError(), GL_INVALID_ENUM);
}
