/* Threads that trap floating-point exceptions, or have little stack. */
#include "guest.h"
#include <fenv.h>
#include <math.h>
#include <ucontext.h>

static void draw_nonsense(struct view view) {
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPushMatrix();
    glRotatef(0, 0, 0, 0);
    glColor3d(1e300, 1e-300, 0.1);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_NORMALIZE);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogf(GL_FOG_END, 0);
    glScalef(0, 3e38f, 3e38f);
    glBegin(GL_TRIANGLES);
    glNormal3b(0, 0, 1);
    glVertex4f(0, 0, 0, 0);
    glVertex3d(1e300, INFINITY, 1e-300);
    glVertex2f(NAN, 3e38f);
    glEnd();
    glRasterPos4f(1, 1, 1, 0);
    glPopMatrix();
    glPopAttrib();
    use_new_program("x = max(x, min(1.0 / 0.0, sqrt(-x)));");
    glRecti(-1, -1, 1, 1);
    glUseProgram(0);
    draw_frame(view);
}

static void check_modes_and_draw(int traps_first) {
    struct view view = {0};
    if (!traps_first) draw_frame(view = open_view());
    fesetround(FE_UPWARD);
    feclearexcept(FE_ALL_EXCEPT);
    /* Many Arm processors cannot trap. */
    feenableexcept(FE_ALL_EXCEPT);
    int traps = fegetexcept();
    if (traps_first) view = open_view();
    draw_nonsense(view);
    close_view(view);
    EQUAL(fegetexcept(), traps);
    EQUAL(fegetround(), FE_UPWARD);
    EQUAL(fetestexcept(FE_ALL_EXCEPT), 0);
}

static void traps_are_enabled_from_the_start(void) { check_modes_and_draw(1); }

static void traps_are_enabled_between_frames(void) { check_modes_and_draw(0); }

/* These commands do not look for traps themselves. */
static void attributes_come_first_under_traps(void) {
    struct view view = open_view();
    draw_frame(view);
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    glColor3ub(0, 0, 0), glColor3us(0, 0, 0), glColor3ui(0, 0, 0), glColor4ub(0, 0, 0, 0);
    glColor3b(0, 0, 0), glColor3s(0, 0, 0), glColor3i(0, 0, 0), glColor3d(0, 0, 0);
    glNormal3b(0, 0, 0), glNormal3s(0, 0, 0), glNormal3i(0, 0, 0), glTexCoord3i(0, 0, 0);
    draw_frame(view);
}

static void do_everything(void) {
    static char nested[999];
    struct view view = open_view();
    nested[0] = 0;
    for (int i = 0; i < 50; i++) strcat(nested, "if (x > 0.0) {");
    strcat(nested, "x += 1.0;");
    for (int i = 0; i < 50; i++) strcat(nested, "}");
    draw_nonsense(view);
    use_new_program(nested);
    draw_frame(view);
    close_view(view);
}

static void *do_everything_and_end_with_a_context(void *unused) {
    do_everything();
    draw_frame(open_view());
    return unused;
}

/* Xlib and the dynamic loader need most of this. */
#define SMALL (40 << 10)

static void a_thread_has_a_small_stack(void) {
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, SMALL > PTHREAD_STACK_MIN ? SMALL : PTHREAD_STACK_MIN);
    /* As under a low `ulimit -s`, other threads get no more unless they ask. */
    pthread_setattr_default_np(&attributes);
    EQUAL(pthread_create(&thread, &attributes, do_everything_and_end_with_a_context, NULL), 0);
    pthread_join(thread, NULL);
    size_t size;
    pthread_getattr_default_np(&attributes);
    pthread_attr_getstacksize(&attributes, &size);
    CHECK(size < 1 << 20);
}

static void a_coroutine_has_a_small_stack(void) {
    static char memory[1 << 20];
    static ucontext_t caller, coroutine;
    getcontext(&coroutine);
    coroutine.uc_stack = (stack_t){.ss_sp = memory + sizeof memory - SMALL, .ss_size = SMALL};
    coroutine.uc_link = &caller;
    makecontext(&coroutine, do_everything, 0);
    swapcontext(&caller, &coroutine);
    for (size_t i = 0; i < sizeof memory - SMALL; i++) EQUAL(memory[i], 0);
}

int main(int argc, char **argv) {
    const struct test_case cases[] = {
        CASE(traps_are_enabled_from_the_start),  CASE(traps_are_enabled_between_frames),
        CASE(attributes_come_first_under_traps), CASE(a_thread_has_a_small_stack),
        CASE(a_coroutine_has_a_small_stack),
    };
    return run_case(cases, COUNT(cases), argc > 1 ? argv[1] : NULL);
}
