/* Presenting on a device that behaves as real GPUs do: see hardware_layer.c. */
#include "glx.h"
#include "hardware_layer.h"
#include <time.h>
#include <unistd.h>
#include <vulkan/vulkan.h>

static Window paced_window(void) { return current_window(VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER)); }

static void show(Window window, long color) {
    clear_to(color);
    glXSwapBuffers(display, window);
}

/* Leaves a frame waiting for the display. */
static void hold_frame(Window window, long color) {
    hardware.holds_images = 1;
    show(window, color);
    while (!hardware.waiting) usleep(1000);
}

static void a_window_without_a_swapchain_gets_copies(void) {
    setenv("HARDWARE_NEEDS_DRI3", "1", 1);
    Window window = paced_window();
    show(window, GREEN);
    glXWaitGL();
    EQUAL(x_pixel(window, 5, 5), GREEN);
    EQUAL(hardware.swapchains, 0);
}

static void a_swapchain_has_the_size_of_its_window(void) {
    Window window = paced_window();
    hold_frame(window, GREEN);
    XResizeWindow(display, window, 90, 70);
    XSync(display, False);
    hardware.holds_images = 0;
    glXWaitGL();
    EQUAL(x_pixel(window, 89, 69), GREEN);
    CHECK(hardware.outdated == 1 && hardware.presents == 1);
}

static void an_interval_of_one_never_tears(void) {
    Window window = paced_window();
    const int intervals[][2] = {
        {1, VK_PRESENT_MODE_FIFO_KHR}, {0, VK_PRESENT_MODE_IMMEDIATE_KHR}, {3, VK_PRESENT_MODE_FIFO_KHR}};
    for (int i = 0; i < COUNT(intervals); i++) {
        EXTENSION(PFNGLXSWAPINTERVALEXTPROC, "glXSwapIntervalEXT")(display, window, intervals[i][0]);
        show(window, GREEN);
        glXWaitGL();
        EQUAL(hardware.present_mode, intervals[i][1]);
    }
    EQUAL(hardware.presents, 1 + 1 + 3);
}

static void a_swapchain_is_made_once_a_size_has_held(void) {
    Window window = paced_window();
    for (int width = 70; width < 76; width++) {
        XResizeWindow(display, window, width, 60);
        show(window, width), glXWaitGL();
        EQUAL(x_pixel(window, width - 1, 59), width);
    }
    EQUAL(hardware.swapchains, 0);
    for (int frame = 0; frame < 3; frame++) show(window, GREEN);
    glXWaitGL();
    CHECK(hardware.swapchains == 1 && hardware.presents == 2);
}

static void check_order_of_late_frames(Window window) {
    hardware.delay = 30;
    for (int round = 0; round < 4; round++) {
        for (int frame = 0; frame <= round; frame++) show(window, 0x10 * round + frame + 1);
        round % 2 ? glFinish() : glXWaitGL();
        EQUAL(x_pixel(window, 5, 5), 0x11 * round + 1);
        x_fill(window, RED, 0, 0, 9, 9);
        XSync(display, False);
        usleep(2000 * hardware.delay);
        EQUAL(x_pixel(window, 5, 5), RED);
    }
}

static void gl_comes_before_x_though_frames_are_late(void) { check_order_of_late_frames(paced_window()); }

static void gl_comes_before_x_once_frames_are_known_to_arrive(void) {
    Window window = paced_window();
    show(window, RED), show(window, RED), show(window, GREEN);
    while (x_pixel(window, 5, 5) != GREEN) usleep(1000);
    check_order_of_late_frames(window);
}

static void a_hidden_window_is_not_waited_for_again_and_again(void) {
    Window window = paced_window();
    XUnmapWindow(display, window);
    /* A wait at each would outlast the time limit. */
    for (int frame = 0; frame < 300; frame++) show(window, RED), glFinish();
    XMapWindow(display, window);
    show(window, RED);
    while (x_pixel(window, 5, 5) != RED) usleep(1000);
    hardware.delay = 30;
    show(window, GREEN);
    glFinish();
    EQUAL(x_pixel(window, 5, 5), GREEN);
}

