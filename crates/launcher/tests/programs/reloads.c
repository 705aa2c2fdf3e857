/* Programs that unload GLVND and load it again, as toolkits do for a new video mode. None is linked with it. */
#include "guest.h"
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <dlfcn.h>
#include <sys/mman.h>

static void *library;

#define LOADED(name) ((typeof(&name))dlsym(library, #name))

/* Something else takes the old place of the library that holds `function`. */
static void unload(const char *name, const char *function) {
    Dl_info old;
    void *inner = dlopen(name, RTLD_NOW);
    CHECK(dladdr(dlsym(inner, function), &old));
    dlclose(inner);
    dlclose(library);
    CHECK(!dlopen(name, RTLD_NOW | RTLD_NOLOAD));
    mmap(old.dli_fbase, 64 << 10, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED_NOREPLACE, -1, 0);
}

static void check_drawing(void (*(*find)(const char *))(void)) {
    GLubyte rgba[4] = {0};
    CHECK(!strncmp((const char *)((typeof(&glGetString))find("glGetString"))(GL_RENDERER), "relicgl", 7));
    ((typeof(&glClearColor))find("glClearColor"))(0, 1, 0, 1);
    ((typeof(&glClear))find("glClear"))(GL_COLOR_BUFFER_BIT);
    ((typeof(&glReadPixels))find("glReadPixels"))(1, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    EQUAL(rgba[1], 255);
}

static void glx_comes_back(void) {
    for (int round = 0; round < 4; round++) {
        CHECK(library = dlopen("libGL.so.1", RTLD_NOW));
        open_display();
        XVisualInfo *visual = LOADED(glXChooseVisual)(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None});
        Window window = open_window(visual, 0, 32, 32);
        GLXContext context = LOADED(glXCreateContext)(display, visual, NULL, True);
        CHECK(LOADED(glXMakeCurrent)(display, window, context));
        check_drawing(dlsym(library, "glXGetProcAddress"));
        LOADED(glXSwapBuffers)(display, window);
        LOADED(glXMakeCurrent)(display, None, NULL);
        if (round % 2) LOADED(glXDestroyContext)(display, context);
        EQUAL(take_error(), 0);
        XCloseDisplay(display);
        unload("libGLX.so.0", "glXCreateContext");
    }
}

static void egl_comes_back(void) {
    for (int round = 0; round < 4; round++) {
        CHECK(library = dlopen("libEGL.so.1", RTLD_NOW));
        EGLDisplay egl = LOADED(eglGetDisplay)(EGL_DEFAULT_DISPLAY);
        EGLConfig config;
        EGLAttrib device;
        EGLint count, wishes[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE};
        CHECK(LOADED(eglInitialize)(egl, NULL, NULL) && LOADED(eglBindAPI)(EGL_OPENGL_API));
        CHECK(LOADED(eglChooseConfig)(egl, wishes, &config, 1, &count) && count);
        EGLint size[] = {EGL_WIDTH, 8, EGL_HEIGHT, 8, EGL_NONE};
        EGLSurface surface = LOADED(eglCreatePbufferSurface)(egl, config, size);
        CHECK(LOADED(eglMakeCurrent)(egl, surface, surface, LOADED(eglCreateContext)(egl, config, NULL, NULL)));
        void (*(*find)(const char *))(void) = LOADED(eglGetProcAddress);
        check_drawing(find);
        CHECK(((PFNEGLQUERYDISPLAYATTRIBEXTPROC)find("eglQueryDisplayAttribEXT"))(egl, EGL_DEVICE_EXT, &device));
        CHECK(((PFNEGLQUERYDEVICESTRINGEXTPROC)find("eglQueryDeviceStringEXT"))((EGLDeviceEXT)device, EGL_EXTENSIONS));
        LOADED(eglMakeCurrent)(egl, NULL, NULL, NULL);
        if (round % 2) LOADED(eglTerminate)(egl);
        unload("libEGL.so.1", "eglCreateContext");
    }
}

int main(int argc, char **argv) {
    const struct test_case cases[] = {CASE(glx_comes_back), CASE(egl_comes_back)};
    return run_case(cases, COUNT(cases), argc > 1 ? argv[1] : NULL);
}
