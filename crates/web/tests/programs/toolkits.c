/* The same frames on SDL 1.2, GLFW, EGL or GLUT, by the macro of that name. With LOOP it blocks in a loop of its own.
 */
#include "check.h"
#include <emscripten.h>

#if defined SDL
#include <SDL/SDL.h>
static void start(void) {
    SDL_Init(SDL_INIT_VIDEO);
    SDL_GL_SetAttribute(SDL_GL_STEREO, 1);
    SDL_SetVideoMode(64, 32, 0, SDL_OPENGL);
}
static void swap(void) { SDL_GL_SwapBuffers(); }

#elif defined GLFW
#include <GLFW/glfw3.h>
static GLFWwindow *window;
static void start(void) {
    glfwInit();
    glfwWindowHint(GLFW_STEREO, 1);
    glfwWindowHint(GLFW_AUX_BUFFERS, 2);
    glfwMakeContextCurrent(window = glfwCreateWindow(64, 32, "GLFW", NULL, NULL));
    glDrawBuffer(GL_AUX1);
    EXPECT(glfwExtensionSupported("GL_ARB_multitexture") && glfwGetProcAddress("glBegin"));
}
static void swap(void) { glfwSwapBuffers(window); }

#elif defined EGL
#include <EGL/egl.h>
#include <emscripten/html5.h>
static void start(void) {
    EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    EGLConfig config;
    EGLint count;
    emscripten_set_canvas_element_size("#canvas", 64, 32);
    EXPECT(eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    eglChooseConfig(display, (EGLint[]){EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE}, &config, 1, &count);
    EGLSurface surface = eglCreateWindowSurface(display, config, 0, NULL);
    EXPECT(eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, EGL_NO_CONTEXT, NULL)));
}
static void swap(void) { eglSwapBuffers(eglGetCurrentDisplay(), eglGetCurrentSurface(EGL_DRAW)); }

#else
static void start(void) {
    glutInit(&(int){0}, NULL);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_STEREO);
    glutInitWindowSize(64, 32);
    glutCreateWindow("GLUT");
}
static void swap(void) { glutSwapBuffers(), glutPostRedisplay(); }
#endif

static void turn(void) {
    static int frames;
    glDrawBuffer(GL_BACK);
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawBuffer(GL_BACK_LEFT);
    glColor3f(1, 0, 0);
    glutSolidCube(1);
    swap();
    if (++frames != 3) return;
    glReadBuffer(GL_FRONT_LEFT);
    EXPECT_PIXEL(32, 16, 0xff0000);
    EXPECT_PIXEL(60, 16, 0x0000ff);
#ifndef EGL
    glReadBuffer(GL_FRONT_RIGHT);
    EXPECT_PIXEL(32, 16, 0x0000ff);
#endif
    EXPECT(glGetError() == GL_NO_ERROR);
    finish();
}

int main(void) {
    start();
#if defined LOOP
    for (;;) turn();
#elif defined GLUT
    glutDisplayFunc(turn);
    glutMainLoop();
#else
    emscripten_set_main_loop(turn, 0, 0);
#endif
}
