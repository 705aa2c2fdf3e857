/* An EGL window on Wayland. It grows, then shows grey with a red top left quarter until it is told to end. */
#include "check.h"
#include <EGL/egl.h>
#include <signal.h>
#include <wayland-client.h>
#include <wayland-egl.h>

/* wayland-scanner writes these. */
#include "xdg-shell.c"
#include "xdg-shell.h"

static struct wl_compositor *compositor;
static struct xdg_wm_base *shell;
static volatile sig_atomic_t ending;

static void on_global(void *data, struct wl_registry *registry, uint32_t name, const char *interface,
                      uint32_t version) {
    (void)data, (void)version;
    if (!strcmp(interface, "wl_compositor")) compositor = wl_registry_bind(registry, name, &wl_compositor_interface, 1);
    if (!strcmp(interface, "xdg_wm_base")) shell = wl_registry_bind(registry, name, &xdg_wm_base_interface, 1);
}

static void on_configure(void *data, struct xdg_surface *surface, uint32_t serial) {
    (void)data;
    xdg_surface_ack_configure(surface, serial);
}

static void on_signal(int number) { ending = number; }

int main(void) {
    static const struct wl_registry_listener on_registry = {.global = on_global};
    static const struct xdg_surface_listener on_surface = {.configure = on_configure};
    signal(SIGTERM, on_signal);
    struct wl_display *display = wl_display_connect(NULL);
    CHECK(display);
    wl_registry_add_listener(wl_display_get_registry(display), &on_registry, NULL);
    wl_display_roundtrip(display);
    struct wl_surface *native = wl_compositor_create_surface(compositor);
    struct xdg_surface *role = xdg_wm_base_get_xdg_surface(shell, native);
    xdg_surface_add_listener(role, &on_surface, NULL);
    xdg_surface_get_toplevel(role);
    wl_surface_commit(native);
    wl_display_roundtrip(display);

    EGLDisplay egl = eglGetDisplay(display);
    EGLConfig config;
    CHECK(eglInitialize(egl, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    CHECK(eglChooseConfig(egl, NULL, &config, 1, &(EGLint){0}));
    struct wl_egl_window *window = wl_egl_window_create(native, 32, 32);
    EGLSurface surface = eglCreatePlatformWindowSurface(egl, config, window, NULL);
    CHECK(eglMakeCurrent(egl, surface, surface, eglCreateContext(egl, config, EGL_NO_CONTEXT, NULL)));
    check_renderer();
    CHECK(eglSwapBuffers(egl, surface));

    wl_egl_window_resize(window, 120, 80, 0, 0);
    while (!ending) {
        glViewport(0, 0, 120, 80);
        clear_to(0x808080);
        glColor3f(1, 0, 0);
        glRectf(-1, 0, 0, 1);
        CHECK(eglSwapBuffers(egl, surface) && wl_display_roundtrip(display) >= 0);
    }

    wl_egl_window_destroy(window);
    CHECK(!eglSwapBuffers(egl, surface));
    EQUAL(eglGetError(), EGL_BAD_NATIVE_WINDOW);
    CHECK(eglReleaseThread() && eglTerminate(egl));
    wl_display_disconnect(display);
}
