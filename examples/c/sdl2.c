/* Stereo with SDL2, which has no way to ask for an auxiliary buffer.
 *   cc sdl2.c -o sdl2 -lSDL2 -lGL && relicgl run -- ./sdl2 */
#define SDL_MAIN_HANDLED
#include "eyes.h"
#include <SDL2/SDL.h>

int main(void) {
    SDL_Init(SDL_INIT_VIDEO);
    SDL_GL_SetAttribute(SDL_GL_STEREO, 1);
#ifdef __APPLE__
    /* This makes SDL use EGL. See docs/shipping.md. */
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_ES);
#endif
    SDL_Window *window = SDL_CreateWindow("relicgl with SDL2", 0, 0, WIDTH, HEIGHT, SDL_WINDOW_OPENGL);
    SDL_GLContext context = window ? SDL_GL_CreateContext(window) : NULL;
    if (!context) {
        fprintf(stderr, "no stereo window: %s\n", SDL_GetError());
        return 1;
    }
    SDL_Event event = {0};
    for (int frame = 0; event.type != SDL_QUIT; frame++) {
        draw_eyes();
        if (frame == 0) describe_eyes();
        SDL_GL_SwapWindow(window);
        SDL_WaitEvent(&event);
    }
    SDL_GL_DeleteContext(context);
    SDL_Quit();
}
