/* Included ahead of a toolkit's demo, so that one which moves by the clock draws the same picture on each run. */
#ifdef WITH_GLUT
#include <GL/freeglut.h>
#define glutGet(what) ((what) == GLUT_ELAPSED_TIME ? 700 : glutGet(what))
#endif

#ifdef WITH_GLFW
#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#define glfwGetTime() 0.7
#endif
