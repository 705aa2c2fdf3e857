/* The other ways to run: a loop of the program's own, and a main loop that returns. */
#include "check.h"

static int displays, idles;

static void display(void) {
    glClearColor(0, ++displays / 255.0f, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glutSwapBuffers();
}

static void idle(void) {
    if (++idles == 5) glutLeaveMainLoop();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    open_window(GLUT_DOUBLE, 16);
    glutDisplayFunc(display);
    while (displays < 20) glutPostRedisplay(), glutMainLoopEvent();
    glReadBuffer(GL_FRONT);
    EXPECT_PIXEL(1, 1, 20 << 8);

    glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
    glutIdleFunc(idle);
    glutMainLoop();
    EXPECT(idles == 5 && displays == 20);
    return finish();
}
