/* Linked with librelicgl and libEGL: draws through EGL, calls an extension's name for a command, and starts a child. */
#include "check.h"
#include <EGL/egl.h>

int main(void) {
    EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    EGLConfig config;
    EGLint count, wishes[] = {EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_NONE};
    setenv("RELICGL_EGL_PLANES", "1", 1);
    CHECK(eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    CHECK(eglChooseConfig(display, wishes, &config, 1, &count));
    EGLSurface surface = eglCreatePbufferSurface(display, config, (EGLint[]){EGL_WIDTH, 4, EGL_HEIGHT, 4, EGL_NONE});
    CHECK(eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, NULL, NULL)));
    CHECK(integer(GL_STEREO) == 1 && integer(GL_AUX_BUFFERS) == 4);
    check_renderer();
    glDrawBuffersARB(1, &(GLenum){GL_BACK_RIGHT});
    clear_to(0x123456);
    EQUAL(pixel_at(0, 0), 0);
    glReadBuffer(GL_BACK_RIGHT);
    EQUAL(pixel_at(0, 0), 0x123456);
    return system("glxinfo -B") != 0;
}
