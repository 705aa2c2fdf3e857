/* A page has no overlays. These are declared so that a build can name those that a program uses. */
#define GLUT_NORMAL 0
#define GLUT_OVERLAY 1

void glutEstablishOverlay(void);
void glutRemoveOverlay(void);
void glutUseLayer(GLenum layer);
void glutShowOverlay(void);
void glutHideOverlay(void);
void glutPostOverlayRedisplay(void);
void glutPostWindowOverlayRedisplay(int window);
void glutOverlayDisplayFunc(void (*callback)(void));
