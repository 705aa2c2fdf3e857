/* Prints each callback. It is single-buffered and clears once, so what the keys paint must stay. */
#include <GL/freeglut.h>
#include <stdio.h>

static void display(void) {
    static int is_cleared;
    if (!is_cleared++) glClear(GL_COLOR_BUFFER_BIT);
    glFlush();
}

static void timer(int value) { printf("timer %d\n", value); }

static void key(unsigned char code, int x, int y) {
    printf("key %d at %d %d with %d\n", code, x, y, glutGetModifiers());
    if (code == 'r') glColor3f(1, 0, 0), glRectf(-1, -1, 0, 1);
    if (code == 'g') glColor3f(0, 1, 0), glRectf(0, -1, 1, 1);
    if (code == 't') glutTimerFunc(200, timer, 2), glutTimerFunc(10, timer, 1);
    if (code == 'p') glReadPixels(0, 0, 1, 1, GL_RED, GL_UNSIGNED_BYTE, &code), printf("red %d\n", code);
    if (code == 'q') exit(3);
    glFinish();
}

static void reshape(int width, int height) {
    printf("reshape %d %d\n", width, height);
    glViewport(0, 0, width, height);
}

static void special(int code, int x, int y) { printf("special %d at %d %d\n", code, x, y); }
static void mouse(int button, int state, int x, int y) { printf("mouse %d %d at %d %d\n", button, state, x, y); }
static void motion(int x, int y) { printf("motion %d %d\n", x, y); }
static void choose(int value) { printf("menu %d chose %d\n", glutGetMenu(), value); }

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitWindowSize(200, 100);
    glutCreateWindow(argv[0]);
    int inner = glutCreateMenu(choose);
    glutAddMenuEntry("<b>deep</b>", 7);
    glutCreateMenu(choose);
    glutAddMenuEntry("first", 5);
    glutAddSubMenu("more", inner);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(key);
    glutSpecialFunc(special);
    glutMouseFunc(mouse);
    glutMotionFunc(motion);
    glutMainLoop();
}
