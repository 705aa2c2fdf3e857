/* The parts of GLUT that a page lacks. They are declared so that `relicgl web` can name those that a program uses. */
#define GLUT_NORMAL 0
#define GLUT_OVERLAY 1
#define GLUT_GAME_MODE_ACTIVE 0
#define GLUT_GAME_MODE_POSSIBLE 1
#define GLUT_GAME_MODE_WIDTH 2
#define GLUT_GAME_MODE_HEIGHT 3
#define GLUT_GAME_MODE_PIXEL_DEPTH 4
#define GLUT_GAME_MODE_REFRESH_RATE 5
#define GLUT_GAME_MODE_DISPLAY_CHANGED 6

int glutCreateSubWindow(int parent, int x, int y, int width, int height);
void glutWarpPointer(int x, int y);
void glutCopyColormap(int window);
void glutEstablishOverlay(void);
void glutRemoveOverlay(void);
void glutUseLayer(GLenum layer);
void glutShowOverlay(void);
void glutHideOverlay(void);
void glutPostOverlayRedisplay(void);
void glutPostWindowOverlayRedisplay(int window);
void glutOverlayDisplayFunc(void (*callback)(void));
void glutGameModeString(const char *mode);
int glutEnterGameMode(void);
void glutLeaveGameMode(void);
int glutGameModeGet(GLenum name);
void glutForceJoystickFunc(void);
