/* The tables of docs/buffers.md, by pixels, in each of the 20 layouts. Planes are bits, in the order of PLANES. */
#include "check.h"

static const GLenum PLANES[] = {GL_FRONT_LEFT, GL_FRONT_RIGHT, GL_BACK_LEFT, GL_BACK_RIGHT,
                                GL_AUX0,       GL_AUX1,        GL_AUX2,      GL_AUX3};
static const struct {
    GLenum name;
    unsigned writes;
    int reads;
} NAMES[] = {
    {GL_FRONT_LEFT, 1, 0}, {GL_FRONT_RIGHT, 2, 1}, {GL_BACK_LEFT, 4, 2},        {GL_BACK_RIGHT, 8, 3}, {GL_AUX0, 16, 4},
    {GL_AUX1, 32, 5},      {GL_AUX2, 64, 6},       {GL_AUX3, 128, 7},           {GL_FRONT, 3, 0},      {GL_BACK, 12, 2},
    {GL_LEFT, 5, 0},       {GL_RIGHT, 10, 1},      {GL_FRONT_AND_BACK, 15, -1}, {GL_NONE, 0, -1},
};
enum { COUNT = sizeof NAMES / sizeof *NAMES, SIDE = 16 };

static unsigned background(int plane) { return 0x10 * (plane + 1); }

static void draw_column(int column) { glRectf(2.0f * column / SIDE - 1, -1, 2.0f * (column + 1) / SIDE - 1, 1); }

static void check_layout(unsigned existing) {
    GLenum listed[8];
    int count = 0;
    for (int plane = 0; plane < 8; plane++) {
        if (!(existing >> plane & 1)) continue;
        glDrawBuffer(listed[count++] = PLANES[plane]);
        glClearColor(0, 0, background(plane) / 255.0f, 1);
        glClear(GL_COLOR_BUFFER_BIT);
    }
    /* Each name draws a column of its own, and glDrawBuffers one more, in all planes but the first. */
    for (int row = 0; row < COUNT; row++) {
        int is_refused = NAMES[row].writes && !(NAMES[row].writes & existing);
        glDrawBuffer(NAMES[row].name);
        CHECK(glGetError() == (is_refused ? GL_INVALID_OPERATION : 0), "glDrawBuffer(%#x)", NAMES[row].name);
        if (!is_refused) draw_column(row);
    }
    listed[0] = GL_NONE;
    glDrawBuffers(count, listed);
    draw_column(COUNT);

    for (int row = 0; row < COUNT - 1; row++) {
        int plane = NAMES[row].reads;
        GLenum error = plane < 0 ? GL_INVALID_ENUM : existing >> plane & 1 ? 0 : GL_INVALID_OPERATION;
        glReadBuffer(NAMES[row].name);
        CHECK(glGetError() == error, "glReadBuffer(%#x) with planes %#x", NAMES[row].name, existing);
        if (error) continue;
        unsigned char line[SIDE][3];
        glReadPixels(0, 5, SIDE, 1, GL_RGB, GL_UNSIGNED_BYTE, line);
        for (int column = 0; column < SIDE; column++) {
            int drawn = column < COUNT ? NAMES[column].writes >> plane & 1 : column == COUNT && plane > 0;
            unsigned found = line[column][0] << 16 | line[column][1] << 8 | line[column][2];
            CHECK(found == (drawn ? 0xffffff : background(plane)), "planes %#x, name %#x, column %d: %06x", existing,
                  NAMES[row].name, column, found);
        }
    }
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    for (int layout = 0; layout < 20; layout++) {
        int doubled = layout & 1, stereo = layout >> 1 & 1, aux = layout >> 2;
        int window =
            open_window(doubled * GLUT_DOUBLE | stereo * GLUT_STEREO | (aux ? GLUT_AUX1 << (aux - 1) : 0), SIDE);
        EXPECT(glutGet(GLUT_WINDOW_STEREO) == stereo && glutGet(GLUT_WINDOW_DOUBLEBUFFER) == doubled);
        check_layout((doubled ? 5 : 1) * (stereo ? 3 : 1) | ((1 << aux) - 1) << 4);
        glutDestroyWindow(window);
    }
    return finish();
}
