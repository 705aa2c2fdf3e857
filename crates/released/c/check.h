/* What the test programs share. Each has named cases, and runs the one that its argument names. */
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

/* What the program is in the middle of, for the message of a failed check. */
static char situation[200];

#define EQUAL(actual, expected) equal_at(__LINE__, #actual, (long)(actual), (long)(expected))
#define CHECK(condition) equal_at(__LINE__, #condition, !!(condition), 1)

static inline void equal_at(int line, const char *what, long actual, long expected) {
    if (actual == expected) return;
    printf("line %d: %s is %#lx, not %#lx. %s\n", line, what, actual, expected, situation);
    exit(1);
}

/* Colours are 0xRRGGBB, as on an X screen of 24 bits. */
static inline void clear_to(long color) {
    glClearColor((color >> 16) / 255.f, (color >> 8 & 255) / 255.f, (color & 255) / 255.f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static inline long pixel_at(int x, int y) {
    GLubyte rgba[4] = {1, 2, 3, 4};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    return rgba[0] << 16 | rgba[1] << 8 | rgba[2];
}

static inline GLint integer(GLenum name) {
    GLint values[4] = {-1};
    glGetIntegerv(name, values);
    return values[0];
}

/* GLVND falls back to another driver without a word. */
static inline void check_renderer(void) { CHECK(strncmp((const char *)glGetString(GL_RENDERER), "relicgl", 7) == 0); }

struct test_case {
    const char *name;
    void (*run)(void);
};

#define CASE(function)                                                                                                 \
    { #function, function }

static inline int run_case(const struct test_case *cases, int count, const char *name) {
    for (int i = 0; name && i < count; i++) {
        if (strcmp(cases[i].name, name)) continue;
        cases[i].run();
        puts("passed");
        return 0;
    }
    puts("no such case");
    return 2;
}
