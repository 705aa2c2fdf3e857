/* A port as users have them: SDL2, GLEW and GLU, and no word of relicgl. The left eye sees a red disc, and the right
 * eye a green one. */
#define SDL_MAIN_HANDLED
#include <GL/glew.h>
#include <SDL2/SDL.h>
#include <stdio.h>

static int fail(const char *why) {
    fprintf(stderr, "%s\n", why);
    return 1;
}

int main(void) {
    SDL_Init(SDL_INIT_VIDEO);
    SDL_GL_SetAttribute(SDL_GL_STEREO, 1);
    SDL_Window *window = SDL_CreateWindow("port", 0, 0, 256, 128, SDL_WINDOW_OPENGL);
    if (!window || !SDL_GL_CreateContext(window)) return fail(SDL_GetError());
    GLenum error = glewInit();
    if (error) return fail((const char *)glewGetErrorString(error));
    if (!GLEW_VERSION_2_0 || !GLEW_ARB_multitexture) return fail("GLEW finds too little");
    PFNGLDRAWBUFFERSPROC draw_buffers = (PFNGLDRAWBUFFERSPROC)SDL_GL_GetProcAddress("glDrawBuffers");

    const char *source = "uniform vec4 color; void main() { gl_FragColor = color; }";
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER), program = glCreateProgram();
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glLinkProgram(program);
    glUseProgram(program);
    glActiveTextureARB(GL_TEXTURE0);
    gluOrtho2D(-2, 2, -2, 2);
    GLUquadric *quadric = gluNewQuadric();
    for (int frame = 0; frame < 10; frame++) {
        for (int eye = 0; eye < 2; eye++) {
            draw_buffers(1, &(GLenum){GL_BACK_LEFT + eye});
            glClear(GL_COLOR_BUFFER_BIT);
            glUniform4f(glGetUniformLocation(program, "color"), !eye, eye, 0, 1);
            gluDisk(quadric, 0, 1, 32, 1);
        }
        SDL_GL_SwapWindow(window);
        SDL_PumpEvents();
    }
    SDL_Quit();
    return 0;
}