static void a_flush_of_the_front_keeps_the_swapchain(void) {
    Window window = paced_window();
    hardware.delay = 10;
    for (int frame = 0; frame < 5; frame++) {
        glDrawBuffer(GL_BACK);
        show(window, RED);
        glDrawBuffer(GL_FRONT);
        clear_to(frame);
        glFlush();
        EQUAL(x_pixel(window, 5, 5), frame);
    }
    CHECK(hardware.swapchains == 1 && hardware.present_mode == VK_PRESENT_MODE_FIFO_KHR && hardware.presents == 5);

    current_window(VISUAL(GLX_RGBA));
    for (int frame = 0; frame < 5; frame++) clear_to(frame), glFlush();
    CHECK(hardware.swapchains == 2 && hardware.present_mode == VK_PRESENT_MODE_IMMEDIATE_KHR);
}

static void the_program_goes_on_while_a_frame_waits_for_the_display(void) {
    Window window = paced_window();
    hold_frame(window, GREEN);
    clear_to(BLUE);
    EQUAL(pixel_at(5, 5), BLUE);
    hardware.holds_images = 0;
    glXWaitGL();
    EQUAL(x_pixel(window, 5, 5), GREEN);
    CHECK(hardware.presents == 1 && hardware.acquirer != pthread_self() && hardware.presenter != pthread_self());
}

static void the_headset_goes_on_while_a_frame_waits_for_the_display(void) {
    char path[4096], log[4096] = "";
    snprintf(path, sizeof path, "%s/log", getenv("TEST_RUNTIME_FOLDER"));
    hold_frame(current_window(VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_STEREO)), GREEN);
    while (!strstr(log, "frame 0 quad 1")) {
        usleep(10000);
        FILE *file = fopen(path, "r");
        CHECK(file && fread(log, 1, sizeof log - 1, file));
        fclose(file);
    }
    hardware.holds_images = 0;
    glXWaitGL();
}

static void a_covered_window_is_paced(void) {
    struct timespec start, end;
    Window window = paced_window();
    show(window, RED);
    glXWaitGL();
    hardware.is_covered = 1;
    clock_gettime(CLOCK_MONOTONIC, &start);
    for (int frame = 0; frame < 31; frame++) show(window, RED);
    clock_gettime(CLOCK_MONOTONIC, &end);
    CHECK(end.tv_sec - start.tv_sec + (end.tv_nsec - start.tv_nsec) / 1e9 > 0.45);
    hardware.is_covered = 0;
    show(window, GREEN);
    glXWaitGL();
    EQUAL(x_pixel(window, 5, 5), GREEN);
}

static void the_discrete_gpu_is_chosen(void) {
    paced_window();
    CHECK(strstr((const char *)glGetString(GL_RENDERER), "discrete"));
}

int main(int argc, char **argv) {
    const struct test_case cases[] = {
        CASE(a_window_without_a_swapchain_gets_copies),
        CASE(a_swapchain_has_the_size_of_its_window),
        CASE(an_interval_of_one_never_tears),
        CASE(a_swapchain_is_made_once_a_size_has_held),
        CASE(gl_comes_before_x_though_frames_are_late),
        CASE(gl_comes_before_x_once_frames_are_known_to_arrive),
        CASE(a_hidden_window_is_not_waited_for_again_and_again),
        CASE(a_flush_of_the_front_keeps_the_swapchain),
        CASE(the_program_goes_on_while_a_frame_waits_for_the_display),
        CASE(the_headset_goes_on_while_a_frame_waits_for_the_display),
        CASE(a_covered_window_is_paced),
        CASE(the_discrete_gpu_is_chosen),
    };
    open_display();
    int status = run_case(cases, COUNT(cases), argv[argc - 1]);
    EQUAL(take_error(), 0);
    return status;
}
