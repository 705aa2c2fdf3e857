/* A window with two subwindows, each with a context of its own, and game mode. Keys say what to do. */
#include <GL/freeglut.h>
#include <stdio.h>

static int top, inner[2], recentres;

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glutSwapBuffers();
}

static void mouse(int button, int state, int x, int y) {
    if (state == GLUT_DOWN) printf("button %d in %d at %d %d\n", button, glutGetWindow(), x, y);
}

static void motion(int x, int y) {
    if (!recentres || (x == 20 && y == 20)) return;
    printf("moved %d %d\n", x - 20, y - 20);
    glutWarpPointer(20, 20);
}

static void key(unsigned char code, int x, int y);

static int furnish(int window, float red, float green, float blue) {
    glClearColor(red, green, blue, 1);
    glutDisplayFunc(display);
    glutMouseFunc(mouse);
    glutPassiveMotionFunc(motion);
    if (!glutGet(GLUT_WINDOW_PARENT)) glutKeyboardFunc(key);
    return window;
}

static void key(unsigned char code, int x, int y) {
    (void)x, (void)y;
    if (code == 'p') glutSetWindow(inner[0]), glutPopWindow();
    if (code == 'm') glutSetWindow(inner[0]), glutPositionWindow(150, 0), glutReshapeWindow(50, 100);
    if (code == 'h') glutSetWindow(inner[0]), glutHideWindow();
    if (code == 'd') glutDestroyWindow(inner[1]), printf("%d left\n", glutGet(GLUT_WINDOW_NUM_CHILDREN));
    if (code == 'w') recentres = 1, glutWarpPointer(20, 20), puts("warped");
    if (code == 'c') glutSetCursor(GLUT_CURSOR_NONE);
    if (code == 'l') glutLeaveGameMode();
    if (code == 'g') glutGameModeString("320x275:16@70"), furnish(glutEnterGameMode(), 1, 1, 0);
    if (code == 'g') printf("%d wide\n", glutGet(GLUT_WINDOW_WIDTH));
    if (code == 'g' || code == 'l') printf("game %d\n", glutGameModeGet(GLUT_GAME_MODE_ACTIVE));
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(200, 100);
    top = furnish(glutCreateWindow("windows"), 0, 0, 1);
    inner[0] = furnish(glutCreateSubWindow(top, 10, 10, 60, 60), 1, 0, 0);
    inner[1] = furnish(glutCreateSubWindow(top, 50, 30, 60, 60), 0, 1, 0);
    glutMainLoop();
}
