/* Programs whose standard descriptors are closed or lead nowhere. The driver has both errors and statistics to print.
 */
#include "guest.h"
#include <fcntl.h>

static void make_the_driver_talk(struct view view) {
    for (int frame = 0; frame < 4; frame++) {
        mistake();
        draw_frame(view);
        XSync(view.display, False);
    }
}

static void stderr_is_a_broken_pipe(void) {
    int ends[2];
    sigset_t pending;
    CHECK(!pipe(ends) && dup2(ends[1], 2) == 2 && !close(ends[0]));
    signal(SIGPIPE, SIG_DFL);
    make_the_driver_talk(open_view());
    CHECK(!sigpending(&pending) && !sigismember(&pending, SIGPIPE));
}

static void stderr_is_a_full_pipe(void) {
    int ends[2];
    CHECK(!pipe2(ends, O_NONBLOCK));
    while (write(ends[1], situation, sizeof situation) > 0 || write(ends[1], "", 1) > 0) continue;
    CHECK(!fcntl(ends[1], F_SETFL, 0) && dup2(ends[1], 2) == 2);
    make_the_driver_talk(open_view());
}

static void the_x_connection_takes_the_place_of_stderr(void) {
    close(2);
    struct view view = open_view();
    EQUAL(ConnectionNumber(view.display), 2);
    make_the_driver_talk(view);
}

static void closed_descriptors_stay_closed(void) {
    int output = dup(1), open[3];
    Display *early = XOpenDisplay(NULL);
    for (int fd = 0; fd < 3; fd++) close(fd);
    make_the_driver_talk(open_view_on(early));
    glFinish();
    for (int fd = 0; fd < 3; fd++) open[fd] = fcntl(fd, F_GETFD) != -1;
    dup2(output, 1);
    for (int fd = 0; fd < 3; fd++) EQUAL(open[fd], 0);
}

int main(int argc, char **argv) {
    const struct test_case cases[] = {
        CASE(stderr_is_a_broken_pipe),
        CASE(stderr_is_a_full_pipe),
        CASE(the_x_connection_takes_the_place_of_stderr),
        CASE(closed_descriptors_stay_closed),
    };
    setenv("RELICGL_STATS", "1", 1);
    /* The cache's thread opens files at moments of its own. */
    setenv("MESA_SHADER_CACHE_DISABLE", "true", 1);
    return run_case(cases, COUNT(cases), argc > 1 ? argv[1] : NULL);
}
