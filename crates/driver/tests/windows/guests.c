/* What programs do to their process, and the DLL's other faces: EGL and relicgl.h. */
#include "window.h"
#include <EGL/egl.h>
#include <math.h>
#include <relicgl.h>

static unsigned short x87_word(void) {
    unsigned short word;
    __asm__ volatile("fnstcw %0" : "=m"(word));
    return word;
}

/* Quake's and Direct3D's single precision, and Delphi's traps. */
static void x87_modes(void) {
    const unsigned short words[] = {0x0c7f, 0x1332, 0x0032};
    for (int i = 0; i < COUNT(words); i++) {
        __asm__ volatile("fnclex; fldcw %0" : : "m"(words[i]));
        unsigned short word = x87_word();
        HDC dc = GetDC(new_window());
        start(dc);
        glRotatef(0, 0, 0, 0);
        glScalef(INFINITY, 0, 1e38f);
        glRasterPos2f(0, 0);
        glLoadIdentity();
        /* A float cannot tell these two apart. */
        glOrtho(16777216, 16777217, 0, 1, -1, 1);
        GLfloat matrix[16];
        glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
        CHECK(matrix[0] == 2);
        glLoadIdentity();
        glRotatef(180, 0, 0, 1);
        clear_to(0);
        rectangle(GREEN, 0, 0, 1, 1);
        CHECK(pixel_at(1, 1) == GREEN && pixel_at(WIDTH - 1, 1) == 0 && SwapBuffers(dc));
        EQUAL(x87_word(), word);
    }
}

static DWORD WINAPI draws_for_ever(void *dc) {
    start(dc);
    for (int frame = 0;; frame++) {
        glBlendFunc(GL_SRC_COLOR + frame % 8, GL_ONE);
        glEnable(GL_BLEND);
        rectangle(frame, -1, -1, 1, 1);
        SwapBuffers(dc);
    }
    return 0;
}

static void exit_while_drawing(void) {
    HWND window = new_window();
    CreateThread(NULL, 0, draws_for_ever, GetDC(window_in(NULL, 200, 0, 64, 64)), 0, NULL);
    start(GetDC(window));
    clear_to(RED);
    CHECK(SwapBuffers(wglGetCurrentDC()));
    SHOWS(window, 1, 1, RED);
}

static void tidy_up(void) {
    GLuint texture = 1;
    clear_to(GREEN);
    glDeleteTextures(1, &texture);
    glFinish();
    SwapBuffers(wglGetCurrentDC());
    HGLRC context = wglGetCurrentContext();
    if (!(wglMakeCurrent(NULL, NULL) && wglDeleteContext(context))) TerminateProcess(GetCurrentProcess(), 1);
    WriteFile(GetStdHandle(STD_OUTPUT_HANDLE), "passed\n", 7, &(DWORD){0}, NULL);
}

/* tidy.dll calls back as it is unloaded, like the destructors of an engine's DLL. */
static HMODULE draw_and_have_it_tidied(void) {
    HMODULE library = LoadLibraryA("tidy.dll");
    CHECK(library);
    *(void (**)(void))(void *)GetProcAddress(library, "at_unload") = tidy_up;
    start(GetDC(new_window()));
    rectangle(RED, -1, -1, 1, 1);
    CHECK(SwapBuffers(wglGetCurrentDC()));
    return library;
}

static void exit_under_the_loader_lock(void) {
    draw_and_have_it_tidied();
    ExitProcess(0);
}

static void unload_under_the_loader_lock(void) {
    HMODULE library = draw_and_have_it_tidied();
    /* A first frame loads libraries on the driver's threads, which would need that lock. */
    SHOWS(WindowFromDC(wglGetCurrentDC()), 1, 1, RED);
    glFinish();
    FreeLibrary(library);
    CHECK(!wglGetCurrentContext());
}

static void egl(void) {
    HWND window = new_window();
    EGLDisplay display = eglGetDisplay(GetDC(window));
    EGLConfig config;
    EGLint count, width, wishes[] = {EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_DEPTH_SIZE, 16, EGL_NONE};
    CHECK(eglInitialize(display, NULL, NULL) && eglChooseConfig(display, wishes, &config, 1, &count) && count == 1);
    CHECK(!eglCreateContext(display, config, NULL, (EGLint[]){EGL_CONTEXT_CLIENT_VERSION, 3, EGL_NONE}));
    CHECK(!eglBindAPI(EGL_OPENVG_API) && eglGetError() == EGL_BAD_PARAMETER && eglBindAPI(EGL_OPENGL_API));
    CHECK(!eglCreateWindowSurface(display, config, (HWND)4, NULL) && eglGetError() == EGL_BAD_NATIVE_WINDOW);
    CHECK(!eglCreatePbufferFromClientBuffer(display, 0, NULL, config, NULL));
    EGLSurface surface = eglCreateWindowSurface(display, config, window, NULL);
    EGLContext context = eglCreateContext(display, config, NULL, NULL);
    CHECK(eglMakeCurrent(display, surface, surface, context));
    CHECK(eglGetCurrentContext() == context && eglGetCurrentSurface(EGL_READ) == surface);
    CHECK(eglGetCurrentDisplay() == display && eglQuerySurface(display, surface, EGL_WIDTH, &width) && width == WIDTH);
    check_renderer();
    clear_to(BLUE);
    ((void(APIENTRY *)(float, float, float, float))eglGetProcAddress("glRectf"))(0, 0, 1, 1);
    EGLSync sync = eglCreateSync(display, EGL_SYNC_FENCE, NULL);
    EQUAL(eglClientWaitSync(display, sync, 0, EGL_FOREVER), EGL_CONDITION_SATISFIED);
    CHECK(eglSwapBuffers(display, surface));
    SHOWS(window, 1, 1, BLUE);
    SHOWS(window, WIDTH - 1, 1, WHITE);
    CHECK(eglMakeCurrent(display, NULL, NULL, NULL) && eglTerminate(display) && eglReleaseThread());
}

static void c_library(void) {
    HWND window = new_window();
    relicgl_config config = RELICGL_DOUBLE_BUFFERED;
    relicgl_drawable *drawable =
        relicgl_create_window_drawable(config, RELICGL_PLATFORM_WIN32, NULL, (uintptr_t)window, WIDTH, HEIGHT);
    CHECK(drawable && relicgl_make_current(relicgl_create_context(config, NULL), drawable, drawable));
    glActiveTextureARB(GL_TEXTURE1);
    EQUAL(integer(GL_ACTIVE_TEXTURE), GL_TEXTURE1);
    clear_to(GREEN);
    CHECK(relicgl_swap_buffers(drawable));
    SHOWS(window, 1, 1, GREEN);
}

int main(int argc, char **argv) {
    static const struct test_case cases[] = {
        CASE(x87_modes), CASE(exit_while_drawing), CASE(exit_under_the_loader_lock), CASE(unload_under_the_loader_lock),
        CASE(egl),       CASE(c_library)};
    return run_or_list(cases, COUNT(cases), argc > 1 ? argv[1] : NULL);
}
