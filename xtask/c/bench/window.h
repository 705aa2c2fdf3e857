/* A window with a current context that never waits for the display, through GLX or WGL, and a clock. */
#ifdef _WIN32
#include <GL/wglext.h>

static HDC dc;

static int open_window(int stencil_bits) {
    dc = GetDC(CreateWindowA("static", "", WS_POPUP | WS_VISIBLE, 0, 0, W, H, NULL, NULL, NULL, NULL));
    PIXELFORMATDESCRIPTOR wanted = {.dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
                                    .cDepthBits = 24,
                                    .cStencilBits = stencil_bits};
    return SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted) && wglMakeCurrent(dc, wglCreateContext(dc)) &&
           ((PFNWGLSWAPINTERVALEXTPROC)(void *)wglGetProcAddress("wglSwapIntervalEXT"))(0);
}

static void swap(void) {
    SwapBuffers(dc);
    for (MSG message; PeekMessageA(&message, NULL, 0, 0, PM_REMOVE);) DispatchMessageA(&message);
}

static double now(void) {
    LARGE_INTEGER count, rate;
    QueryPerformanceCounter(&count);
    QueryPerformanceFrequency(&rate);
    return (double)count.QuadPart / rate.QuadPart;
}
#else
#include <GL/glx.h>
#include <time.h>

static Display *display;
static Window window;

static int open_window(int stencil_bits) {
    display = XOpenDisplay(NULL);
    int wanted[] = {GLX_RGBA, GLX_DOUBLEBUFFER, GLX_RED_SIZE, 8,   GLX_DEPTH_SIZE,
                    24,       GLX_STENCIL_SIZE, stencil_bits, None};
    XVisualInfo *visual = display ? glXChooseVisual(display, DefaultScreen(display), wanted) : NULL;
    if (!visual) return 0;
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    window = XCreateWindow(display, root, 0, 0, W, H, 0, visual->depth, InputOutput, visual->visual,
                           CWColormap | CWBorderPixel, &attributes);
    XMapWindow(display, window);
    XSync(display, False);
    glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True));
    if (strstr(glXQueryExtensionsString(display, DefaultScreen(display)), "GLX_EXT_swap_control "))
        ((PFNGLXSWAPINTERVALEXTPROC)glXGetProcAddress((const GLubyte *)"glXSwapIntervalEXT"))(display, window, 0);
    return 1;
}

static void swap(void) { glXSwapBuffers(display, window); }

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + t.tv_nsec * 1e-9;
}
#endif
