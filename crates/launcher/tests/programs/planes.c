/* Every layout of colour buffers, against every draw and read mode, through GLX 1.2 and GL/gl.h alone. */
#include "window.h"
#include <GL/glx.h>

enum { FL = 1, FR = 2, BL = 4, BR = 8, AUX = 16, PLANES = 8, SIZE = 8 };

static const GLenum plane_names[PLANES] = {GL_FRONT_LEFT, GL_FRONT_RIGHT, GL_BACK_LEFT, GL_BACK_RIGHT,
                                           GL_AUX0,       GL_AUX1,        GL_AUX2,      GL_AUX3};

/* What each mode draws to, as far as it exists, and what it reads from. */
static const struct mode {
    GLenum name;
    int draws, reads;
} modes[] = {
    {GL_FRONT_LEFT, FL, FL},       {GL_FRONT_RIGHT, FR, FR},
    {GL_BACK_LEFT, BL, BL},        {GL_BACK_RIGHT, BR, BR},
    {GL_FRONT, FL | FR, FL},       {GL_BACK, BL | BR, BL},
    {GL_LEFT, FL | BL, FL},        {GL_RIGHT, FR | BR, FR},
    {GL_AUX0, AUX, AUX},           {GL_AUX1, AUX << 1, AUX << 1},
    {GL_AUX2, AUX << 2, AUX << 2}, {GL_AUX3, AUX << 3, AUX << 3},
    {GL_FRONT_AND_BACK, 15, 0},    {GL_NONE, 0, 0},
};

static int existing;
static const long INK = 0x0f33c5;

static long own_color(int plane) { return 0x102030 + plane * 0x1d0b05; }

static void give_planes_their_own_colors(void) {
    for (int plane = 0; plane < PLANES; plane++) {
        if (!(existing >> plane & 1)) continue;
        glDrawBuffer(plane_names[plane]);
        clear_to(own_color(plane));
    }
}

static void rectangle(void) {
    glColor3ub(INK >> 16, INK >> 8 & 255, INK & 255);
    glRectf(-1, -1, 1, 1);
}

/* The writers. Each covers the pixel at 0, 0. */
enum { CLEAR, RECTANGLE, PIXELS, BLEND, XOR, MASK, WRITERS };

static void write_with(int writer) {
    glPushAttrib(GL_COLOR_BUFFER_BIT);
    if (writer == BLEND) glEnable(GL_BLEND), glBlendFunc(GL_ONE, GL_ONE);
    if (writer == XOR) glEnable(GL_COLOR_LOGIC_OP), glLogicOp(GL_XOR);
    if (writer == MASK) glColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE);
    if (writer == CLEAR || writer == MASK)
        clear_to(INK);
    else if (writer == PIXELS)
        glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_BYTE, (GLubyte[]){INK >> 16, INK >> 8 & 255, INK & 255});
    else
        rectangle();
    glPopAttrib();
}

static long written_over(long old, int writer) {
    if (writer == XOR) return old ^ INK;
    if (writer == MASK) return (old & 0xff00ff) | (INK & 0x00ff00);
    if (writer != BLEND) return INK;
    long sum = 0;
    for (long mask = 255; mask <= 0xff0000; mask <<= 8)
        sum |= (old & mask) + (INK & mask) > mask ? mask : (old & mask) + (INK & mask);
    return sum;
}

static void check_planes(int written, int writer) {
    for (int plane = 0; plane < PLANES; plane++) {
        if (!(existing >> plane & 1)) continue;
        glReadBuffer(plane_names[plane]);
        EQUAL(pixel_at(0, 0), written >> plane & 1 ? written_over(own_color(plane), writer) : own_color(plane));
    }
    EQUAL(glGetError(), GL_NO_ERROR);
}

