/* What the programs that use EGL share. */
#include "window.h"
#include <EGL/egl.h>
#include <EGL/eglext.h>

#define LIST(...) ((EGLint[]){__VA_ARGS__, EGL_NONE})
#define FAILS(call, error) (CHECK(!(call)), EQUAL(eglGetError(), error))

static EGLDisplay egl;
static EGLConfig config;
static EGLContext context;

static inline void start(EGLDisplay chosen, EGLint surface_type) {
    EGLint count;
    CHECK(eglInitialize(egl = chosen, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    CHECK(eglChooseConfig(egl,
                          LIST(EGL_SURFACE_TYPE, surface_type, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_DEPTH_SIZE, 24),
                          &config, 1, &count));
    EQUAL(count, 1);
    CHECK(context = eglCreateContext(egl, config, EGL_NO_CONTEXT, NULL));
}

static inline void make_current(EGLSurface surface) {
    CHECK(eglMakeCurrent(egl, surface, surface, context));
    check_renderer();
}

static inline EGLint query(EGLSurface surface, EGLint name) {
    EGLint value;
    CHECK(eglQuerySurface(egl, surface, name, &value));
    return value;
}
