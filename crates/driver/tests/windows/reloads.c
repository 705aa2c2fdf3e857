/* Loads opengl32.dll by name as Quake does, calls its own pixel-format functions, and unloads it to change the mode. */
#include "window.h"

#define LOADED(name) ((__typeof__(name) *)(void *)GetProcAddress(library, #name))

int WINAPI wglChoosePixelFormat(HDC, const PIXELFORMATDESCRIPTOR *);
BOOL WINAPI wglSetPixelFormat(HDC, int, const PIXELFORMATDESCRIPTOR *);
BOOL WINAPI wglSwapBuffers(HDC);

static void unloaded_and_loaded(void) {
    for (int round = 0; round < 2; round++) {
        HMODULE library = LoadLibraryA("opengl32");
        HWND window = new_window();
        HDC dc = GetDC(window);
        PIXELFORMATDESCRIPTOR descriptor = wish(PFD_DOUBLEBUFFER);
        CHECK(LOADED(wglSetPixelFormat)(dc, LOADED(wglChoosePixelFormat)(dc, &descriptor), &descriptor));
        HGLRC context = LOADED(wglCreateContext)(dc);
        CHECK(LOADED(wglMakeCurrent)(dc, context));
        CHECK(strncmp((const char *)LOADED(glGetString)(GL_RENDERER), "relicgl", 7) == 0);
        LOADED(glClearColor)(1, round, 0, 1);
        LOADED(glClear)(GL_COLOR_BUFFER_BIT);
        CHECK(LOADED(wglSwapBuffers)(dc));
        SHOWS(window, 1, 1, round ? 0xffff00 : RED);
        CHECK(LOADED(wglDeleteContext)(context) && DestroyWindow(window) && FreeLibrary(library));
    }
}

int main(int argc, char **argv) {
    static const struct test_case cases[] = {CASE(unloaded_and_loaded)};
    return run_or_list(cases, COUNT(cases), argc > 1 ? argv[1] : NULL);
}
