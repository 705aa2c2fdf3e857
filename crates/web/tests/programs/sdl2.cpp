/* SDL 2 from C++: every plane of a stereo window, GLU, input, files and sound. With LOOP it blocks in a loop of its
 * own; otherwise it gives Emscripten a function to call. */
#include "check.h"
#include <SDL2/SDL.h>
#include <emscripten.h>
#include <string>
#include <vector>

namespace {

SDL_Window *window;
int frames, samples;

struct Eye {
    GLenum buffer;
    GLfloat red, green;
};

void draw() {
    int width, height;
    SDL_GL_GetDrawableSize(window, &width, &height);
    glViewport(0, 0, width, height);
    for (const Eye &eye : std::vector<Eye>{{GL_BACK_LEFT, 1, 0}, {GL_BACK_RIGHT, 0, 1}}) {
        glDrawBuffer(eye.buffer);
        glClearColor(0, 0, 1, 1);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glColor3f(eye.red, eye.green, 0);
        glCallList(1);
    }
    SDL_GL_SwapWindow(window);
}

void count_vertex(void *, void *vertices) { ++*static_cast<int *>(vertices); }

/* The runtime calls the program back, through a table that is not the program's own. */
int vertices_of_a_triangle() {
    GLdouble corners[3][3] = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}};
    int vertices = 0;
    GLUtesselator *tessellator = gluNewTess();
    gluTessCallback(tessellator, GLU_TESS_VERTEX_DATA, reinterpret_cast<_GLUfuncptr>(count_vertex));
    gluTessBeginPolygon(tessellator, &vertices);
    gluTessBeginContour(tessellator);
    for (auto &corner : corners) gluTessVertex(tessellator, corner, corner);
    gluTessEndContour(tessellator);
    gluTessEndPolygon(tessellator);
    gluDeleteTess(tessellator);
    return vertices;
}

void check_planes() {
    glReadBuffer(GL_FRONT_LEFT);
    EXPECT_PIXEL(32, 32, 0xff0000);
    EXPECT_PIXEL(2, 2, 0x0000ff);
    glReadBuffer(GL_FRONT_RIGHT);
    std::vector<GLubyte> all(3 * 64 * 64);
    glReadPixels(0, 0, 64, 64, GL_RGB, GL_UNSIGNED_BYTE, all.data());
    EXPECT(all[3 * (64 * 32 + 32) + 1] == 255 && all[all.size() - 1] == 255 && all[all.size() - 2] == 0);
    glAccum(GL_LOAD, 0.5f);
    glDrawBuffer(GL_BACK_LEFT);
    glAccum(GL_RETURN, 1);
    glReadBuffer(GL_BACK_LEFT);
    EXPECT_PIXEL(32, 32, 0x008000);

    GLuint query, passed = 0, is_available = 0;
    glGenQueries(1, &query);
    for (bool polls : {false, true}) {
        glBeginQuery(GL_SAMPLES_PASSED, query);
        glRectf(0, 0, 1, 1);
        glEndQuery(GL_SAMPLES_PASSED);
        while (polls && !is_available) glGetQueryObjectuiv(query, GL_QUERY_RESULT_AVAILABLE, &is_available);
        glGetQueryObjectuiv(query, GL_QUERY_RESULT, &passed);
        EXPECT(passed == 32 * 32);
    }
    EXPECT(glClientWaitSync(glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0), 0, 1000000000) != GL_TIMEOUT_EXPIRED);
}

void check_the_rest() {
    int stereo = 0, at[4] = {};
    EXPECT(!SDL_GL_GetAttribute(SDL_GL_STEREO, &stereo) && stereo);
    EXPECT(std::string(reinterpret_cast<const char *>(glGetString(GL_RENDERER))).find("relicgl") == 0);
    EXPECT(SDL_GL_ExtensionSupported("GL_ARB_multitexture") && !SDL_GL_GetProcAddress("glDispatchCompute"));
    reinterpret_cast<PFNGLWINDOWPOS2IPROC>(SDL_GL_GetProcAddress("glWindowPos2iARB"))(7, 0);
    glGetIntegerv(GL_CURRENT_RASTER_POSITION, at);
    EXPECT(at[0] == 7 && vertices_of_a_triangle() == 3);

    /* The memory grows under both modules. */
    void *volatile large = SDL_malloc(300 << 20);
    FILE *file = fopen("saved", "w+");
    EXPECT(large && file && fputc('x', file) && !fseek(file, 0, SEEK_SET) && fgetc(file) == 'x');
    EXPECT(glGetError() == GL_NO_ERROR);
}

void turn() {
    for (SDL_Event event; SDL_PollEvent(&event);) {
        SDL_Keycode key = event.type == SDL_KEYDOWN ? event.key.keysym.sym : 0;
        if (key == 'w') SDL_SetWindowSize(window, 128, 64);
        if (key == 'l') SDL_SetRelativeMouseMode(SDL_TRUE);
        if (key == 's') puts(samples ? "sound" : "silence");
    }
    draw();
    if (++frames != 3) return;
    check_the_rest();
    check_planes();
    finish();
}

} // namespace

int main(int, char **) {
    SDL_Init(SDL_INIT_VIDEO | SDL_INIT_AUDIO);
    SDL_AudioSpec sound = {};
    sound.freq = 22050, sound.format = AUDIO_S16, sound.channels = 1, sound.samples = 4096;
    sound.callback = [](void *, Uint8 *out, int bytes) { memset(out, 0, bytes), samples += bytes / 2; };
    SDL_PauseAudioDevice(SDL_OpenAudioDevice(nullptr, 0, &sound, nullptr, 0), 0);

    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_COMPATIBILITY);
    SDL_GL_SetAttribute(SDL_GL_STEREO, 1);
    SDL_GL_SetAttribute(SDL_GL_ACCUM_RED_SIZE, 16);
    window = SDL_CreateWindow("SDL 2", 0, 0, 64, 64, SDL_WINDOW_OPENGL);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 4);
    EXPECT(!SDL_GL_CreateContext(window));
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 2);
    CHECK(SDL_GL_CreateContext(window), "%s", SDL_GetError());
    glNewList(1, GL_COMPILE);
    gluDisk(gluNewQuadric(), 0, 0.5, 16, 1);
    glEndList();
#ifdef LOOP
    for (;;) turn();
#else
    emscripten_set_main_loop(turn, 0, 0);
#endif
}
