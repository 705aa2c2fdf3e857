/* Lists EGL's devices by the vendor of each one's display. Extension functions must reach whichever vendor it is. */
#include "check.h"
#include <EGL/egl.h>
#include <EGL/eglext.h>

int main(void) {
    EGLDeviceEXT devices[16];
    EGLint count = 0;
    PFNEGLQUERYDEVICESTRINGEXTPROC query_string = (void *)eglGetProcAddress("eglQueryDeviceStringEXT");
    CHECK(((PFNEGLQUERYDEVICESEXTPROC)eglGetProcAddress("eglQueryDevicesEXT"))(COUNT(devices), devices, &count));
    for (int i = 0; i < count; i++) {
        CHECK(query_string(devices[i], EGL_EXTENSIONS));
        CHECK(!query_string(devices[i], 0x1234));
        EQUAL(eglGetError(), EGL_BAD_PARAMETER);
        EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, devices[i], NULL);
        if (eglInitialize(display, NULL, NULL)) puts(eglQueryString(display, EGL_VENDOR));
    }
}