static void check_drawing(struct mode mode) {
    int refused = mode.name != GL_NONE && !(mode.draws & existing);
    for (int writer = 0; writer < (refused ? 1 : WRITERS); writer++) {
        give_planes_their_own_colors();
        glDrawBuffer(GL_FRONT_LEFT);
        glDrawBuffer(mode.name);
        EQUAL(glGetError(), refused ? GL_INVALID_OPERATION : GL_NO_ERROR);
        EQUAL(integer(GL_DRAW_BUFFER), refused ? GL_FRONT_LEFT : mode.name);
        write_with(writer);
        check_planes(refused ? FL : mode.draws, writer);
    }
}

static long copied_to_texture(GLenum target, int part) {
    GLubyte texel[4] = {0};
    if (target == GL_TEXTURE_1D && part) {
        glTexImage1D(target, 0, GL_RGB, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, texel);
        glCopyTexSubImage1D(target, 0, 0, 0, 0, 1);
    } else if (target == GL_TEXTURE_1D) {
        glCopyTexImage1D(target, 0, GL_RGB, 0, 0, 1, 0);
    } else if (target == GL_TEXTURE_2D && part) {
        glTexImage2D(target, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, texel);
        glCopyTexSubImage2D(target, 0, 0, 0, 0, 0, 1, 1);
    } else if (target == GL_TEXTURE_2D) {
        glCopyTexImage2D(target, 0, GL_RGB, 0, 0, 1, 1, 0);
    } else {
        glTexImage3D(target, 0, GL_RGB, 1, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, texel);
        glCopyTexSubImage3D(target, 0, 0, 0, 0, 0, 0, 1, 1);
    }
    glGetTexImage(target, 0, GL_RGB, GL_UNSIGNED_BYTE, texel);
    return texel[0] << 16 | texel[1] << 8 | texel[2];
}

static void check_reading(struct mode mode) {
    GLenum error = mode.name == GL_FRONT_AND_BACK                     ? GL_INVALID_ENUM
                   : mode.name != GL_NONE && !(mode.reads & existing) ? GL_INVALID_OPERATION
                                                                      : GL_NO_ERROR;
    give_planes_their_own_colors();
    glReadBuffer(GL_FRONT_LEFT);
    glReadBuffer(mode.name);
    EQUAL(glGetError(), error);
    EQUAL(integer(GL_READ_BUFFER), error ? GL_FRONT_LEFT : mode.name);
    if (mode.name == GL_NONE) {
        pixel_at(0, 0);
        EQUAL(glGetError(), GL_INVALID_OPERATION);
        return;
    }
    long expected = own_color(error ? 0 : __builtin_ctz(mode.reads));
    EQUAL(pixel_at(0, 0), expected);
    for (int part = 0; part < 2; part++) {
        EQUAL(copied_to_texture(GL_TEXTURE_1D, part), expected);
        EQUAL(copied_to_texture(GL_TEXTURE_2D, part), expected);
    }
    EQUAL(copied_to_texture(GL_TEXTURE_3D, 1), expected);
    glDrawBuffer(GL_FRONT_LEFT);
    glCopyPixels(4, 4, 1, 1, GL_COLOR);
    glReadBuffer(GL_FRONT_LEFT);
    EQUAL(pixel_at(0, 0), expected);
}

static void check_draw_buffers(void) {
    /* Every other plane that exists, with holes for the rest. */
    GLenum slots[PLANES];
    int written = 0;
    for (int plane = 0, seen = 0; plane < PLANES; plane++) {
        int chosen = existing >> plane & 1 && seen++ % 2 == 0;
        slots[PLANES - 1 - plane] = chosen ? plane_names[plane] : GL_NONE;
        written |= chosen << plane;
    }
    for (int writer = 0; writer < WRITERS; writer++) {
        give_planes_their_own_colors();
        glDrawBuffers(PLANES, slots);
        write_with(writer);
        check_planes(written, writer);
    }
    for (int i = 0; i < COUNT(modes); i++) {
        int several = modes[i].draws & (modes[i].draws - 1);
        if (!several && (modes[i].draws & existing || !modes[i].draws)) continue;
        glDrawBuffers(1, &modes[i].name);
        EQUAL(glGetError(), several ? GL_INVALID_ENUM : GL_INVALID_OPERATION);
    }
    glDrawBuffers(2, (GLenum[]){GL_FRONT_LEFT, GL_FRONT_LEFT});
    EQUAL(glGetError(), GL_INVALID_OPERATION);
    glDrawBuffers(-1, slots);
    EQUAL(glGetError(), GL_INVALID_ENUM);
    glDrawBuffers(9, (GLenum[9]){GL_NONE});
    EQUAL(glGetError(), GL_INVALID_VALUE);
    for (int slot = 0; slot < PLANES; slot++) EQUAL(integer(GL_DRAW_BUFFER0 + slot), slots[slot]);
}

