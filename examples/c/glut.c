/* Stereo and an auxiliary buffer with freeglut.
 *   cc glut.c -o glut -lglut -lGL && relicgl run -- ./glut */
#include "eyes.h"
#include <GL/freeglut.h>

static void display(void) {
    static int frames;
    draw_eyes();
    if (frames++ == 0) describe_eyes();
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    /* GLUT_AUX1 would not do: it is the same bit as GLUT_SRGB. */
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_STEREO | GLUT_AUX2);
    glutInitWindowSize(WIDTH, HEIGHT);
    glutCreateWindow("relicgl with freeglut");
    glutDisplayFunc(display);
    glutMainLoop();
}
