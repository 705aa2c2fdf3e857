/* Linked into the programs of `cargo xtask web-compare`. With no window manager, a window that asks for no place would
 * lie partly off the screen. */
#include <GL/glut.h>

__attribute__((constructor)) static void place(void) { glutInitWindowPosition(0, 0); }
