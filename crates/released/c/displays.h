/* Two eyes in which every pixel has its own colour, and what each stereo mode must make of them on the screen. */
#include "window.h"
#include <math.h>

/* Odd and even in both directions, for sizes and for places. */
static const struct placement {
    int x, y, width, height;
} placements[] = {{0, 0, 40, 30}, {3, 0, 37, 23}, {4, 7, 37, 23}, {9, 5, 38, 21}, {8, 2, 21, 22}, {1, 1, 1, 1}};

/* Rows count from the top. Values are even, so that the mean of two is whole. */
static inline int source(int eye, int x, int y, int channel) {
    return 2 * ((eye * 59 + x * (7 + channel) + y * (23 - 5 * channel) + channel * 41) % 128);
}

static inline void draw_eyes(GLenum left, GLenum right, struct placement at) {
    static GLubyte pixels[40 * 30 * 3];
    glViewport(0, 0, at.width, at.height);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    for (int eye = 0; eye < 2; eye++) {
        for (int i = 0; i < at.width * at.height * 3; i++)
            pixels[i] = source(eye, i / 3 % at.width, at.height - 1 - i / 3 / at.width, i % 3);
        glDrawBuffer(eye ? right : left);
        glDrawPixels(at.width, at.height, GL_RGB, GL_UNSIGNED_BYTE, pixels);
    }
}

/* Dubois's matrices, in linear light. */
static inline double anaglyph(int swapped, int x, int y, int channel) {
    static const double weights[2][3][3] = {{{.437, .449, .164}, {-.062, -.062, -.024}, {-.048, -.050, -.017}},
                                            {{-.011, -.032, -.007}, {.377, .761, .009}, {-.026, -.093, 1.234}}};
    double light = 0;
    for (int i = 0; i < 6; i++) {
        double value = source(i / 3 ^ swapped, x, y, i % 3) / 255.;
        light += weights[i / 3][channel][i % 3] * (value <= .04045 ? value / 12.92 : pow((value + .055) / 1.055, 2.4));
    }
    light = fmin(fmax(light, 0), 1);
    return 255 * (light <= .0031308 ? 12.92 * light : 1.055 * pow(light, 1 / 2.4) - .055);
}

static inline double expected(const char *mode, int swapped, struct placement at, int x, int y, int channel) {
    if (!strcmp(mode, "anaglyph")) return anaglyph(swapped, x, y, channel);
    int across = !strcmp(mode, "side-by-side");
    if (across || !strcmp(mode, "top-bottom")) {
        int extent = across ? at.width : at.height, place = across ? x : y, half = (extent + 1) / 2, sum = 0;
        for (int i = 0; i < 2; i++) {
            int from = fmin(2 * (place % half) + i, extent - 1);
            sum += source((place >= half) ^ swapped, across ? from : x, across ? y : from, channel);
        }
        return sum / 2;
    }
    int eye = !strcmp(mode, "rows")      ? at.y + y
              : !strcmp(mode, "columns") ? at.x + x
              : !strcmp(mode, "checker") ? at.x + x + at.y + y
                                         : !strcmp(mode, "right");
    return source((eye & 1) ^ swapped, x, y, channel);
}

/* Whether the screen shows what it must. If not, `situation` says where. */
static inline int screen_is_right(const char *mode, int swapped, struct placement at) {
    XImage *image = XGetImage(display, DefaultRootWindow(display), at.x, at.y, at.width, at.height, AllPlanes, ZPixmap);
    int right = 1;
    for (int i = 0; right && i < at.width * at.height * 3; i++) {
        int x = i / 3 % at.width, y = i / 3 / at.width, shown = XGetPixel(image, x, y) >> (16 - i % 3 * 8) & 255;
        double wanted = expected(mode, swapped, at, x, y, i % 3);
        right = fabs(shown - wanted) <= (strcmp(mode, "anaglyph") ? 0 : 1.5);
        if (right) continue;
        sprintf(situation, "%s, swapped %d, %dx%d+%d+%d: channel %d at %d, %d is %d, not %g", mode, swapped, at.width,
                at.height, at.x, at.y, i % 3, x, y, shown, wanted);
    }
    XDestroyImage(image);
    return right;
}
