/* GLX_OML_sync_control. A busy machine makes anything late, so only what must never be early is checked. */
#include "glx.h"
#include <time.h>

static int64_t now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000000LL + time.tv_nsec / 1000;
}

int main(void) {
    open_display();
    CHECK(strstr(glXQueryExtensionsString(display, 0), "GLX_OML_sync_control"));
    PFNGLXGETSYNCVALUESOMLPROC get_values = EXTENSION(PFNGLXGETSYNCVALUESOMLPROC, "glXGetSyncValuesOML");
    PFNGLXSWAPBUFFERSMSCOMLPROC swap_at = EXTENSION(PFNGLXSWAPBUFFERSMSCOMLPROC, "glXSwapBuffersMscOML");
    PFNGLXWAITFORMSCOMLPROC wait_for_refresh = EXTENSION(PFNGLXWAITFORMSCOMLPROC, "glXWaitForMscOML");
    PFNGLXWAITFORSBCOMLPROC wait_for_swap = EXTENSION(PFNGLXWAITFORSBCOMLPROC, "glXWaitForSbcOML");
    Window window = current_window(VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER));

    int64_t start = now(), time, count, swaps, first_time, first;
    CHECK(get_values(display, window, &first_time, &first, &swaps));
    CHECK(swaps == 0 && start - 20000 < first_time && first_time <= now());
    glXSwapBuffers(display, window);
    glXSwapBuffers(display, window);
    CHECK(wait_for_refresh(display, window, first + 6, 0, 0, &time, &count, &swaps));
    CHECK(swaps == 2 && count >= first + 6 && time >= first_time + 5 * 16000);

    clear_to(GREEN);
    int64_t target = count + 5;
    EQUAL(swap_at(display, window, target, 0, 0), 3);
    CHECK(wait_for_swap(display, window, 3, &time, &count, &swaps));
    CHECK(swaps == 3 && count >= target && time <= now());
    EQUAL(x_pixel(window, 1, 1), GREEN);

    /* A swap keeps its own time, however late that is asked for. */
    glXSwapBuffers(display, window);
    int64_t swapped = now();
    CHECK(wait_for_refresh(display, window, 0, 1, 0, &time, &first, &swaps));
    CHECK(wait_for_refresh(display, window, first + 3, 0, 0, &time, &first, &swaps));
    CHECK(wait_for_swap(display, window, 0, &time, &count, &swaps));
    CHECK(swaps == 4 && time <= swapped && count < first);

    int32_t refreshes, seconds;
    CHECK(EXTENSION(PFNGLXGETMSCRATEOMLPROC, "glXGetMscRateOML")(display, window, &refreshes, &seconds));
    CHECK(seconds == 1 && abs(refreshes - 60) <= 1);

    EQUAL(take_error(), 0);
    EQUAL(swap_at(display, window, 0, 2, 2), -1);
    EQUAL(take_error(), BadValue);
    CHECK(!wait_for_refresh(display, window, -1, 0, 0, &time, &count, &swaps));
    EQUAL(take_error(), BadValue);
    CHECK(!wait_for_swap(display, window, -1, &time, &count, &swaps));
    EQUAL(take_error(), BadValue);
    EQUAL(swap_at(display, current_window(VISUAL(GLX_RGBA)), 0, 0, 0), 0);

    XDestroyWindow(display, window);
    XSync(display, False);
    CHECK(!wait_for_refresh(display, window, first + 100000, 0, 0, &time, &count, &swaps));
    puts("passed");
}
