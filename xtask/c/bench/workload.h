/* What the workloads of `cargo xtask bench` share. A frame starts cleared, with one unit to a pixel, and must draw the
 * same picture whenever `seed` is the same. */
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <math.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { W = 640, H = 480 };

/* One whose name begins with "start" is timed from opening the display to the first pixels read. */
typedef struct {
    const char *name;
    void (*setup)(void), (*frame)(void);
    int stencil_bits;
} Workload;

/* Each ends with an empty row. */
extern const Workload typical_workloads[], state_workloads[], data_workloads[], device_workloads[], period_workloads[];

/* What a workload reads into `pixels` is checked too, and so are four attachments of `framebuffer` if it makes one. */
extern GLubyte pixels[W * H * 4];
extern GLuint framebuffer;
extern unsigned seed;

static inline float rnd(void) { return ((seed = seed * 1664525u + 1013904223u) >> 8) / 16777216.f; }

static inline void random_color(float alpha) {
    float r = rnd(), g = rnd(), b = rnd();
    glColor4f(r, g, b, alpha);
}

static inline void quad(int x, int y, int width, int height) {
    glBegin(GL_QUADS);
    glTexCoord2f(0, 0);
    glVertex2i(x, y);
    glTexCoord2f(1, 0);
    glVertex2i(x + width, y);
    glTexCoord2f(1, 1);
    glVertex2i(x + width, y + height);
    glTexCoord2f(0, 1);
    glVertex2i(x, y + height);
    glEnd();
}

typedef struct {
    int x, y;
} Corner;

static inline Corner random_quad(int size) {
    int x = rnd() * (W - size), y = rnd() * (H - size);
    quad(x, y, size, size);
    return (Corner){x, y};
}

typedef struct {
    float position[3], normal[3], texture[2], lightmap[2];
    GLubyte color[4];
} Vertex;

/* A grid of `n` by `n` cells, two triangles to each. */
typedef struct {
    Vertex *vertices;
    GLuint *indices;
    int vertex_count, index_count;
} Mesh;

/* A torus of radius 1, or rolling ground from -1 to 1. */
Mesh torus(int n);
Mesh ground(int n);
/* Points the position, normal and texture arrays at `vertices`, which is NULL for a buffer object. */
void point_at(const Vertex *vertices);
/* Copies a mesh into new buffer objects, and leaves them bound. */
void to_buffers(Mesh mesh, GLuint buffers[2]);
/* A list of quad strips. */
GLuint sphere(float radius, int n);
/* A solid cube from -1 to 1, in immediate mode. */
void cube(void);

/* One light, colours for materials, and the depth test. */
void light(void);
/* Loads a matrix that puts a model at a pixel, turned by `angle` degrees about a slanted axis. */
void place(float x, float y, float size, float angle);
/* A new, bound texture of smooth waves. It has mipmaps if `filter` uses them. */
GLuint wavy_texture(int size, GLenum format, GLenum filter);
/* A linked program, in use. `vertex` may be NULL. */
GLuint use_shaders(const char *vertex, const char *fragment);
