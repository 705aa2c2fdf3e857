/* The scene of the C examples: a backdrop, and a square that each eye sees in another place. */
#include <GL/gl.h>
#include <stdio.h>

enum { WIDTH = 320, HEIGHT = 240 };

static void paint_backdrop(void) {
    glClearColor(32 / 255.f, 64 / 255.f, 96 / 255.f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

/* Draws both back buffers. With an auxiliary buffer, the backdrop is painted once, there, and copied to each eye. */
static void draw_eyes(void) {
    GLint aux_buffers;
    glGetIntegerv(GL_AUX_BUFFERS, &aux_buffers);
    glViewport(0, 0, WIDTH, HEIGHT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, WIDTH, 0, HEIGHT, -1, 1);

    glDrawBuffer(aux_buffers ? GL_AUX0 : GL_BACK);
    paint_backdrop();
    if (aux_buffers) {
        glReadBuffer(GL_AUX0);
        glDrawBuffer(GL_BACK); /* both eyes */
        glRasterPos2i(0, 0);
        glCopyPixels(0, 0, WIDTH, HEIGHT, GL_COLOR);
    }
    glDrawBuffer(GL_BACK_LEFT);
    glRecti(130, 80, 210, 160);
    glDrawBuffer(GL_BACK_RIGHT);
    glRecti(110, 80, 190, 160);
}

/* Reads the middle row of a buffer back, and says what is in it. */
static void describe(const char *name, GLenum buffer) {
    GLubyte row[WIDTH][4];
    int x = 0;
    glReadBuffer(buffer);
    glReadPixels(0, HEIGHT / 2, WIDTH, 1, GL_RGBA, GL_UNSIGNED_BYTE, row);
    while (x < WIDTH && row[x][0] != 255) x++;
    printf("%s: %d %d %d", name, row[0][0], row[0][1], row[0][2]);
    if (x < WIDTH) printf(", square at %d", x);
    printf("\n");
}

static void describe_eyes(void) {
    GLint aux_buffers;
    glGetIntegerv(GL_AUX_BUFFERS, &aux_buffers);
    printf("renderer: %s\n", glGetString(GL_RENDERER));
    describe("left eye", GL_BACK_LEFT);
    describe("right eye", GL_BACK_RIGHT);
    if (aux_buffers) describe("aux buffer", GL_AUX0);
}
