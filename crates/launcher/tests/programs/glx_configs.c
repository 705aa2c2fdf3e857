/* GLX's configurations beyond the usual ones, their order, and pixmaps as textures. */
#include "glx.h"
#include <math.h>

static void draw_in_pbuffer(GLXFBConfig config) {
    CHECK(config);
    GLXPbuffer pbuffer = glXCreatePbuffer(display, config, LIST(GLX_PBUFFER_WIDTH, 4, GLX_PBUFFER_HEIGHT, 4));
    GLXContext context = glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True);
    CHECK(glXMakeCurrent(display, pbuffer, context));
    glXDestroyPbuffer(display, pbuffer);
    glXDestroyContext(display, context);
}

static void every_config_has_the_buffers_that_it_names(void) {
    const int same[][2] = {{GLX_RED_SIZE, GL_RED_BITS},     {GLX_ALPHA_SIZE, GL_ALPHA_BITS},
                           {GLX_DEPTH_SIZE, GL_DEPTH_BITS}, {GLX_STENCIL_SIZE, GL_STENCIL_BITS},
                           {GLX_SAMPLES, GL_SAMPLES},       {0x20B2, GL_FRAMEBUFFER_SRGB_CAPABLE_EXT}};
    int count, most_samples = 0;
    long depths = 0;
    GLXFBConfig *all =
        glXChooseFBConfig(display, 0, LIST(GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_DOUBLEBUFFER, 0), &count);
    for (int i = 0; i < count; i++) {
        if (attribute(all[i], GLX_AUX_BUFFERS)) continue;
        draw_in_pbuffer(all[i]);
        snprintf(situation, sizeof situation, "config %d", attribute(all[i], GLX_FBCONFIG_ID));
        for (int j = 0; j < COUNT(same); j++) EQUAL(integer(same[j][1]), attribute(all[i], same[j][0]));
        depths |= 1L << integer(GL_DEPTH_BITS);
        if (integer(GL_SAMPLES) > most_samples) most_samples = integer(GL_SAMPLES);
    }
    EQUAL(depths, 1 | 1 << 16 | 1 << 24 | 1L << 32);
    EQUAL(most_samples, integer(GL_MAX_SAMPLES));
    /* Any mixture can be had. */
    CHECK(CONFIG(GLX_DEPTH_SIZE, 32, GLX_AUX_BUFFERS, 1, GLX_STEREO, 1, GLX_SAMPLES, most_samples, 0x20B2, True));
}

