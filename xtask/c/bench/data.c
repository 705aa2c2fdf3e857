/* Workloads that cost the CPU because they hand over texels or vertices in each frame. */
#include "workload.h"

static GLuint textures[24], lightmaps[4];
/* Smooth bytes, from which a frame takes its texels at an offset of its own. */
static GLubyte footage[W * H * 4 + 4096];

static const GLubyte *next_footage(void) { return footage + 12 * (int)(rnd() * 300); }

static void empty_texture(GLuint *name, GLenum format, int width, int height, GLenum filter) {
    glGenTextures(1, name);
    glBindTexture(GL_TEXTURE_2D, *name);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
    glTexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, footage);
}

static void footage_setup(void) {
    for (size_t i = 0; i < sizeof footage; i++) footage[i] = 128 + 120 * sinf(i / 12 * .0393f + i % 3 + i * 2e-5f);
    glEnable(GL_TEXTURE_2D);
}

static void cameras_setup(void) {
    footage_setup();
    for (int i = 0; i < 4; i++) empty_texture(&textures[i], i < 3 ? GL_RGB : GL_LUMINANCE, W, H, GL_LINEAR);
}

/* Four cameras, each with its own layout. One program in two specifies the whole texture again. */
static void cameras(void) {
    static const GLenum formats[] = {GL_RGB, GL_BGR, GL_BGRA, GL_LUMINANCE};
    for (int i = 0; i < 4; i++) {
        glBindTexture(GL_TEXTURE_2D, textures[i]);
        if (i % 2)
            glTexImage2D(GL_TEXTURE_2D, 0, i < 3 ? GL_RGB : GL_LUMINANCE, W, H, 0, formats[i], GL_UNSIGNED_BYTE,
                         next_footage());
        else
            glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, W, H, formats[i], GL_UNSIGNED_BYTE, next_footage());
        quad(i % 2 * W / 2, i / 2 * H / 2, W / 2, H / 2);
    }
}

static void video_setup(void) {
    footage_setup();
    GLuint program = use_shaders(
        NULL, "uniform sampler2D planes[3]; void main() { vec2 at = gl_TexCoord[0].st;"
              "float y = texture2D(planes[0], at).r, u = texture2D(planes[1], at).r - 0.5,"
              "v = texture2D(planes[2], at).r - 0.5; gl_FragColor = vec4(y + 1.4 * v, y - 0.34 * u - 0.71 * v,"
              "y + 1.77 * u, 1.0); }");
    glUniform1iv(glGetUniformLocation(program, "planes"), 3, (GLint[]){0, 1, 2});
    for (int i = 0; i < 3; i++) {
        glActiveTexture(GL_TEXTURE0 + i);
        empty_texture(&textures[i], GL_LUMINANCE, i ? W / 2 : W, i ? H / 2 : H, GL_LINEAR);
    }
}

/* A player that uploads a decoder's three planes, whose rows are padded. */
static void video(void) {
    for (int i = 0; i < 3; i++) {
        int width = i ? W / 2 : W;
        glActiveTexture(GL_TEXTURE0 + i);
        glPixelStorei(GL_UNPACK_ROW_LENGTH, width + 64);
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, i ? H / 2 : H, GL_LUMINANCE, GL_UNSIGNED_BYTE, next_footage());
    }
    quad(0, 0, W, H);
}

static void emulator_setup(void) {
    footage_setup();
    for (int i = 0; i < 3; i++) empty_texture(&textures[i], i ? GL_RGBA : GL_RGB, 320, 240, GL_NEAREST);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, .5);
}

/* An emulator whose three layers have 16 bits to a pixel. */
static void emulator(void) {
    static const GLenum layouts[][2] = {{GL_RGB, GL_UNSIGNED_SHORT_5_6_5},
                                        {GL_BGRA, GL_UNSIGNED_SHORT_1_5_5_5_REV},
                                        {GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4}};
    for (int i = 0; i < 3; i++) {
        glBindTexture(GL_TEXTURE_2D, textures[i]);
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 320, 240, layouts[i][0], layouts[i][1], next_footage());
        quad(0, 0, W, H);
    }
}

