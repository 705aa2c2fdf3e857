/* What the self-checking programs share. Each prints its failures, then how many checks it made, and ends. */
#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

static int checks, failures;

#define CHECK(condition, ...)                                                                                          \
    (checks++, (condition) || (failures++, printf("line %d: ", __LINE__), printf(__VA_ARGS__), puts("")))
#define EXPECT(condition) CHECK(condition, "%s", #condition)
#define EXPECT_PIXEL(x, y, color) CHECK(is_near(pixel(x, y), color), "%06x is not %06x", pixel(x, y), color)

static inline unsigned pixel(int x, int y) {
    unsigned char color[4] = {1, 2, 3};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, color);
    return color[0] << 16 | color[1] << 8 | color[2];
}

static inline int is_near(unsigned one, unsigned other) {
    for (int shift = 0; shift < 24; shift += 8)
        if (abs((int)(one >> shift & 255) - (int)(other >> shift & 255)) > 2) return 0;
    return 1;
}

static inline int open_window(unsigned mode, int side) {
    glutInitDisplayMode(mode);
    glutInitWindowSize(side, side);
    return glutCreateWindow("test");
}

static inline int finish(void) {
    printf("%d checks\n", checks);
    return failures > 0;
}
