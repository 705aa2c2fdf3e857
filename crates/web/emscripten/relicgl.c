/* The part of relicgl that is linked into a program: its heap for the runtime, and what Emscripten's window systems
 * leave out because WebGL has no use for it. `relicgl.py` lists the functions that are wrapped. */
#include <EGL/egl.h>
#include <GL/gl.h>
#include <emscripten.h>
#include <stdlib.h>

/* The runtime's */
struct heap {
    void *(*allocate)(size_t size, size_t alignment), *(*reallocate)(void *block, size_t size);
    void (*release)(void *block);
};
void relicgl_use_heap(const struct heap *heap);
void *glutGetProcAddress(const char *name);
int glutExtensionSupported(const char *name);

/* The page's, in `page/emscripten/contexts.js` */
void relicgl_want(int mode, int is_wanted);
void relicgl_want_version(int major, int minor);
int relicgl_present(void);
void relicgl_pace(void);

static void *allocate(size_t size, size_t alignment) {
    void *block = NULL;
    return alignment <= 8 ? malloc(size) : posix_memalign(&block, alignment, size) ? NULL : block;
}

EMSCRIPTEN_KEEPALIVE void relicgl_lend_heap(void) { relicgl_use_heap(&(struct heap){allocate, realloc, free}); }

/* Calls one of GLUT's callbacks. Asyncify can only resume a call that came in through an export. */
EMSCRIPTEN_KEEPALIVE void relicgl_call(void *callback, int count, int a, int b, int c, int d) {
    if (count == 0) ((void (*)(void))callback)();
    if (count == 1) ((void (*)(int))callback)(a);
    if (count == 2) ((void (*)(int, int))callback)(a, b);
    if (count == 3) ((void (*)(int, int, int))callback)(a, b, c);
    if (count == 4) ((void (*)(int, int, int, int))callback)(a, b, c, d);
}

void *emscripten_GetProcAddress(const char *name) { return glutGetProcAddress(name); }
void *emscripten_webgl_get_proc_address(const char *name) { return glutGetProcAddress(name); }
int glfwExtensionSupported(const char *name) { return glutExtensionSupported(name); }

/* Two imports, since one that may wait must not even be called where the program cannot be suspended. */
static void swap(void) {
    if (relicgl_present()) relicgl_pace();
}

void SDL_GL_SwapBuffers(void) { swap(); }
void glfwSwapBuffers(void *window __attribute__((unused))) { swap(); }
void glfwSwapBuffers_v2(void) { swap(); }

/* SDL 1.2 and 2 number these alike. */
enum { DOUBLEBUFFER = 5, ACCUM_RED_SIZE = 8, ACCUM_ALPHA_SIZE = 11, STEREO = 12, MAJOR = 17, MINOR = 18 };
enum { FLAGS = 20, PROFILE = 21 };
/* The bits of GLUT's display modes */
enum { MODE_DOUBLE = 2, MODE_ACCUM = 4, MODE_STEREO = 256 };

static int sdl_context[PROFILE + 1] = {[MAJOR] = 2, [MINOR] = 1};

int __real_SDL_GL_SetAttribute(int name, int value);
int __real_SDL_GL_GetAttribute(int name, int *value);

static int is_of_context(int name) { return name == MAJOR || name == MINOR || name == FLAGS || name == PROFILE; }

/* SDL's port only knows OpenGL ES, so it passes on none of these, and refuses any other kind of context. */
int __wrap_SDL_GL_SetAttribute(int name, int value) {
    if (name == DOUBLEBUFFER) relicgl_want(MODE_DOUBLE, value);
    if (name == STEREO) relicgl_want(MODE_STEREO, value);
    if (name >= ACCUM_RED_SIZE && name <= ACCUM_ALPHA_SIZE && value > 0) relicgl_want(MODE_ACCUM, 1);
    if (!is_of_context(name)) return __real_SDL_GL_SetAttribute(name, value), 0;
    sdl_context[name] = value;
    relicgl_want_version(sdl_context[MAJOR], sdl_context[MINOR]);
    return 0;
}

int __wrap_SDL_GL_GetAttribute(int name, int *value) {
    if (value && is_of_context(name)) return *value = sdl_context[name], 0;
    if (!value || name < ACCUM_RED_SIZE || name > STEREO) return __real_SDL_GL_GetAttribute(name, value);
    *value = 0;
    glGetIntegerv(name == STEREO ? GL_STEREO : GL_ACCUM_RED_BITS + (name - ACCUM_RED_SIZE), value);
    return 0;
}

EGLBoolean __real_eglBindAPI(EGLenum api);
EGLContext __real_eglCreateContext(EGLDisplay display, EGLConfig config, EGLContext shared, const EGLint *attributes);
EGLBoolean __real_eglGetConfigAttrib(EGLDisplay display, EGLConfig config, EGLint name, EGLint *value);
EGLBoolean __real_eglSwapBuffers(EGLDisplay display, EGLSurface surface);

static EGLenum bound_api = EGL_OPENGL_ES_API;

EGLBoolean __wrap_eglBindAPI(EGLenum api) {
    EGLBoolean is_known = __real_eglBindAPI(api == EGL_OPENGL_API ? EGL_OPENGL_ES_API : api);
    if (is_known) bound_api = api;
    return is_known;
}

EGLenum eglQueryAPI(void) { return bound_api; }

EGLContext __wrap_eglCreateContext(EGLDisplay display, EGLConfig config, EGLContext shared, const EGLint *attributes) {
    if (bound_api == EGL_OPENGL_API) {
        EGLint major = 1, minor = 0;
        for (const EGLint *pair = attributes; pair && pair[0] != EGL_NONE; pair += 2) {
            if (pair[0] == EGL_CONTEXT_MAJOR_VERSION) major = pair[1];
            if (pair[0] == EGL_CONTEXT_MINOR_VERSION) minor = pair[1];
        }
        relicgl_want_version(major, minor);
    }
    return __real_eglCreateContext(display, config, shared, (const EGLint[]){EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE});
}

EGLBoolean __wrap_eglGetConfigAttrib(EGLDisplay display, EGLConfig config, EGLint name, EGLint *value) {
    EGLBoolean is_known = __real_eglGetConfigAttrib(display, config, name, value);
    if (is_known && name == EGL_RENDERABLE_TYPE) *value |= EGL_OPENGL_BIT;
    return is_known;
}

EGLBoolean __wrap_eglSwapBuffers(EGLDisplay display, EGLSurface surface) {
    return __real_eglSwapBuffers(display, surface) && (swap(), 1);
}
