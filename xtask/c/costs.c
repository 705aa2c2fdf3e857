/* The program behind `cargo xtask bench --costs`.
 * usage: costs pairs COUNT                   gives vertices, for callgrind to count
 *        costs time JOB COUNT                prints the milliseconds that a job takes
 *        costs memory WAY PRIMITIVE COUNT    prints the peak memory for drawing that many vertices twice */
#define GL_GLEXT_PROTOTYPES
#include <GL/glx.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>

/* callgrind counts the instructions inside this function. */
__attribute__((noipa)) void counted_pairs(int count) {
    for (int i = 0; i < count; i++) {
        glColor3f(1, 0, i);
        glVertex3f(0, 0, i);
    }
}

/* Draws that differ in matrix, colour, blending and draw buffer, and overlap more the more there are. */
static void draws(int count) {
    glClear(GL_COLOR_BUFFER_BIT);
    for (int i = 0; i < count; i++) {
        glDrawBuffer(i % 5 ? GL_BACK : GL_FRONT);
        (i % 3 ? glEnable : glDisable)(GL_BLEND);
        glLoadIdentity();
        glTranslatef(i * 37 % 199 / 100.f - 1, i * 59 % 197 / 100.f - 1, 0);
        glColor3ub(i, i * 3, i * 7);
        glRectf(0, 0, .02, .02);
    }
    glFinish();
}

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + t.tv_nsec * 1e-9;
}

typedef struct {
    float position[3];
    GLubyte color[4];
} Vertex;

/* Neighbours make small primitives. A few in a hundred are in view, so that rasterising does not take all the time. */
static Vertex vertex(int i) {
    int cell = i / 3 % 1000000;
    return (Vertex){{cell % 1000 * .012f - 6 + (i % 3 == 1) * .006f, cell / 1000 * .012f - 1 + (i % 3 == 2) * .006f, 0},
                    {i, i >> 8, 200, 255}};
}

static void give(GLenum primitive, int first, int count) {
    glBegin(primitive);
    for (int i = first; i < first + count; i++) {
        Vertex v = vertex(i);
        glColor4ubv(v.color);
        glVertex3fv(v.position);
    }
    glEnd();
}

static Vertex *array(int first, int count) {
    Vertex *vertices = malloc(count * sizeof *vertices);
    for (int i = 0; i < count; i++) vertices[i] = vertex(first + i);
    return vertices;
}

static void point_at(const Vertex *vertices) {
    glVertexPointer(3, GL_FLOAT, sizeof *vertices, vertices);
    glColorPointer(4, GL_UNSIGNED_BYTE, sizeof *vertices, (void *)((size_t)vertices + sizeof vertices->position));
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
}

static void fill_buffer(GLuint name, int first, int count) {
    Vertex *vertices = array(first, count);
    glBindBuffer(GL_ARRAY_BUFFER, name);
    glBufferData(GL_ARRAY_BUFFER, count * sizeof *vertices, vertices, GL_STATIC_DRAW);
    free(vertices);
    point_at(NULL);
}

static void fill_lists(GLenum primitive, int lists, int each) {
    for (int i = 0; i < lists; i++) {
        glNewList(i + 1, GL_COMPILE);
        give(primitive, i * each, each);
        glEndList();
    }
}

static void call_lists(int lists) {
    for (int i = 0; i < lists; i++) glCallList(i + 1);
}

static void vertices(int count) { give(GL_TRIANGLES, 0, count), glFinish(); }

static void lists(int count) { fill_lists(GL_TRIANGLES, count, 60), call_lists(count), glFinish(); }

static void textures(int count) {
    static GLubyte texels[16 * 16 * 4];
    glEnable(GL_TEXTURE_2D);
    for (int i = 0; i < count; i++) {
        memset(texels, i, sizeof texels);
        glBindTexture(GL_TEXTURE_2D, i + 1);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 16, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        give(GL_TRIANGLES, 6 * i, 6);
    }
    glFinish();
}

static void buffers(int count) {
    for (int i = 0; i < count; i++) fill_buffer(i + 1, 150 * i, 150), glDrawArrays(GL_TRIANGLES, 0, 150);
    glFinish();
}

