/* A GLVND vendor around the one that $STOPWATCH_VENDOR names. When the program ends, it prints the time between each
 * two swaps, and the peak memory.
 *
 * With $STOPWATCH_ALONE set, calls go no further, except those whose answers a replayer needs. What is left is the
 * replayer's own time. */
#include <dlfcn.h>
#include <glvnd/libglxabi.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>

static void *(*inner_proc)(const GLubyte *);
static void (*inner_swap)(Display *, GLXDrawable);
static int alone, swaps;
static double swapped_at[100000];

static long nothing(void) { return 0; }

static void swap(Display *display, GLXDrawable drawable) {
    if (!alone) inner_swap(display, drawable);
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    if (swaps < (int)(sizeof swapped_at / sizeof *swapped_at)) swapped_at[swaps++] = t.tv_sec * 1e3 + t.tv_nsec * 1e-6;
}

static int is_needed(const char *name) {
    static const char *const starts[] = {"glX",          "glGet",       "glGenBuffers",  "glBindBuffer",
                                         "glBufferData", "glMapBuffer", "glUnmapBuffer", "glDeleteBuffers"};
    for (size_t i = 0; i < sizeof starts / sizeof *starts; i++)
        if (!strncmp(name, starts[i], strlen(starts[i]))) return 1;
    return 0;
}

static void *get_proc(const GLubyte *name) {
    void *inner = inner_proc(name);
    if (!strcmp((const char *)name, "glXSwapBuffers")) return inner_swap = inner, (void *)swap;
    return inner && alone && !is_needed((const char *)name) ? (void *)nothing : inner;
}

__attribute__((destructor)) static void report(void) {
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    printf("\npeak KiB %ld\n", usage.ru_maxrss);
    for (int i = 1; i < swaps; i++) printf("frame ms %.3f\n", swapped_at[i] - swapped_at[i - 1]);
}

Bool __glx_Main(uint32_t version, const __GLXapiExports *exports, __GLXvendorInfo *vendor, __GLXapiImports *imports) {
    char file[100];
    snprintf(file, sizeof file, "libGLX_%s.so.0", getenv("STOPWATCH_VENDOR"));
    void *library = dlopen(file, RTLD_LAZY);
    __PFNGLXMAINPROC inner_main = library ? (__PFNGLXMAINPROC)dlsym(library, "__glx_Main") : NULL;
    if (!inner_main || !inner_main(version, exports, vendor, imports)) return False;
    alone = getenv("STOPWATCH_ALONE") != NULL;
    inner_proc = imports->getProcAddress;
    imports->getProcAddress = get_proc;
    return True;
}
