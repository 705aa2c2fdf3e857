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
    glutSetOption(GLUT_AUX, 1);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_STEREO | GLUT_AUX);
    glutInitWindowSize(WIDTH, HEIGHT);
    glutCreateWindow("relicgl with freeglut");
    glutDisplayFunc(display);
    glutMainLoop();
}
