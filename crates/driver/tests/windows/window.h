/* What the Windows test programs share. They use only what any WGL program does, and read the screen back through GDI.
 */
#include <windows.h>

#include "../../../launcher/tests/programs/check.h"
#include <GL/glext.h>
#include <GL/wglext.h>

enum { WIDTH = 128, HEIGHT = 64, LEFT = 20, TOP = 30 };
enum { RED = 0xff0000, GREEN = 0x00ff00, BLUE = 0x0000ff, WHITE = 0xffffff };

#define FAILS(call, code) (SetLastError(0), CHECK(!(call)), EQUAL(GetLastError(), code))
#define EXTENSION(type, name)                                                                                          \
    type name = (type)(void *)wglGetProcAddress(#name);                                                                \
    CHECK(name)

static inline void take_messages(void) {
    for (MSG message; PeekMessageA(&message, NULL, 0, 0, PM_REMOVE);) DispatchMessageA(&message);
}

static inline HWND window_in(HWND parent, int x, int y, int width, int height) {
    WNDCLASSA class = {.lpfnWndProc = DefWindowProcA, .lpszClassName = "test"};
    RegisterClassA(&class);
    DWORD style = WS_VISIBLE | WS_CLIPCHILDREN | WS_CLIPSIBLINGS | (parent ? WS_CHILD : WS_POPUP);
    HWND window = CreateWindowA("test", "test", style, x, y, width, height, parent, NULL, NULL, NULL);
    CHECK(window);
    take_messages();
    return window;
}

static inline HWND new_window(void) { return window_in(NULL, LEFT, TOP, WIDTH, HEIGHT); }

static inline PIXELFORMATDESCRIPTOR wish(DWORD flags) {
    return (PIXELFORMATDESCRIPTOR){.nSize = sizeof(PIXELFORMATDESCRIPTOR),
                                   .nVersion = 1,
                                   .dwFlags = PFD_SUPPORT_OPENGL | flags,
                                   .cColorBits = 24,
                                   .cDepthBits = 32};
}

/* Returns a new, current context. */
static inline HGLRC start_with(HDC dc, PIXELFORMATDESCRIPTOR descriptor) {
    CHECK(SetPixelFormat(dc, ChoosePixelFormat(dc, &descriptor), &descriptor));
    HGLRC context = wglCreateContext(dc);
    CHECK(wglMakeCurrent(dc, context));
    check_renderer();
    return context;
}

static inline HGLRC start(HDC dc) { return start_with(dc, wish(PFD_DRAW_TO_WINDOW | PFD_DOUBLEBUFFER)); }

static inline long from_gdi(COLORREF color) {
    return GetRValue(color) << 16 | GetGValue(color) << 8 | GetBValue(color);
}

/* What the screen has at a point of the window, once that is `awaited` or half a minute has passed. */
static inline long shown_at(HWND window, int x, int y, long awaited) {
    POINT point = {x, y};
    ClientToScreen(window, &point);
    HDC screen = GetDC(NULL);
    long color;
    for (int tries = 0; take_messages(), (color = from_gdi(GetPixel(screen, point.x, point.y))) != awaited; tries++) {
        if (tries == 600) break;
        Sleep(50);
    }
    ReleaseDC(NULL, screen);
    return color;
}

#define SHOWS(window, x, y, color) EQUAL(shown_at(window, x, y, color), color)

static inline void rectangle(long color, float left, float bottom, float right, float top) {
    glColor3ub(color >> 16, color >> 8 & 255, color & 255);
    glRectf(left, bottom, right, top);
}

/* Without an argument, lists the cases. */
static inline int run_or_list(const struct test_case *cases, int count, const char *name) {
    setvbuf(stdout, NULL, _IONBF, 0);
    for (int i = 0; !name && i < count; i++) puts(cases[i].name);
    return name ? run_case(cases, count, name) : 0;
}
