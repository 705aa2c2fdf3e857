/* Some programs include this after GL/glut.h. */
#include <GL/freeglut.h>
