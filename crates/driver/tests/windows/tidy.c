/* A DLL that uses opengl32.dll, and so is unloaded before it. */
#include <windows.h>

__declspec(dllexport) void (*at_unload)(void);

BOOL WINAPI DllMain(HINSTANCE self, DWORD reason, void *is_exit) {
    (void)self, (void)is_exit;
    if (reason == DLL_PROCESS_DETACH && wglGetCurrentContext()) at_unload();
    return TRUE;
}