static void ten_bits_and_srgb_are_stored(void) {
    float red;
    draw_in_pbuffer(CONFIG(GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_RED_SIZE, 10, GLX_ALPHA_SIZE, 1));
    glClearColor(513 / 1023.f, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glReadPixels(0, 0, 1, 1, GL_RED, GL_FLOAT, &red);
    EQUAL(lroundf(red * 1023), 513);

    /* Asking makes no difference. */
    CHECK(CONFIG(GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, True) == CONFIG(GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, False));
    Window window = current_window(VISUAL(GLX_RGBA));
    clear_to(0x373737);
    glXWaitGL();
    EQUAL(x_pixel(window, 5, 5), 0x373737);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glColor3f(0.2159, 0, 1);
    glRectf(-1, -1, 1, 1);
    glXWaitGL();
    EQUAL(x_pixel(window, 5, 5), 0x8000ff);
}

/* Rules 1 to 9 of GLX 1.4, for a list that asks for red, alpha and depth. */
static void whole_lists_follow_the_rules_of_precedence(void) {
    const int rules[][3] = {{1, GLX_CONFIG_CAVEAT}, {-1, GLX_RED_SIZE, GLX_ALPHA_SIZE},
                            {1, GLX_BUFFER_SIZE},   {1, GLX_DOUBLEBUFFER},
                            {1, GLX_AUX_BUFFERS},   {1, GLX_SAMPLE_BUFFERS},
                            {1, GLX_SAMPLES},       {-1, GLX_DEPTH_SIZE},
                            {1, GLX_STENCIL_SIZE}};
    int count, all;
    int *wishes = LIST(GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_RED_SIZE, 1, GLX_ALPHA_SIZE, 1, GLX_DEPTH_SIZE, 1);
    GLXFBConfig *configs = glXChooseFBConfig(display, 0, wishes, &count);
    CHECK(count > 100 && attribute(configs[0], GLX_DEPTH_SIZE) == 24 && attribute(configs[0], GLX_RED_SIZE) == 8);
    for (int i = 1; i < count; i++) {
        int order = 0;
        for (int rule = 0; rule < COUNT(rules) && !order; rule++)
            for (int j = 1; j < 3 && rules[rule][j]; j++)
                order += rules[rule][0] *
                         (attribute(configs[i], rules[rule][j]) - attribute(configs[i - 1], rules[rule][j]));
        CHECK(order >= 0);
    }
    /* No list is an empty one, whose defaults leave out stereo. */
    XFree(glXChooseFBConfig(display, 0, NULL, &count));
    XFree(glXChooseFBConfig(display, 0, (int[]){None}, &all));
    EQUAL(count, all);
    int stereo, id = attribute(CONFIG(GLX_STEREO, True), GLX_FBCONFIG_ID);
    glXGetConfig(display, VISUAL(GLX_RGBA, GLX_FBCONFIG_ID, id), GLX_STEREO, &stereo);
    EQUAL(stereo, False);
}

#define BIND EXTENSION(PFNGLXBINDTEXIMAGEEXTPROC, "glXBindTexImageEXT")
#define RELEASE EXTENSION(PFNGLXRELEASETEXIMAGEEXTPROC, "glXReleaseTexImageEXT")

static GLXPixmap texture_source(Pixmap pixmap, int format, int target) {
    GLXFBConfig config = CONFIG(GLX_DRAWABLE_TYPE, GLX_PIXMAP_BIT, GLX_BIND_TO_TEXTURE_RGBA_EXT, True, GLX_AUX_BUFFERS,
                                1, GLX_BIND_TO_TEXTURE_TARGETS_EXT, GLX_TEXTURE_RECTANGLE_BIT_EXT);
    CHECK(attribute(config, GLX_Y_INVERTED_EXT));
    return glXCreatePixmap(display, config, pixmap,
                           LIST(GLX_TEXTURE_FORMAT_EXT, format, GLX_TEXTURE_TARGET_EXT, target));
}

static long texel(GLenum target, int index) {
    GLuint texels[15];
    glGetTexImage(target, 0, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, texels);
    return texels[index];
}

static void pixmaps_become_textures_top_row_first(void) {
    Window window = current_window(VISUAL(GLX_RGBA));
    for (int way = 0; way < 8; way++) {
        int depth = way & 1 ? 32 : 24, format = way & 2 ? GLX_TEXTURE_FORMAT_RGBA_EXT : GLX_TEXTURE_FORMAT_RGB_EXT;
        GLenum target = way & 4 ? GL_TEXTURE_RECTANGLE : GL_TEXTURE_2D;
        long alpha = way % 4 == 3 ? 0x40000000 : 0xff000000;
        snprintf(situation, sizeof situation, "way %d", way);
        Pixmap pixmap = XCreatePixmap(display, window, 5, 3, depth);
        GLXPixmap source = texture_source(pixmap, format, way & 4 ? GLX_TEXTURE_RECTANGLE_EXT : GLX_TEXTURE_2D_EXT);
        EQUAL(query(source, GLX_TEXTURE_FORMAT_EXT), format);
        glBindTexture(target, way + 1);
        for (int round = 0; round < 2; round++) {
            x_fill(pixmap, 0x40102030, 0, 0, 5, 3);
            x_fill(pixmap, 0x40302010 + round, 0, 0, 5, 1);
            /* None of this may touch it. */
            glPixelStorei(GL_UNPACK_ROW_LENGTH, 9);
            glPixelTransferf(GL_RED_SCALE, 0);
            glNewList(1, GL_COMPILE);
            BIND(display, source, GLX_FRONT_LEFT_EXT, NULL);
            glEndList();
            EQUAL(integer(GL_UNPACK_ROW_LENGTH), 9);
            glPixelTransferf(GL_RED_SCALE, 1);
            EQUAL(texel(target, 4), alpha | (0x302010 + round));
            EQUAL(texel(target, 14), alpha | 0x102030);
            RELEASE(display, source, GLX_FRONT_LEFT_EXT);
        }
        glXDestroyPixmap(display, source);
    }
    EQUAL(glGetError(), GL_NO_ERROR);
}

static void what_gl_draws_in_a_pixmap_can_be_bound(void) {
    Window window = current_window(VISUAL(GLX_RGBA));
    Pixmap pixmap = XCreatePixmap(display, window, 5, 3, 24);
    GLXPixmap source = texture_source(pixmap, GLX_TEXTURE_FORMAT_RGB_EXT, GLX_TEXTURE_2D_EXT);
    CHECK(glXMakeCurrent(display, source, glXGetCurrentContext()));
    glViewport(0, 0, 5, 3);
    const int buffers[][3] = {{GL_FRONT, GLX_FRONT_EXT, GREEN}, {GL_AUX0, GLX_AUX0_EXT, BLUE}};
    for (int i = 0; i < COUNT(buffers); i++) {
        glDrawBuffer(buffers[i][0]);
        clear_to(buffers[i][2]);
        glRectf(-1, -1, 1, -0.4);
        glXWaitX();
        BIND(display, source, buffers[i][1], NULL);
        EQUAL(texel(GL_TEXTURE_2D, 0), 0xff000000 | buffers[i][2]);
        EQUAL(texel(GL_TEXTURE_2D, 14), 0xffffffff);
    }

    BIND(display, source, GLX_AUX1_EXT, NULL);
    EQUAL(take_error(), BadValue);
    RELEASE(display, window, GLX_FRONT_EXT);
    EQUAL(take_error(), glx_error(BAD_PIXMAP));
    BIND(display, texture_source(pixmap, GLX_TEXTURE_FORMAT_NONE_EXT, GLX_TEXTURE_2D_EXT), GLX_FRONT_EXT, NULL);
    EQUAL(take_error(), BadMatch);
    CHECK(!texture_source(pixmap, GLX_TEXTURE_FORMAT_RGB_EXT, GLX_TEXTURE_1D_EXT));
    EQUAL(take_error(), BadValue);
}

int main(int argc, char **argv) {
    const struct test_case cases[] = {
        CASE(every_config_has_the_buffers_that_it_names), CASE(ten_bits_and_srgb_are_stored),
        CASE(whole_lists_follow_the_rules_of_precedence), CASE(pixmaps_become_textures_top_row_first),
        CASE(what_gl_draws_in_a_pixmap_can_be_bound),
    };
    open_display();
    int status = run_case(cases, COUNT(cases), argv[argc - 1]);
    EQUAL(take_error(), 0);
    return status;
}
