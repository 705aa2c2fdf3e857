/* Programs that ask for one version or another. */
#include "guest.h"
#include <EGL/egl.h>

#define COMMAND(result, name, ...) ((result(*)(__VA_ARGS__))eglGetProcAddress(#name))

enum { RED = 0xff0000, BLUE = 0x0000ff };
enum { ONE = 1 << 16, CROP_RECT = 0x8B9D, POINT_SIZE_ARRAY = 0x8B9C };

static const char *string(GLenum name) { return (const char *)glGetString(name); }

static void is_of_version(const char *beginning) {
    snprintf(situation, sizeof situation, "It is %s, for %s.", string(GL_VERSION), beginning);
    CHECK(!strncmp(string(GL_VERSION), beginning, strlen(beginning)));
}

static void prints_its_strings(void) {
    open_view();
    printf("%s|%s|%s|", string(GL_VERSION), string(GL_SHADING_LANGUAGE_VERSION), string(GL_EXTENSIONS));
}

static void looks_for_a_late_extension(void) {
    open_view();
    CHECK(strstr(string(GL_EXTENSIONS), "GL_EXT_provoking_vertex ") && strlen(string(GL_EXTENSIONS)) < 4096);
}

static void asks_glx(void) {
    const struct {
        int major, minor, profile, flags;
        const char *granted;
    } requests[] = {
        {3, 2, GLX_CONTEXT_CORE_PROFILE_BIT_ARB, 0, "3.3 (Core"},
        {3, 0, GLX_CONTEXT_CORE_PROFILE_BIT_ARB, GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB, "3.3 (Core"},
        {3, 1, GLX_CONTEXT_CORE_PROFILE_BIT_ARB, 0, "3.3 (Compatibility"},
        {3, 3, GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB, GLX_CONTEXT_DEBUG_BIT_ARB, "3.3 (Compatibility"},
    };
    open_display();
    PFNGLXCREATECONTEXTATTRIBSARBPROC create = (void *)glXGetProcAddress((const GLubyte *)"glXCreateContextAttribsARB");
    GLXFBConfig config = glXChooseFBConfig(display, 0, (int[]){None}, &(int){0})[0];
    for (int i = 0; i < COUNT(requests); i++) {
        int list[] = {GLX_CONTEXT_MAJOR_VERSION_ARB,
                      requests[i].major,
                      GLX_CONTEXT_MINOR_VERSION_ARB,
                      requests[i].minor,
                      GLX_CONTEXT_PROFILE_MASK_ARB,
                      requests[i].profile,
                      GLX_CONTEXT_FLAGS_ARB,
                      requests[i].flags,
                      None};
        GLXContext context = create(display, config, NULL, True, list);
        CHECK(context && glXMakeContextCurrent(display, None, None, context));
        is_of_version(requests[i].granted);
        /* GLX and OpenGL number the two flags the other way round. */
        EQUAL(integer(GL_CONTEXT_FLAGS), requests[i].flags * 2 % 3);
    }
    CHECK(strlen(string(GL_EXTENSIONS)) > 4096);
}

static void use_egl(EGLenum api, EGLint renderable, const EGLint *wishes) {
    EGLDisplay egl = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    EGLConfig config;
    EGLint count, kind[] = {EGL_RENDERABLE_TYPE, renderable, EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_NONE};
    CHECK(eglInitialize(egl, NULL, NULL) && eglBindAPI(api) && eglChooseConfig(egl, kind, &config, 1, &count) && count);
    EGLSurface surface = eglCreatePbufferSurface(egl, config, (EGLint[]){EGL_WIDTH, 8, EGL_HEIGHT, 8, EGL_NONE});
    CHECK(eglMakeCurrent(egl, surface, surface, eglCreateContext(egl, config, NULL, wishes)));
    check_renderer();
}

static void asks_egl(void) {
    use_egl(EGL_OPENGL_API, EGL_OPENGL_BIT,
            (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE});
    is_of_version("3.3 (Core");
    glColor3f(1, 0, 0);
    EQUAL(glGetError(), GL_INVALID_OPERATION);
    glVertexAttrib2f(1, 5, 6);
    GLfloat value[4];
    glGetVertexAttribfv(1, GL_CURRENT_VERTEX_ATTRIB, value);
    CHECK(value[1] == 6 && !glGetError());

    use_egl(EGL_OPENGL_ES_API, EGL_OPENGL_ES2_BIT, (EGLint[]){EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE});
    is_of_version("OpenGL ES 2.0");
    CHECK(integer(GL_MAX_VARYING_VECTORS) >= 8);
    glLoadIdentity();
    EQUAL(glGetError(), GL_INVALID_OPERATION);
    glDrawArrays(GL_QUADS, 0, 4);
    EQUAL(glGetError(), GL_INVALID_ENUM);
}

static void draws_with_es_1(void) {
    use_egl(EGL_OPENGL_ES_API, EGL_OPENGL_ES_BIT, NULL);
    is_of_version("OpenGL ES-CM 1.1");
    glBegin(GL_POINTS);
    EQUAL(glGetError(), GL_INVALID_OPERATION);

    COMMAND(void, glClearColorx, int, int, int, int)(0, 0, ONE, ONE);
    glClear(GL_COLOR_BUFFER_BIT);
    COMMAND(void, glTranslatex, int, int, int)(ONE / 2, 0, 0);
    int matrix[16];
    COMMAND(void, glGetFixedv, GLenum, int *)(GL_MODELVIEW_MATRIX, matrix);
    CHECK(matrix[0] == ONE && matrix[12] == ONE / 2);

    /* The rectangle takes no notice of the matrix, and its negative width mirrors the two texels. */
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 (GLubyte[]){255, 0, 0, 255, 0, 255, 0, 255});
    COMMAND(void, glTexParameterx, GLenum, GLenum, int)(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteriv(GL_TEXTURE_2D, CROP_RECT, (GLint[]){2, 0, -2, 1});
    glEnable(GL_TEXTURE_2D);
    COMMAND(void, glDrawTexiOES, int, int, int, int, int)(0, 0, 0, 2, 1);
    glDisable(GL_TEXTURE_2D);
    CHECK(pixel_at(0, 0) == GREEN && pixel_at(1, 0) == RED && pixel_at(2, 0) == BLUE && pixel_at(0, 1) == BLUE);

    /* A point of four pixels a side, whose centre the matrix moves to (6, 6). */
    int position[] = {0, ONE / 2}, size[] = {4 * ONE};
    glVertexPointer(2, GL_FIXED, 0, position);
    COMMAND(void, glPointSizePointerOES, GLenum, GLsizei, void *)(GL_FIXED, 0, size);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(POINT_SIZE_ARRAY);
    COMMAND(void, glColor4x, int, int, int, int)(ONE, 0, 0, ONE);
    glDrawArrays(GL_POINTS, 0, 1);
    CHECK(pixel_at(4, 4) == RED && pixel_at(7, 7) == RED && pixel_at(3, 4) == BLUE);
    EQUAL(glGetError(), GL_NO_ERROR);
}

int main(int argc, char **argv) {
    const struct test_case cases[] = {CASE(prints_its_strings), CASE(looks_for_a_late_extension), CASE(asks_glx),
                                      CASE(asks_egl), CASE(draws_with_es_1)};
    return run_case(cases, COUNT(cases), argc > 1 ? argv[1] : NULL);
}
