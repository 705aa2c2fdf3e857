/* The program behind `cargo xtask bench --costs`: `costs pairs COUNT` or `costs draws COUNT`. */
#include <GL/glx.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* callgrind counts the instructions inside this function. */
__attribute__((noipa)) void counted_pairs(int count) {
    for (int i = 0; i < count; i++) {
        glColor3f(1, 0, i);
        glVertex3f(0, 0, i);
    }
}

/* Draws that differ in matrix, colour, blending and draw buffer, and overlap more the more there are. */
static void draws(int count) {
    glClear(GL_COLOR_BUFFER_BIT);
    for (int i = 0; i < count; i++) {
        glDrawBuffer(i % 5 ? GL_BACK : GL_FRONT);
        (i % 3 ? glEnable : glDisable)(GL_BLEND);
        glLoadIdentity();
        glTranslatef(i * 37 % 199 / 100.f - 1, i * 59 % 197 / 100.f - 1, 0);
        glColor3ub(i, i * 3, i * 7);
        glRectf(0, 0, .02, .02);
    }
    glFinish();
}

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + t.tv_nsec * 1e-9;
}

int main(int argc, char **argv) {
    Display *display = argc == 3 ? XOpenDisplay(NULL) : NULL;
    if (!display) return 2;
    int count = atoi(argv[2]), wanted[] = {GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_DOUBLEBUFFER, True, None};
    GLXFBConfig config = *glXChooseFBConfig(display, DefaultScreen(display), wanted, &(int){0});
    GLXPbuffer pbuffer = glXCreatePbuffer(display, config, (int[]){GLX_PBUFFER_WIDTH, 640, GLX_PBUFFER_HEIGHT, 480, 0});
    glXMakeCurrent(display, pbuffer, glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True));

    if (!strcmp(argv[1], "pairs")) {
        /* The first primitive lets the driver settle on a vertex format and find room. */
        glBegin(GL_POINTS);
        for (int i = 0; i < count; i++) glColor3f(1, 0, i), glVertex3f(0, 0, i);
        glEnd();
        glBegin(GL_POINTS);
        counted_pairs(count);
        glEnd();
    } else {
        glBlendFunc(GL_ONE, GL_ONE);
        draws(count);
        int frames = 0;
        double start = now();
        while (now() - start < 1) draws(count), frames++;
        printf("ms %.3f\n", (now() - start) / frames * 1e3);
    }
    return glGetError() != GL_NO_ERROR;
}
