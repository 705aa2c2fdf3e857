/* The workloads include this only for OpenGL's own headers. */
#include <GL/gl.h>
#include <GL/glext.h>
