/* Workloads typical of old OpenGL programs. */
#include "workload.h"

static GLuint list, textures[16];
static GLint tint;

static void immediate(void) {
    for (int i = 0; i < 20000; i++) {
        random_color(1);
        random_quad(3);
    }
}

static void objects_setup(void) {
    light();
    list = sphere(5, 2);
}
static void objects(void) {
    for (int i = 0; i < 4000; i++) {
        float x = rnd() * W, y = rnd() * H;
        glPushMatrix();
        glTranslatef(x, y, 0);
        glRotatef(i, 1, 1, 0);
        random_color(1);
        glCallList(list);
        glPopMatrix();
    }
}

static void mesh_setup(void) {
    light();
    glEnable(GL_CULL_FACE);
    list = sphere(200, 150);
}
static void mesh(void) {
    glLoadIdentity();
    glTranslatef(W / 2, H / 2, 0);
    glColor3f(1, .6, .2);
    glCallList(list);
}

static void state_setup(void) {
    glGenTextures(16, textures);
    for (int t = 0; t < 16; t++) {
        for (int i = 0; i < 256; i++) pixels[i] = rnd() * 255;
        glBindTexture(GL_TEXTURE_2D, textures[t]);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    }
    glEnable(GL_TEXTURE_2D);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}
static void state(void) {
    for (int i = 0; i < 2000; i++) {
        glBindTexture(GL_TEXTURE_2D, textures[i % 16]);
        (i % 3 ? glEnable : glDisable)(GL_BLEND);
        random_quad(8);
    }
}

static void arrays(void) {
    static float vertices[60][2];
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, vertices);
    for (int i = 0; i < 2000; i++) {
        int x = rnd() * (W - 60), y = rnd() * (H - 3);
        for (int v = 0; v < 60; v++) {
            vertices[v][0] = x + v / 2;
            vertices[v][1] = y + v % 2 * 2;
        }
        random_color(1);
        glDrawArrays(GL_TRIANGLE_STRIP, 0, 60);
    }
}

static void switching(void) {
    for (int i = 0; i < 200; i++) {
        glDrawBuffer(i % 2 ? GL_BACK : GL_FRONT);
        random_color(1);
        random_quad(24);
    }
}

static void broadcast(void) {
    glDrawBuffer(GL_FRONT_AND_BACK);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    for (int i = 0; i < 300; i++) {
        random_color(.5);
        random_quad(64);
    }
}

static void exclusive_or(void) {
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    for (int i = 0; i < 200; i++) {
        glColor3ub(i * 7, i * 13, i * 29);
        random_quad(32);
    }
    glDisable(GL_COLOR_LOGIC_OP);
}

static void pick(void) {
    for (int i = 0; i < 50; i++) {
        random_color(1);
        Corner corner = random_quad(24);
        glReadPixels(corner.x + 9, corner.y + 9, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixels + 4 * i);
    }
}

static void readback(void) {
    for (int i = 0; i < 4; i++) {
        random_color(1);
        random_quad(200);
        glReadPixels(0, 0, W, H, i % 2 ? GL_RGB : GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    }
}

static void text_setup(void) {
    list = glGenLists(96);
    for (int glyph = 0; glyph < 96; glyph++) {
        for (int row = 0; row < 12; row++) pixels[row] = rnd() * 255;
        glNewList(list + glyph, GL_COMPILE);
        glBitmap(8, 12, 0, 0, 8, 0, pixels);
        glEndList();
    }
    glListBase(list);
}
static void text(void) {
    GLubyte line[76];
    for (int row = 0; row < 36; row++) {
        for (int i = 0; i < 76; i++) line[i] = rnd() * 96;
        random_color(1);
        glRasterPos2f(4.25, 4.25 + row * 13);
        glCallLists(76, GL_UNSIGNED_BYTE, line);
    }
}

static void mrt_setup(void) {
    const char *source = "uniform vec4 tint; void main() { gl_FragData[0] = tint; gl_FragData[1] = tint.gbra;"
                         "gl_FragData[2] = tint.brga; gl_FragData[3] = vec4(1.0) - tint; }";
    tint = glGetUniformLocation(use_shaders(NULL, source), "tint");
    GLenum buffers[4];
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glGenTextures(4, textures);
    for (int i = 0; i < 4; i++) {
        glBindTexture(GL_TEXTURE_2D, textures[i]);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, W, H, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        glFramebufferTexture2D(GL_FRAMEBUFFER, buffers[i] = GL_COLOR_ATTACHMENT0 + i, GL_TEXTURE_2D, textures[i], 0);
    }
    glDrawBuffers(4, buffers);
    glReadBuffer(GL_COLOR_ATTACHMENT2);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}
static void mrt(void) {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glClear(GL_COLOR_BUFFER_BIT);
    for (int i = 0; i < 1000; i++) {
        float r = rnd(), g = rnd();
        glUniform4f(tint, r, g, .5, 1);
        random_quad(16);
    }
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, W, H, 0, 0, W, H, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

const Workload typical_workloads[] = {
    {"immediate", NULL, immediate, 0},
    {"objects", objects_setup, objects, 0},
    {"mesh", mesh_setup, mesh, 0},
    {"state", state_setup, state, 0},
    {"arrays", NULL, arrays, 0},
    {"switch", NULL, switching, 0},
    {"broadcast", NULL, broadcast, 0},
    {"xor", NULL, exclusive_or, 0},
    {"pick", NULL, pick, 0},
    {"readback", NULL, readback, 0},
    {"text", text_setup, text, 0},
    {"mrt", mrt_setup, mrt, 0},
    {"startup", objects_setup, objects, 0},
    {0},
};
