/* Programs with the habits of the late 1990s. */
#include "guest.h"

static const char *string(GLenum name) { return (const char *)glGetString(name); }

static void prints_its_strings(void) {
    open_display();
    XVisualInfo *visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, None});
    Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), 8, 8, visual->depth);
    CHECK(glXMakeCurrent(display, glXCreateGLXPixmap(display, visual, pixmap),
                         glXCreateContext(display, visual, NULL, True)));
    printf("%s|%s|%s|%s|", string(GL_VENDOR), string(GL_RENDERER), string(GL_VERSION), string(GL_EXTENSIONS));
}

/* It ends as the C library ends a program that overflows a buffer. */
static void logs_the_extensions_in(size_t room) {
    struct view view = open_view();
    if (strlen("GL_EXTENSIONS: \n") + strlen(string(GL_EXTENSIONS)) >= room) abort();
    draw_frame(view);
}

static void has_room_for_1024_bytes(void) { logs_the_extensions_in(1024); }

static void has_room_for_4096_bytes(void) { logs_the_extensions_in(4096); }

static void draws_from_an_array_range(void) {
    open_view();
    void *(*allocate)(GLsizei, GLfloat, GLfloat, GLfloat) = (void *)glXGetProcAddress((GLubyte *)"glXAllocateMemoryNV");
    void (*release)(void *) = (void *)glXGetProcAddress((GLubyte *)"glXFreeMemoryNV");
    PFNGLVERTEXARRAYRANGENVPROC range = (void *)glXGetProcAddress((GLubyte *)"glVertexArrayRangeNV");
    GLfloat *corners = allocate(1 << 20, 0, 0, 0.5f);
    CHECK(corners && (size_t)corners % 32 == 0 && !allocate(-1, 0, 0, 1));
    memcpy(corners, (GLfloat[]){-1, -1, 3, -1, -1, 3}, 6 * sizeof *corners);
    range(1 << 20, corners);
    glEnableClientState(GL_VERTEX_ARRAY_RANGE_NV);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, corners);
    EQUAL(integer(GL_VERTEX_ARRAY_RANGE_VALID_NV), GL_TRUE);
    glColor3ub(0, 255, 0);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    release(corners);
    EQUAL(pixel_at(9, 9), GREEN);
}

int main(int argc, char **argv) {
    const struct test_case cases[] = {CASE(prints_its_strings), CASE(has_room_for_1024_bytes),
                                      CASE(has_room_for_4096_bytes), CASE(draws_from_an_array_range)};
    return run_case(cases, COUNT(cases), argc > 1 ? argv[1] : NULL);
}
