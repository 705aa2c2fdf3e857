/* Stereo and an auxiliary buffer with the C library, and no window system at all.
 *   cc headless.c -o headless $(pkg-config --cflags --libs relicgl) && ./headless */
#include "eyes.h"
#include <relicgl.h>

int main(void) {
    relicgl_config config = RELICGL_DOUBLE_BUFFERED | RELICGL_STEREO | RELICGL_AUX_BUFFERS(1);
    relicgl_drawable *drawable = relicgl_create_headless_drawable(config, WIDTH, HEIGHT);
    relicgl_context *context = relicgl_create_context(config, NULL);
    if (!drawable || !context || !relicgl_make_current(context, drawable, drawable)) {
        fprintf(stderr, "%s\n", relicgl_last_error());
        return 1;
    }
    draw_eyes();
    describe_eyes();
    relicgl_swap_buffers(drawable);

    relicgl_make_current(NULL, NULL, NULL);
    relicgl_destroy_context(context);
    relicgl_destroy_drawable(drawable);
}
