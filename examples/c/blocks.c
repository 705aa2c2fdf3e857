/* Blocks on a table in an OpenXR headset. A controller's trigger or handle picks them up.
 * Without a headset, or once it is lost, they are shown in an X window until a key is pressed.
 * An argument limits the headset's number of frames.
 *   cc blocks.c -o blocks $(pkg-config --cflags --libs relicgl) -lX11 -lm && ./blocks */
#include <GL/gl.h>
#include <X11/Xlib.h>
#include <limits.h>
#include <math.h>
#include <relicgl.h>
#include <stdio.h>
#include <stdlib.h>

#define CONFIG (RELICGL_DOUBLE_BUFFERED | RELICGL_STEREO | RELICGL_DEPTH)
#define NEAR 0.05f
#define FAR 20.0f
#define REACH 0.15f

enum { BLOCKS = 3, WINDOW_SIDE = 600 };

/* In metres from where the head was at the start. */
static struct block {
    float place[3], color[3];
} blocks[BLOCKS] = {{{0.1f, -0.44f, -0.5f}, {0.9f, 0.8f, 0.2f}},
                    {{0.35f, -0.44f, -0.5f}, {0.2f, 0.8f, 0.3f}},
                    {{0.6f, -0.44f, -0.5f}, {0.7f, 0.3f, 0.8f}}};

static struct hand {
    bool is_tracked;
    float grip[16];
    /* What it holds, and from the hand to that. */
    struct block *held;
    float offset[3];
} hands[2];

static void check(bool has_worked) {
    if (has_worked) return;
    fprintf(stderr, "%s\n", relicgl_last_error());
    exit(1);
}

/* A box around `middle`, with a shade for each axis in place of lighting. */
static void box(const float middle[3], const float half[3], const float color[3]) {
    static const float shades[] = {0.7f, 1, 0.85f}, corners[4][2] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
    glBegin(GL_QUADS);
    for (int face = 0; face < 6; face++) {
        int axis = face / 2, u = (axis + 1) % 3, v = (axis + 2) % 3;
        glColor3f(shades[axis] * color[0], shades[axis] * color[1], shades[axis] * color[2]);
        for (int corner = 0; corner < 4; corner++) {
            float point[3];
            point[axis] = middle[axis] + (face % 2 ? half[axis] : -half[axis]);
            point[u] = middle[u] + corners[corner][0] * half[u];
            point[v] = middle[v] + corners[corner][1] * half[v];
            glVertex3fv(point);
        }
    }
    glEnd();
}

