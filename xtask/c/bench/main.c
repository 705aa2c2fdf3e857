/* Times a workload on any GLX or WGL driver.
 * usage: glbench WORKLOAD SECONDS PICTURE   prints milliseconds a frame, then draws a fixed frame and writes
 *                                           what it read and every buffer it drew to, as raw RGB pictures
 *        glbench                            lists the workloads, each after its group
 * With GLBENCH_PERSPECTIVE set, the projection is a frustum. */
#include "workload.h"

#include "window.h"

GLubyte pixels[W * H * 4];
GLuint framebuffer;
unsigned seed;

static const struct {
    const char *name;
    const Workload *rows;
} groups[] = {{"typical", typical_workloads},
              {"hard", state_workloads},
              {"hard", data_workloads},
              {"hard", device_workloads},
              {"period", period_workloads}};

static void draw(void (*frame)(void), unsigned number) {
    seed = number;
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    frame();
}

static void save(GLenum buffer, FILE *file) {
    glReadBuffer(buffer);
    glReadPixels(0, 0, W, H, GL_RGB, GL_UNSIGNED_BYTE, pixels);
    fwrite(pixels, 3, W * H, file);
}

static int save_fixed_frame(void (*frame)(void), const char *path) {
    FILE *file = fopen(path, "wb");
    if (!file) return 0;
    memset(pixels, 0, sizeof pixels);
    glDrawBuffer(GL_FRONT);
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawBuffer(GL_BACK);
    draw(frame, 7);
    fwrite(pixels, 3, W * H, file);
    save(GL_BACK, file);
    save(GL_FRONT, file);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    for (int i = 0; framebuffer && i < 4; i++) save(GL_COLOR_ATTACHMENT0 + i, file);
    return !fclose(file);
}

int main(int argc, char **argv) {
    const Workload *workload = NULL;
    for (size_t g = 0; g < sizeof groups / sizeof *groups; g++)
        for (const Workload *row = groups[g].rows; row->name; row++) {
            if (argc != 4) printf("%s %s\n", groups[g].name, row->name);
            if (argc == 4 && !strcmp(row->name, argv[1])) workload = row;
        }
    if (argc != 4) return 0;
    if (!workload) return fprintf(stderr, "no such workload\n"), 2;

    double opened = now();
    if (!open_window(workload->stencil_bits)) return fprintf(stderr, "no window\n"), 1;

    glMatrixMode(GL_PROJECTION);
    if (getenv("GLBENCH_PERSPECTIVE")) {
        /* The plane z = 0 is still in pixels. */
        glFrustum(-0.3 * W, 0.3 * W, -0.3 * H, 0.3 * H, 600, 1400);
        glTranslated(-0.5 * W, -0.5 * H, -1000);
    } else {
        glOrtho(0, W, 0, H, -400, 400);
    }
    glMatrixMode(GL_MODELVIEW);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glDisable(GL_DITHER);
    if (workload->setup) workload->setup();
    draw(workload->frame, 0);
    glReadPixels(0, 0, W, H, GL_RGB, GL_UNSIGNED_BYTE, pixels);
    double seconds = now() - opened;

    if (strncmp(workload->name, "start", 5)) {
        for (int i = 0; i < 3; i++) {
            swap();
            draw(workload->frame, i);
        }
        glFinish();
        int frames = 0;
        double start = now();
        do {
            draw(workload->frame, ++frames);
            swap();
        } while (now() - start < atof(argv[2]));
        glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        glFinish();
        seconds = (now() - start) / frames;
    }
    if (!save_fixed_frame(workload->frame, argv[3])) return perror(argv[3]), 1;
    GLenum error = glGetError();
    if (error) return fprintf(stderr, "GL error 0x%x\n", error), 1;
    printf("ms %.3f\n", seconds * 1e3);
    return 0;
}
