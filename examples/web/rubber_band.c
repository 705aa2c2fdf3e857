/* The Mandelbrot set, which is slow to draw, so it is kept in an auxiliary buffer. A rubber band is drawn over a copy
 * of it in the front buffer with XOR, and erased by drawing it again. Drag to zoom; the right button has a menu.
 *   relicgl web rubber_band.c -o site --serve */
#include <GL/freeglut.h>
#include <math.h>
#include <stdio.h>

enum { WHOLE, OUT, STEPS = 400, CAPTION_HEIGHT = 24 };

static double centre_x = -0.6, centre_y, span = 2.5;
static int width, height, is_cached, is_dragging, band[4];

static void shade(double real, double imaginary, unsigned char color[4]) {
    double x = 0, y = 0;
    int step = 0;
    for (; step < STEPS && x * x + y * y < 256; step++) {
        double next = x * x - y * y + real;
        y = 2 * x * y + imaginary, x = next;
    }
    double depth = sqrt(fmax(step + 1 - log2(log2(x * x + y * y) / 2), 0));
    for (int part = 0; part < 3; part++)
        color[part] = step < STEPS ? 127 - 127 * cos(0.62 * depth - 1.1 + 0.55 * part) : 8;
    color[3] = 255;
}

static void draw_background(void) {
    unsigned char(*image)[width][4] = malloc(height * sizeof *image);
    if (!image) exit(EXIT_FAILURE);
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            shade(centre_x + (x - width / 2) * span / height, centre_y + (y - height / 2) * span / height, image[y][x]);
    glDrawBuffer(GL_AUX0);
    glRasterPos2i(0, 0);
    glDrawPixels(width, height, GL_RGBA, GL_UNSIGNED_BYTE, image);
    free(image);
    printf("drew the set around %g%+gi\n", centre_x, centre_y);
}

/* The caption changes with each move, over a strip that is restored from the auxiliary buffer. */
static void draw_caption(int x, int y) {
    char text[80];
    snprintf(text, sizeof text, "%.8f %+.8fi", centre_x + (x - width / 2) * span / height,
             centre_y + (y - height / 2) * span / height);
    glRasterPos2i(0, 0);
    glCopyPixels(0, 0, width, CAPTION_HEIGHT, GL_COLOR);
    glColor3f(1, 1, 1);
    glRasterPos2i(8, 8);
    glutBitmapString(GLUT_BITMAP_9_BY_15, (const unsigned char *)text);
}

static void toggle_band(void) {
    glEnable(GL_COLOR_LOGIC_OP);
    glColor3f(1, 1, 1);
    glBegin(GL_LINE_LOOP);
    for (int corner = 0; corner < 4; corner++)
        glVertex2f(band[corner == 1 || corner == 2 ? 2 : 0] + 0.5f, band[corner < 2 ? 1 : 3] + 0.5f);
    glEnd();
    glDisable(GL_COLOR_LOGIC_OP);
}

static void display(void) {
    if (!is_cached) draw_background();
    is_cached = 1;
    glDrawBuffer(GL_FRONT);
    glRasterPos2i(0, 0);
    glCopyPixels(0, 0, width, height, GL_COLOR);
    if (is_dragging) toggle_band();
    glFlush();
}

static void move(int x, int y) {
    if (is_dragging) toggle_band();
    band[2] = x, band[3] = height - 1 - y;
    draw_caption(band[2], band[3]);
    if (is_dragging) toggle_band();
    glFlush();
}

static void look_at(double x, double y, double new_span) {
    centre_x = x, centre_y = y, span = new_span, is_cached = 0;
    glutPostRedisplay();
}

static void press(int button, int state, int x, int y) {
    if (button != GLUT_LEFT_BUTTON) return;
    if (state == GLUT_DOWN) band[0] = band[2] = x, band[1] = band[3] = height - 1 - y;
    toggle_band();
    is_dragging = state == GLUT_DOWN;
    double share = fmax(abs(band[2] - band[0]) / (double)width, abs(band[3] - band[1]) / (double)height);
    if (share > 0.01)
        look_at(centre_x + (band[0] + band[2] - width) / 2.0 * span / height,
                centre_y + (band[1] + band[3] - height) / 2.0 * span / height, span * share);
}

static void choose(int item) {
    if (item == WHOLE) look_at(-0.6, 0, 2.5);
    if (item == OUT) look_at(centre_x, centre_y, 3 * span);
}

static void reshape(int new_width, int new_height) {
    width = new_width, height = new_height, is_cached = 0;
    glViewport(0, 0, width, height);
    glLoadIdentity();
    gluOrtho2D(0, width, 0, height);
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_SINGLE | GLUT_AUX2);
    glutInitWindowSize(800, 500);
    glutCreateWindow("Mandelbrot: drag a box to zoom, right button for the menu");
    glMatrixMode(GL_PROJECTION);
    glReadBuffer(GL_AUX0);
    glLogicOp(GL_XOR);
    glutCreateMenu(choose);
    glutAddMenuEntry("Zoom out", OUT);
    glutAddMenuEntry("The whole set", WHOLE);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutMouseFunc(press);
    glutMotionFunc(move);
    glutPassiveMotionFunc(move);
    glutMainLoop();
}