static void atlases_setup(void) {
    footage_setup();
    empty_texture(&textures[0], GL_RGB, 256, 256, GL_NEAREST);
    empty_texture(&textures[1], GL_ALPHA, 256, 256, GL_NEAREST);
    empty_texture(&textures[2], GL_LUMINANCE_ALPHA, 256, 256, GL_NEAREST);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

/* Dynamic lightmaps and a cache of glyphs: a small part of an atlas changes just before it is drawn. */
static void atlases(void) {
    static const GLenum formats[] = {GL_RGB, GL_ALPHA, GL_LUMINANCE_ALPHA};
    for (int i = 0; i < 240; i++) {
        int atlas = i / 80, s = i % 16 * 16, t = i / 16 * 16;
        glBindTexture(GL_TEXTURE_2D, textures[atlas]);
        glTexSubImage2D(GL_TEXTURE_2D, 0, s, t, 16, 16, formats[atlas], GL_UNSIGNED_BYTE, next_footage());
        glBegin(GL_QUADS);
        for (int c = 0; c < 4; c++) {
            int right = c % 3 != 0, top = c / 2;
            glTexCoord2f((s + 16 * right) / 256.f, (t + 16 * top) / 256.f);
            glVertex2i(i % 20 * 32 + 32 * right, i / 20 * 40 + 32 * top);
        }
        glEnd();
    }
}

static Mesh mesh;

static void level_setup(void) {
    mesh = ground(64);
    for (int i = 0; i < 24; i++) textures[i] = wavy_texture(64, GL_RGB, GL_LINEAR_MIPMAP_NEAREST);
    glEnable(GL_TEXTURE_2D);
    point_at(mesh.vertices);
    glDisableClientState(GL_NORMAL_ARRAY);
    glColorPointer(4, GL_UNSIGNED_BYTE, sizeof(Vertex), mesh.vertices->color);
    glEnableClientState(GL_COLOR_ARRAY);
    glActiveTexture(GL_TEXTURE1);
    glClientActiveTexture(GL_TEXTURE1);
    for (int i = 0; i < 4; i++) lightmaps[i] = wavy_texture(128, GL_RGB, GL_LINEAR);
    glEnable(GL_TEXTURE_2D);
    glTexCoordPointer(2, GL_FLOAT, sizeof(Vertex), mesh.vertices->lightmap);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    glEnable(GL_CULL_FACE);
    glBlendFunc(GL_ONE, GL_ONE);
}

/* A game's level: one large client array, and for each surface a texture, a lightmap and a run of indices. */
static void level(void) {
    place(W / 2, H / 2, 300, -25 - 10 * rnd());
    for (int first = 0, i = 0; first < mesh.index_count; i++) {
        int count = 6 * (2 + i * 7 % 23);
        if (count > mesh.index_count - first) count = mesh.index_count - first;
        glActiveTexture(GL_TEXTURE1);
        glBindTexture(GL_TEXTURE_2D, lightmaps[i / 50 % 4]);
        glActiveTexture(GL_TEXTURE0);
        glBindTexture(GL_TEXTURE_2D, textures[i / 2 % 24]);
        glDrawElements(GL_TRIANGLES, count, GL_UNSIGNED_INT, mesh.indices + first);
        if (i % 9 == 0) {
            glEnable(GL_BLEND);
            glDrawElements(GL_TRIANGLES, count, GL_UNSIGNED_INT, mesh.indices + first);
            glDisable(GL_BLEND);
        }
        first += count;
    }
}

static void terrain_setup(void) {
    level_setup();
    mesh = ground(20);
    glTexCoordPointer(2, GL_FLOAT, sizeof(Vertex), mesh.vertices->lightmap);
    glClientActiveTexture(GL_TEXTURE0);
    glActiveTexture(GL_TEXTURE0);
    point_at(mesh.vertices);
    glColorPointer(4, GL_UNSIGNED_BYTE, sizeof(Vertex), mesh.vertices->color);
}

/* An engine that sorts by texture: large batches from client arrays, with few changes of state between them. */
static void terrain(void) {
    float tilt = -10 - 10 * rnd();
    for (int i = 0; i < 130; i++) {
        if (i % 26 == 0) glBindTexture(GL_TEXTURE_2D, textures[i / 26]);
        place(25 + i % 13 * 49, 24 + i / 13 * 48, 23, tilt);
        glDrawElements(GL_TRIANGLES, mesh.index_count, GL_UNSIGNED_INT, mesh.indices);
    }
}

enum { MODEL_CELLS = 14, MODEL_VERTICES = (MODEL_CELLS + 1) * (MODEL_CELLS + 1) };
static GLushort model_indices[6 * MODEL_CELLS * MODEL_CELLS];

static void models_setup(void) {
    mesh = torus(MODEL_CELLS);
    for (int i = 0; i < mesh.index_count; i++) model_indices[i] = mesh.indices[i];
    for (int i = 0; i < 6; i++) textures[i] = wavy_texture(32, GL_RGBA, GL_LINEAR);
    light();
    glEnable(GL_NORMALIZE);
    glEnable(GL_CULL_FACE);
    glEnable(GL_TEXTURE_2D);
    point_at(mesh.vertices);
}

/* Characters that the program animates, one after another, in the same array. */
static void models(void) {
    static float posed[MODEL_VERTICES][4];
    glVertexPointer(3, GL_FLOAT, sizeof *posed, posed);
    for (int i = 0; i < 120; i++) {
        float x = rnd() * W, y = rnd() * H, stretch = 1 + .3 * rnd();
        for (int v = 0; v < MODEL_VERTICES; v++) {
            memcpy(posed[v], mesh.vertices[v].position, sizeof mesh.vertices->position);
            posed[v][1] *= stretch;
        }
        place(x, y, 18, 7 * i);
        glBindTexture(GL_TEXTURE_2D, textures[i % 6]);
        glDrawRangeElements(GL_TRIANGLES, 0, MODEL_VERTICES - 1, mesh.index_count, GL_UNSIGNED_SHORT, model_indices);
    }
}

static void streaming_setup(void) {
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glVertexPointer(2, GL_FLOAT, sizeof(Vertex), (void *)offsetof(Vertex, position));
    glColorPointer(4, GL_UNSIGNED_BYTE, sizeof(Vertex), (void *)offsetof(Vertex, color));
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
}

/* Particles: a buffer is orphaned in each frame, and each emitter appends its quads and draws them. */
static void streaming(void) {
    enum { EMITTERS = 150, CORNERS = 160 };
    static Vertex batch[CORNERS];
    glBufferData(GL_ARRAY_BUFFER, EMITTERS * sizeof batch, NULL, GL_STREAM_DRAW);
    for (int i = 0; i < EMITTERS; i++) {
        int x = rnd() * W, y = rnd() * H;
        for (int v = 0; v < CORNERS; v++) {
            int particle = v / 4, left = x + particle * 7 % 31, bottom = y + particle * 11 % 37;
            batch[v] = (Vertex){.position = {left + (v % 4 % 3 ? 3 : 0), bottom + v % 4 / 2 * 3},
                                .color = {255, 6 * particle, i, 255}};
        }
        glBufferSubData(GL_ARRAY_BUFFER, i * sizeof batch, sizeof batch, batch);
        glDrawArrays(GL_QUADS, i * CORNERS, CORNERS);
    }
}

const Workload data_workloads[] = {
    {"cameras", cameras_setup, cameras, 0},
    {"video", video_setup, video, 0},
    {"emulator", emulator_setup, emulator, 0},
    {"atlases", atlases_setup, atlases, 0},
    {"level", level_setup, level, 0},
    {"terrain", terrain_setup, terrain, 0},
    {"models", models_setup, models, 0},
    {"streaming", streaming_setup, streaming, 0},
    {0},
};