static void check_refusals(void) {
    void (*selectors[])(GLenum) = {glDrawBuffer, glReadBuffer};
    for (int i = 0; i < COUNT(selectors); i++) {
        selectors[i](GL_AUX0 + 4);
        EQUAL(glGetError(), GL_INVALID_ENUM);
        selectors[i](GL_COLOR_ATTACHMENT0);
        EQUAL(glGetError(), GL_INVALID_OPERATION);
        glBegin(GL_POINTS);
        selectors[i](GL_FRONT);
        glEnd();
        EQUAL(glGetError(), GL_INVALID_OPERATION);
    }
}

static void check_swap(Window window) {
    give_planes_their_own_colors();
    glXSwapBuffers(display, window);
    for (int plane = 0; plane < PLANES; plane++) {
        if (!(existing >> plane & 1)) continue;
        glReadBuffer(plane_names[plane]);
        EQUAL(pixel_at(0, 0), own_color(plane < 2 && existing & BL ? plane + 2 : plane));
    }
}

static void check_layout(int doubled, int stereo, int aux) {
    int wishes[] = {
        GLX_RGBA, GLX_AUX_BUFFERS, aux, doubled ? GLX_DOUBLEBUFFER : GLX_USE_GL, stereo ? GLX_STEREO : GLX_USE_GL,
        None};
    int length = sprintf(situation, "double %d, stereo %d, aux %d", doubled, stereo, aux);
    XVisualInfo *visual = glXChooseVisual(display, DefaultScreen(display), wishes);
    Window window = open_window(visual, 0, SIZE, SIZE);
    GLXContext context = glXCreateContext(display, visual, NULL, True);
    CHECK(glXMakeCurrent(display, window, context));
    check_renderer();

    existing = ((1 << aux) - 1) * AUX | (stereo ? FL | FR : FL) * (doubled ? 1 + BL : 1);
    EQUAL(integer(GL_DOUBLEBUFFER), doubled);
    EQUAL(integer(GL_STEREO), stereo);
    EQUAL(integer(GL_AUX_BUFFERS), aux);
    EQUAL(integer(GL_DRAW_BUFFER), doubled ? GL_BACK : GL_FRONT);
    EQUAL(integer(GL_READ_BUFFER), doubled ? GL_BACK : GL_FRONT);
    check_draw_buffers();
    check_refusals();
    check_swap(window);
    for (int i = 0; i < COUNT(modes); i++) {
        sprintf(situation + length, ", mode %#x", modes[i].name);
        check_drawing(modes[i]);
        check_reading(modes[i]);
    }

    glXMakeCurrent(display, None, NULL);
    glXDestroyContext(display, context);
    XDestroyWindow(display, window);
    XFree(visual);
}

static void every_layout(void) {
    open_display();
    for (int layout = 0; layout < 20; layout++) check_layout(layout & 1, layout >> 1 & 1, layout >> 2);
    EQUAL(take_error(), 0);
    XCloseDisplay(display);
}

int main(int argc, char **argv) {
    const struct test_case cases[] = {CASE(every_layout)};
    return run_case(cases, COUNT(cases), argv[argc - 1]);
}
