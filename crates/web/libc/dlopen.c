/* Just enough of dlopen for loaders such as glad, which look OpenGL's entry points up in libGL. */
#include <dlfcn.h>
#include <string.h>

void (*glutGetProcAddress(const char *name))(void);

static char library;
static char *failure;

void *dlopen(const char *path, int flags) {
    (void)flags;
    if (!path || strstr(path, "libGL.so") || strstr(path, "libOpenGL.so")) return &library;
    failure = "a page has no library but libGL";
    return NULL;
}

void *dlsym(void *handle, const char *name) {
    (void)handle;
    if (!strcmp(name, "glXGetProcAddress") || !strcmp(name, "glXGetProcAddressARB")) return (void *)glutGetProcAddress;
    void *address = (void *)glutGetProcAddress(name);
    if (!address) failure = "relicgl has no such entry point";
    return address;
}

int dlclose(void *handle) { return handle == &library ? 0 : -1; }

char *dlerror(void) {
    char *last = failure;
    failure = NULL;
    return last;
}
