/* Times one of the typical workloads in a page, as `bench/main.c` does on a desktop. The browser runs between frames,
 * but they are not held to the display's pace. It prints a coarse picture of a fixed frame, and milliseconds a frame.
 */
#include "../bench/workload.h"
#include <SDL/SDL.h>
#include <emscripten.h>

GLubyte pixels[W * H * 4];
GLuint framebuffer;
unsigned seed;

enum { WARM_FRAMES = 3, MILLISECONDS = 1500, MOST_FRAMES = 60, BLOCK = 32 };

static const Workload *workload;

static void draw(unsigned number) {
    seed = number;
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    workload->frame();
}

/* glFinish does not wait in a page. */
static double time_when_drawn(void) {
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    return emscripten_get_now();
}

static void print_picture(void) {
    static int sums[H / BLOCK][W / BLOCK];
    draw(7);
    glReadPixels(0, 0, W, H, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    for (int i = 0; i < W * H; i++) sums[i / W / BLOCK][i % W / BLOCK] += pixels[4 * i] + pixels[4 * i + 2];
    printf("picture");
    for (int i = 0; i < W * H / BLOCK / BLOCK; i++) printf(" %d", sums[i / (W / BLOCK)][i % (W / BLOCK)]);
    printf("\n");
}

static void turn(void) {
    static int frames = -WARM_FRAMES;
    static double start;
    if (frames == 0) start = time_when_drawn();
    draw(++frames);
    SDL_GL_SwapBuffers();
    if (frames < 1 || (frames < MOST_FRAMES && emscripten_get_now() - start < MILLISECONDS)) return;
    double each = (time_when_drawn() - start) / frames;
    print_picture();
    printf(glGetError() ? "failed with a GL error\n" : "ms %.3f\n", each);
    emscripten_cancel_main_loop();
}

int main(int argc, char **argv) {
    /* Those that time a start would time the download. */
    for (workload = typical_workloads; workload->name && (argc < 2 || strcmp(workload->name, argv[1])); workload++)
        if (argc < 2 && strncmp(workload->name, "start", 5)) printf("%s ", workload->name);
    if (!workload->name) return puts(""), 0;
    SDL_Init(SDL_INIT_VIDEO);
    SDL_SetVideoMode(W, H, 0, SDL_OPENGL);
    glMatrixMode(GL_PROJECTION);
    glOrtho(0, W, 0, H, -400, 400);
    glMatrixMode(GL_MODELVIEW);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    if (workload->setup) workload->setup();
    emscripten_set_main_loop(turn, 0, 0);
    emscripten_set_main_loop_timing(EM_TIMING_SETIMMEDIATE, 0);
}
