/* The models, textures and programs that several workloads use. */
#include "workload.h"

static Mesh grid(int n, void (*shape)(Vertex *, float u, float v)) {
    Mesh mesh = {calloc((n + 1) * (n + 1), sizeof(Vertex)), malloc(6 * n * n * sizeof(GLuint)), 0, 0};
    for (int row = 0; row <= n; row++)
        for (int column = 0; column <= n; column++) {
            float u = (float)column / n, v = (float)row / n;
            int at = mesh.vertex_count++, corners[] = {0, 1, n + 2, 0, n + 2, n + 1};
            mesh.vertices[at] =
                (Vertex){.texture = {2 * u, 2 * v}, .lightmap = {u, v}, .color = {255 * u, 255 * v, 200, 255}};
            shape(&mesh.vertices[at], u, v);
            for (int i = 0; row < n && column < n && i < 6; i++) mesh.indices[mesh.index_count++] = at + corners[i];
        }
    return mesh;
}

static void on_torus(Vertex *vertex, float u, float v) {
    float a = 2 * M_PI * u, b = 2 * M_PI * v, reach = .7 + .3 * cosf(b);
    memcpy(vertex->position, (float[]){reach * cosf(a), reach * sinf(a), .3 * sinf(b)}, sizeof vertex->position);
    memcpy(vertex->normal, (float[]){cosf(b) * cosf(a), cosf(b) * sinf(a), sinf(b)}, sizeof vertex->normal);
}

static void on_ground(Vertex *vertex, float u, float v) {
    float height = .1 * sinf(9 * u) * cosf(7 * v);
    memcpy(vertex->position, (float[]){2 * u - 1, 2 * v - 1, height}, sizeof vertex->position);
    memcpy(vertex->normal, (float[]){-.45 * cosf(9 * u) * cosf(7 * v), .35 * sinf(9 * u) * sinf(7 * v), 1},
           sizeof vertex->normal);
}

Mesh torus(int n) { return grid(n, on_torus); }
Mesh ground(int n) { return grid(n, on_ground); }

void point_at(const Vertex *vertices) {
    size_t base = (size_t)vertices;
    glVertexPointer(3, GL_FLOAT, sizeof(Vertex), (void *)(base + offsetof(Vertex, position)));
    glNormalPointer(GL_FLOAT, sizeof(Vertex), (void *)(base + offsetof(Vertex, normal)));
    glTexCoordPointer(2, GL_FLOAT, sizeof(Vertex), (void *)(base + offsetof(Vertex, texture)));
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_NORMAL_ARRAY);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
}

void to_buffers(Mesh mesh, GLuint buffers[2]) {
    glGenBuffers(2, buffers);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBufferData(GL_ARRAY_BUFFER, mesh.vertex_count * sizeof(Vertex), mesh.vertices, GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, mesh.index_count * sizeof(GLuint), mesh.indices, GL_STATIC_DRAW);
}

GLuint sphere(float radius, int n) {
    GLuint name = glGenLists(1);
    glNewList(name, GL_COMPILE);
    for (int i = 0; i < n; i++) {
        glBegin(GL_QUAD_STRIP);
        for (int j = 0; j <= 2 * n; j++)
            for (int k = 0; k < 2; k++) {
                float a = M_PI * (i + k) / n, b = M_PI * j / n;
                float x = sinf(a) * cosf(b), y = cosf(a), z = sinf(a) * sinf(b);
                glNormal3f(x, y, z);
                glVertex3f(radius * x, radius * y, radius * z);
            }
        glEnd();
    }
    glEndList();
    return name;
}

void cube(void) {
    glBegin(GL_QUADS);
    for (int face = 0; face < 6; face++) {
        int axis = face % 3;
        float side = face < 3 ? 1 : -1, normal[3] = {0};
        normal[axis] = side;
        glNormal3fv(normal);
        for (int corner = 0; corner < 4; corner++) {
            float position[3];
            position[axis] = side;
            position[(axis + 1) % 3] = corner % 3 ? side : -side;
            position[(axis + 2) % 3] = corner < 2 ? -1 : 1;
            glVertex3fv(position);
        }
    }
    glEnd();
}

void light(void) {
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_DEPTH_TEST);
}

void place(float x, float y, float size, float angle) {
    glLoadIdentity();
    glTranslatef(x, y, 0);
    glRotatef(angle, 1, .6, .2);
    glScalef(size, size, size);
}

GLuint wavy_texture(int size, GLenum format, GLenum filter) {
    GLubyte *texels = malloc(4 * size * size);
    for (int channel = 0; channel < 4; channel++) {
        float phase = 6 * rnd(), step = 2 * M_PI / size;
        for (int i = 0; i < size * size; i++)
            texels[4 * i + channel] = 160 + 90 * sinf(phase + i % size * step) * cosf(phase + i / size * step);
    }
    GLuint name;
    glGenTextures(1, &name);
    glBindTexture(GL_TEXTURE_2D, name);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, filter != GL_NEAREST && filter != GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, format, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    free(texels);
    return name;
}

static void attach(GLuint program, GLenum stage, const char *source) {
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

GLuint use_shaders(const char *vertex, const char *fragment) {
    GLuint program = glCreateProgram();
    if (vertex) attach(program, GL_VERTEX_SHADER, vertex);
    attach(program, GL_FRAGMENT_SHADER, fragment);
    glLinkProgram(program);
    glUseProgram(program);
    return program;
}
