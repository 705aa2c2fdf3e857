/* Stereo and an auxiliary buffer with GLFW.
 *   cc glfw.c -o glfw -lglfw -lGL && relicgl run -- ./glfw */
#include "eyes.h"
#include <GLFW/glfw3.h>

int main(void) {
    glfwInit();
    glfwWindowHint(GLFW_STEREO, GLFW_TRUE);
    glfwWindowHint(GLFW_AUX_BUFFERS, 1);
    GLFWwindow *window = glfwCreateWindow(WIDTH, HEIGHT, "relicgl with GLFW", NULL, NULL);
    if (!window) {
        const char *why;
        glfwGetError(&why);
        fprintf(stderr, "no stereo window: %s\n", why);
        return 1;
    }
    glfwMakeContextCurrent(window);
    for (int frame = 0; !glfwWindowShouldClose(window); frame++) {
        draw_eyes();
        if (frame == 0) describe_eyes();
        glfwSwapBuffers(window);
        glfwWaitEvents();
    }
    glfwTerminate();
}
