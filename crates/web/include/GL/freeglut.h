/* The commonly used additions of freeglut to GLUT. */
#ifndef __FREEGLUT_H__
#define __FREEGLUT_H__

#include <GL/glut.h>

#define FREEGLUT 1

/* Display modes with 1 to 4 auxiliary buffers */
#define GLUT_AUX 0x1000
#define GLUT_AUX1 0x1000
#define GLUT_AUX2 0x2000
#define GLUT_AUX3 0x4000
#define GLUT_AUX4 0x8000

#define GLUT_KEY_NUM_LOCK 109
#define GLUT_KEY_BEGIN 110
#define GLUT_KEY_DELETE 111
#define GLUT_KEY_SHIFT_L 112
#define GLUT_KEY_SHIFT_R 113
#define GLUT_KEY_CTRL_L 114
#define GLUT_KEY_CTRL_R 115
#define GLUT_KEY_ALT_L 116
#define GLUT_KEY_ALT_R 117

#define GLUT_INIT_STATE 0x7c
#define GLUT_FULL_SCREEN 0x1ff
#define GLUT_ACTION_ON_WINDOW_CLOSE 0x1f9
#define GLUT_ACTION_EXIT 0
#define GLUT_ACTION_GLUTMAINLOOP_RETURNS 1
#define GLUT_ACTION_CONTINUE_EXECUTION 2

#ifdef __cplusplus
extern "C" {
#endif

typedef void (*GLUTproc)();

GLUTproc glutGetProcAddress(const char *name);
void glutInitContextVersion(int major, int minor);
void glutSetOption(GLenum name, int value);
void glutMainLoopEvent(void);
void glutLeaveMainLoop(void);
void glutLeaveFullScreen(void);
void glutFullScreenToggle(void);
void glutCloseFunc(void (*callback)(void));
void glutMouseWheelFunc(void (*callback)(int wheel, int direction, int x, int y));
void glutBitmapString(void *font, const unsigned char *text);
int glutBitmapHeight(void *font);
void glutStrokeString(void *font, const unsigned char *text);
GLfloat glutStrokeHeight(void *font);
GLfloat glutStrokeWidthf(void *font, int character);
GLfloat glutStrokeLengthf(void *font, const unsigned char *text);
void glutSolidCylinder(GLdouble radius, GLdouble height, GLint slices, GLint stacks);
void glutWireCylinder(GLdouble radius, GLdouble height, GLint slices, GLint stacks);
void glutSolidRhombicDodecahedron(void);
void glutWireRhombicDodecahedron(void);

#ifdef __cplusplus
}
#endif

#endif
