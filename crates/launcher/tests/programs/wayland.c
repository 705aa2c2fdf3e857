/* A window through SDL2's Wayland driver, which uses EGL. It grows, then shows grey with a red top left quarter. */
#include "check.h"
#include <SDL2/SDL.h>

int main(void) {
    EQUAL(SDL_VideoInit("wayland"), 0);
    SDL_Window *window =
        SDL_CreateWindow("", 0, 0, 32, 32, SDL_WINDOW_OPENGL | SDL_WINDOW_BORDERLESS | SDL_WINDOW_RESIZABLE);
    SDL_GLContext context = SDL_GL_CreateContext(window);
    CHECK(context);
    check_renderer();
    SDL_GL_SwapWindow(window);
    SDL_SetWindowSize(window, 120, 80);
    while (!SDL_QuitRequested()) {
        glViewport(0, 0, 120, 80);
        clear_to(0x808080);
        glColor3f(1, 0, 0);
        glRectf(-1, 0, 0, 1);
        SDL_GL_SwapWindow(window);
    }
    SDL_GL_DeleteContext(context);
    SDL_DestroyWindow(window);
    SDL_VideoQuit();
}