static void delete_lists(int count) { glDeleteLists(1, count); }

static void delete_textures(int count) {
    for (GLuint name = 1; name <= (GLuint)count; name++) glDeleteTextures(1, &name);
}

static void delete_buffers(int count) {
    for (GLuint name = 1; name <= (GLuint)count; name++) glDeleteBuffers(1, &name);
}

static const struct {
    const char *name;
    void (*before)(int), (*timed)(int), (*after)(int);
} jobs[] = {
    {"draws", NULL, draws, NULL},
    {"vertices", NULL, vertices, NULL},
    {"lists", NULL, lists, delete_lists},
    {"textures", NULL, textures, delete_textures},
    {"buffers", NULL, buffers, delete_buffers},
    {"delete-lists", lists, delete_lists, NULL},
    {"delete-textures", textures, delete_textures, NULL},
    {"delete-buffers", buffers, delete_buffers, NULL},
};

/* The first turn builds pipelines and does not count. A clear ends each, so that work put off until then is in it. */
static int time_job(const char *name, int count) {
    size_t j = 0;
    while (strcmp(jobs[j].name, name))
        if (++j == sizeof jobs / sizeof *jobs) return 2;
    glBlendFunc(GL_ONE, GL_ONE);
    double total = 0, began = 0;
    int turns = -1;
    while (turns < 1 || now() - began < 1) {
        if (jobs[j].before) jobs[j].before(count);
        double start = now();
        jobs[j].timed(count);
        glClear(GL_COLOR_BUFFER_BIT);
        glFinish();
        if (turns++ < 0)
            began = now();
        else
            total += now() - start;
        if (jobs[j].after) jobs[j].after(count), glFinish();
    }
    printf("ms %.3f\n", total / turns * 1e3);
    return 0;
}

static int measure_memory(const char *way, const char *shape, int count) {
    enum { SMALL_LIST = 600 };
    GLenum primitive = !strcmp(shape, "points") ? GL_POINTS : !strcmp(shape, "lines") ? GL_LINES : GL_TRIANGLES;
    int immediate = !strcmp(way, "immediate");
    int lists = !strcmp(way, "one-list") ? 1 : !strcmp(way, "many-lists") ? count / SMALL_LIST : 0;
    if (lists)
        fill_lists(primitive, lists, count / lists);
    else if (!strcmp(way, "client-array"))
        point_at(array(0, count));
    else if (!strcmp(way, "buffer"))
        fill_buffer(1, 0, count);
    else if (!immediate)
        return 2;
    for (int frame = 0; frame < 2; frame++) {
        glClear(GL_COLOR_BUFFER_BIT);
        lists ? call_lists(lists) : immediate ? give(primitive, 0, count) : glDrawArrays(primitive, 0, count);
        glFinish();
    }
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    printf("KiB %ld\n", usage.ru_maxrss);
    return 0;
}

int main(int argc, char **argv) {
    Display *display = argc >= 3 ? XOpenDisplay(NULL) : NULL;
    if (!display) return 2;
    int count = atoi(argv[argc - 1]), wanted[] = {GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_DOUBLEBUFFER, True, None};
    GLXFBConfig config = *glXChooseFBConfig(display, DefaultScreen(display), wanted, &(int){0});
    GLXPbuffer pbuffer = glXCreatePbuffer(display, config, (int[]){GLX_PBUFFER_WIDTH, 640, GLX_PBUFFER_HEIGHT, 480, 0});
    glXMakeCurrent(display, pbuffer, glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True));

    int status = 0;
    if (!strcmp(argv[1], "time")) {
        status = time_job(argv[2], count);
    } else if (!strcmp(argv[1], "memory")) {
        status = measure_memory(argv[2], argv[3], count);
    } else {
        /* The first primitive lets the driver settle on a vertex format and find room. */
        glBegin(GL_POINTS);
        for (int i = 0; i < count; i++) glColor3f(1, 0, i), glVertex3f(0, 0, i);
        glEnd();
        glBegin(GL_POINTS);
        counted_pairs(count);
        glEnd();
    }
    return status || glGetError() != GL_NO_ERROR;
}