/* The matrices are set. */
static void draw(relicgl_side eye) {
    glDrawBuffer(eye == RELICGL_LEFT ? GL_BACK_LEFT : GL_BACK_RIGHT);
    glClearColor(0.2f, 0.25f, 0.35f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    box((float[]){0.35f, -0.525f, -0.7f}, (float[]){0.6f, 0.025f, 0.4f}, (float[]){0.55f, 0.42f, 0.25f});
    for (int i = 0; i < BLOCKS; i++) box(blocks[i].place, (float[]){0.06f, 0.06f, 0.06f}, blocks[i].color);
    for (int side = 0; side < 2; side++) {
        if (!hands[side].is_tracked) continue;
        glPushMatrix();
        glMultMatrixf(hands[side].grip);
        box((float[]){0, 0, 0}, (float[]){0.02f, 0.02f, 0.02f}, (float[]){0.9f, 0.9f, 0.9f});
        glPopMatrix();
    }
}

static void follow(relicgl_headset *headset, relicgl_side side) {
    struct hand *hand = &hands[side];
    const float *palm = hand->grip + 12;
    hand->is_tracked = relicgl_get_hand(headset, side, RELICGL_POSE_GRIP, hand->grip);
    float force = fmaxf(relicgl_get_control(headset, side, RELICGL_CONTROL_SQUEEZE),
                        relicgl_get_control(headset, side, RELICGL_CONTROL_TRIGGER));
    if (!hand->is_tracked || force <= 0.5f) {
        hand->held = NULL;
        return;
    }
    for (struct block *block = blocks; !hand->held && block < blocks + BLOCKS; block++) {
        for (int axis = 0; axis < 3; axis++) hand->offset[axis] = block->place[axis] - palm[axis];
        if (block == hands[!side].held || hypotf(hypotf(hand->offset[0], hand->offset[1]), hand->offset[2]) > REACH)
            continue;
        hand->held = block;
        relicgl_vibrate(headset, side, 0.5f, 0.03f);
    }
    for (int axis = 0; hand->held && axis < 3; axis++) hand->held->place[axis] = palm[axis] + hand->offset[axis];
}

/* Returns false if the headset is lost. */
static bool in_headset(relicgl_headset *headset, relicgl_context *context, long frames) {
    uint32_t width, height;
    check(relicgl_get_eye_size(headset, &width, &height));
    relicgl_drawable *drawable = relicgl_create_headless_drawable(CONFIG, width, height);
    check(drawable && relicgl_make_current(context, drawable, drawable));

    relicgl_next next;
    while ((next = relicgl_next_frame(headset)) == RELICGL_NEXT_DRAW || next == RELICGL_NEXT_SKIP) {
        if (frames-- == 0) break;
        if (next == RELICGL_NEXT_SKIP) continue;
        follow(headset, RELICGL_LEFT);
        follow(headset, RELICGL_RIGHT);
        for (relicgl_side eye = RELICGL_LEFT; eye <= RELICGL_RIGHT; eye++) {
            float view[16], projection[16];
            check(relicgl_get_eye(headset, eye, NEAR, FAR, view, projection));
            glMatrixMode(GL_PROJECTION);
            glLoadMatrixf(projection);
            glMatrixMode(GL_MODELVIEW);
            glLoadMatrixf(view);
            draw(eye);
            relicgl_keep_depth(headset, eye, NEAR, FAR);
        }
        relicgl_swap_buffers(drawable);
        /* If the session is lost here, the next frame says so. */
        relicgl_submit_frame(headset, drawable);
    }
    if (next == RELICGL_NEXT_LOST) fprintf(stderr, "%s\n", relicgl_last_error());
    relicgl_destroy_drawable(drawable);
    return next != RELICGL_NEXT_LOST;
}

static void in_window(relicgl_context *context) {
    Display *display = XOpenDisplay(NULL);
    if (!display) fputs("There is no X display either.\n", stderr), exit(1);
    Window window = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, WINDOW_SIDE, WINDOW_SIDE, 0, 0, 0);
    XSelectInput(display, window, ExposureMask | KeyPressMask);
    XMapWindow(display, window);
    relicgl_drawable *drawable =
        relicgl_create_window_drawable(CONFIG, RELICGL_PLATFORM_XLIB, display, window, WINDOW_SIDE, WINDOW_SIDE);
    check(drawable && relicgl_make_current(context, drawable, drawable));
    hands[0].is_tracked = hands[1].is_tracked = false;

    for (XEvent event; XNextEvent(display, &event), event.type != KeyPress;) {
        glViewport(0, 0, WINDOW_SIDE, WINDOW_SIDE);
        for (relicgl_side eye = RELICGL_LEFT; eye <= RELICGL_RIGHT; eye++) {
            glMatrixMode(GL_PROJECTION);
            glLoadIdentity();
            glFrustum(-0.5 * NEAR, 0.5 * NEAR, -0.8 * NEAR, 0.2 * NEAR, NEAR, FAR);
            glMatrixMode(GL_MODELVIEW);
            glLoadIdentity();
            glTranslatef(eye == RELICGL_LEFT ? -0.34f : -0.36f, 0, -0.7f);
            draw(eye);
        }
        relicgl_swap_buffers(drawable);
    }
    relicgl_make_current(NULL, NULL, NULL);
    relicgl_destroy_drawable(drawable);
    XCloseDisplay(display);
}

int main(int argc, char **argv) {
    relicgl_headset *headset = relicgl_connect_headset("relicgl blocks");
    if (!headset) fprintf(stderr, "%s\n", relicgl_last_error());
    relicgl_context *context = relicgl_create_context(CONFIG, NULL);
    check(context);
    bool has_left = headset && in_headset(headset, context, argc > 1 ? atol(argv[1]) : LONG_MAX);
    relicgl_disconnect_headset(headset);
    if (!has_left) in_window(context);
    relicgl_make_current(NULL, NULL, NULL);
    relicgl_destroy_context(context);
}
