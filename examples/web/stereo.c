/* An orrery in quad-buffered stereo. The page's switch chooses how the eyes are shown; drag to turn, space to pause.
 *   relicgl web stereo.c -o site --serve */
#include <GL/glut.h>
#include <math.h>

enum { SUN = 1, STARS, ORBITS };

static const struct {
    float orbit, radius, year, start, color[3];
} PLANETS[] = {
    {1.5f, 0.16f, 7, 170, {0.85f, 0.75f, 0.65f}},
    {2.3f, 0.28f, 13, 20, {0.45f, 0.7f, 0.95f}},
    {3.1f, 0.22f, 21, 215, {0.9f, 0.6f, 0.45f}},
    {4.2f, 0.45f, 37, 140, {0.9f, 0.82f, 0.6f}},
};
/* What is this far away lies in the plane of the screen. */
static const double FOCUS = 11, EYE_SPACING = 0.3;

static float seconds, turn, tilt = 24, aspect = 1;
static int paused, last_x, last_y;

static float between(float low, float high) { return low + (high - low) * (rand() / (float)RAND_MAX); }

static void make_lists(void) {
    glNewList(SUN, GL_COMPILE);
    glColor3f(1, 0.88f, 0.55f);
    glutSolidSphere(0.7, 40, 20);
    glEndList();

    glNewList(STARS, GL_COMPILE);
    glBegin(GL_POINTS);
    for (int star = 0; star < 900; star++) {
        float z = between(-1, 1), angle = between(0, 2 * M_PI), far = between(14, 30), light = between(0.2f, 1);
        glColor3f(light, light, light);
        glVertex3f(far * sqrtf(1 - z * z) * cosf(angle), far * z, far * sqrtf(1 - z * z) * sinf(angle));
    }
    glEnd();
    glEndList();

    glNewList(ORBITS, GL_COMPILE);
    glColor3f(0.35f, 0.38f, 0.48f);
    for (int planet = 0; planet < 4; planet++) glutSolidTorus(0.015, PLANETS[planet].orbit, 6, 96);
    glEndList();
}

static void draw_planet(int index) {
    float angle = PLANETS[index].start + 360 * seconds / PLANETS[index].year, radius = PLANETS[index].radius;
    glPushMatrix();
    glRotatef(angle, 0, 0, 1);
    glTranslatef(PLANETS[index].orbit, 0, 0);
    glColor3fv(PLANETS[index].color);
    glutSolidSphere(radius, 32, 16);
    if (index == 3) {
        glRotatef(-angle, 0, 0, 1);
        glRotatef(25, 0, 1, 0);
        glScalef(1, 1, 0.1f);
        glutSolidTorus(0.13, 0.75, 8, 48);
    } else if (index == 1) {
        glRotatef(140 * seconds, 0.3f, 0, 1);
        glTranslatef(0, 0.5f, 0);
        glColor3f(0.8f, 0.8f, 0.8f);
        glutSolidSphere(0.07, 16, 8);
    }
    glPopMatrix();
}

/* A disk that faces the eye and fades outward, added to what lies behind it. */
static void draw_corona(void) {
    glRotatef(-turn, 0, 0, 1);
    glRotatef(90 - tilt, 1, 0, 0);
    glDisable(GL_LIGHTING);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    for (int ring = 0; ring < 12; ring++) {
        glBegin(GL_QUAD_STRIP);
        for (int corner = 0; corner < 2 * 49; corner++) {
            float share = (ring + corner % 2) / 12.0f, glow = powf(1 - share, 4), angle = corner / 2 * M_PI / 24;
            glColor3f(glow, 0.6f * glow, 0.2f * glow);
            glVertex2f((0.65f + 1.7f * share) * cosf(angle), (0.65f + 1.7f * share) * sinf(angle));
        }
        glEnd();
    }
    glDisable(GL_BLEND);
}

/* `side` is -1 for the left eye and 1 for the right. The eyes look in parallel, through one window. */
static void draw_eye(GLenum buffer, double side) {
    const double offset = side * EYE_SPACING / 2, top = 0.3, shift = -offset / FOCUS;
    glDrawBuffer(buffer);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(shift - top * aspect, shift + top * aspect, -top, top, 1, 60);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslated(-offset, 0.3, -FOCUS);
    glRotatef(tilt - 90, 1, 0, 0);
    glRotatef(turn, 0, 0, 1);
    glLightfv(GL_LIGHT0, GL_POSITION, (const float[]){0, 0, 0, 1});

    glDisable(GL_LIGHTING);
    glCallList(STARS);
    glCallList(SUN);
    glCallList(ORBITS);
    glEnable(GL_LIGHTING);
    for (int planet = 0; planet < 4; planet++) draw_planet(planet);
    draw_corona();
}

static void display(void) {
    draw_eye(GL_BACK_LEFT, -1);
    draw_eye(GL_BACK_RIGHT, 1);
    glutSwapBuffers();
}

static void idle(void) {
    static int before;
    int now = glutGet(GLUT_ELAPSED_TIME);
    seconds += fminf(now - before, 100) / 1000;
    before = now;
    glutPostRedisplay();
}

static void reshape(int width, int height) {
    glViewport(0, 0, width, height);
    glPointSize(height / 250.0f);
    aspect = (float)width / height;
}

static void key(unsigned char pressed, int x, int y) {
    (void)x, (void)y;
    if (pressed == ' ') glutIdleFunc((paused = !paused) ? NULL : idle);
}

static void press(int button, int state, int x, int y) {
    (void)button, (void)state;
    last_x = x, last_y = y;
}

static void drag(int x, int y) {
    turn += 0.3f * (x - last_x);
    tilt = fminf(fmaxf(tilt + 0.3f * (y - last_y), -90), 90);
    last_x = x, last_y = y;
    glutPostRedisplay();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH | GLUT_STEREO | GLUT_MULTISAMPLE);
    glutInitWindowSize(800, 500);
    glutCreateWindow("Orrery: drag to turn, space to pause");
    glClearColor(0.02f, 0.025f, 0.06f, 1);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHT0);
    glEnable(GL_NORMALIZE);
    glEnable(GL_COLOR_MATERIAL);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (const float[]){0.35f, 0.35f, 0.4f, 1});
    make_lists();
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutIdleFunc(idle);
    glutKeyboardFunc(key);
    glutMouseFunc(press);
    glutMotionFunc(drag);
    glutMainLoop();
}
