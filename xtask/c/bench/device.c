/* Workloads of few calls, whose cost is in how the device is asked to draw them. */
#include "workload.h"

static Mesh mesh;
static GLuint list, buffers[2], textures[12];

static void draw_mesh(void) { glDrawElements(GL_TRIANGLES, mesh.index_count, GL_UNSIGNED_INT, NULL); }

static void mesh_in_buffers(Mesh new) {
    to_buffers(mesh = new, buffers);
    point_at(NULL);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_NORMALIZE);
}

static void wireframe_setup(void) {
    mesh_in_buffers(torus(72));
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glColor3f(.4, 1, .6);
}

/* A model that fills the window, turning. */
static void model(void) {
    place(W / 2, H / 2, 230, 30 + 20 * rnd());
    draw_mesh();
}

static void outlines_setup(void) {
    mesh = ground(64);
    list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    glBegin(GL_QUADS);
    for (int cell = 0; cell < mesh.index_count; cell += 6)
        for (int corner = 0; corner < 4; corner++) {
            const Vertex *vertex = &mesh.vertices[mesh.indices[cell + (corner < 3 ? corner : 5)]];
            glNormal3fv(vertex->normal);
            glVertex3fv(vertex->position);
        }
    glEnd();
    glEndList();
    light();
    glEnable(GL_NORMALIZE);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(1, 1);
}

/* A finite-element viewer: shaded cells, and then their edges on top. */
static void outlines(void) {
    place(W / 2, H / 2, 260, -30 - 10 * rnd());
    glEnable(GL_LIGHTING);
    glColor3f(.9, .7, .4);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    glCallList(list);
    glDisable(GL_LIGHTING);
    glColor3f(.1, .1, .4);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glCallList(list);
}

enum { TRACES = 12, SAMPLES = 3000 };
static float traces[TRACES][SAMPLES][2];

static void plot_setup(void) {
    for (int t = 0; t < TRACES; t++)
        for (int i = 0; i < SAMPLES; i++) {
            traces[t][i][0] = (float)i * W / SAMPLES;
            traces[t][i][1] = 20 + 40 * t + 12 * sinf(i * .01f * (t + 1)) + 6 * rnd();
        }
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, traces);
}

/* An oscilloscope: a grid, and long strips of short segments from a client array. */
static void plot(void) {
    glColor3f(.3, .3, .3);
    glBegin(GL_LINES);
    for (int i = 0; i < 40; i++) {
        glVertex2f(16 * i + .5, 0), glVertex2f(16 * i + .5, H);
        glVertex2f(0, 12 * i + .5), glVertex2f(W, 12 * i + .5);
    }
    glEnd();
    for (int t = 0; t < TRACES; t++) random_color(1), glDrawArrays(GL_LINE_STRIP, t * SAMPLES, SAMPLES);
}

static void cloud_setup(void) {
    mesh_in_buffers(torus(400));
    glColorPointer(4, GL_UNSIGNED_BYTE, sizeof(Vertex), (void *)offsetof(Vertex, color));
    glEnableClientState(GL_COLOR_ARRAY);
    glDisableClientState(GL_NORMAL_ARRAY);
    glDisableClientState(GL_TEXTURE_COORD_ARRAY);
}

/* A laser scan, with a selection in larger points. */
static void cloud(void) {
    place(W / 2, H / 2, 230, 30 + 20 * rnd());
    glPointSize(3);
    glDrawArrays(GL_POINTS, 0, 8000);
    glPointSize(1);
    glDrawArrays(GL_POINTS, 8000, mesh.vertex_count - 8000);
}

/* A CAD part: both sides lit by three lights, with highlights. */
static void shaded_setup(void) {
    mesh_in_buffers(torus(160));
    light();
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
    for (int i = 1; i < 3; i++) {
        glEnable(GL_LIGHT0 + i);
        glLightfv(GL_LIGHT0 + i, GL_POSITION, (float[]){i == 1 ? 0 : W, H, 300, 1});
        glLightfv(GL_LIGHT0 + i, GL_DIFFUSE, (float[]){.3, .2 * i, .2, 1});
        glLightfv(GL_LIGHT0 + i, GL_SPECULAR, (float[]){.5, .5, .5, 1});
    }
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, (float[]){.6, .6, .6, 1});
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 30);
    glColor3f(.5, .55, .7);
}

/* The same lit for each pixel, with a texture. */
static void phong_setup(void) {
    mesh_in_buffers(torus(120));
    wavy_texture(256, GL_RGB, GL_LINEAR_MIPMAP_LINEAR);
    glEnable(GL_CULL_FACE);
    use_shaders("varying vec3 normal, eye; void main() { gl_Position = ftransform();"
                "gl_TexCoord[0] = gl_MultiTexCoord0; normal = gl_NormalMatrix * gl_Normal;"
                "eye = (gl_ModelViewMatrix * gl_Vertex).xyz; }",
                "uniform sampler2D skin; varying vec3 normal, eye; void main() { vec3 n = normalize(normal);"
                "vec3 l = normalize(vec3(100.0, 400.0, 500.0) - eye), h = normalize(l + vec3(0.0, 0.0, 1.0));"
                "gl_FragColor = texture2D(skin, gl_TexCoord[0].st) * gl_LightSource[0].diffuse * max(dot(n, l), 0.1)"
                "+ 0.5 * pow(max(dot(n, h), 0.0), 40.0); }");
}

static void clamp_setup(void) {
    for (int i = 0; i < 12; i++) {
        textures[i] = wavy_texture(128, i < 6 ? GL_RGB : GL_RGBA, i % 2 ? GL_LINEAR : GL_LINEAR_MIPMAP_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP);
    }
    glEnable(GL_TEXTURE_2D);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

/* A backdrop of tiles and blended sprites, all with the wrap mode that OpenGL 1.1 had for them. */
static void clamp(void) {
    glDisable(GL_BLEND);
    for (int i = 0; i < 12; i++) {
        glBindTexture(GL_TEXTURE_2D, textures[i % 6]);
        quad(i % 4 * 160, i / 4 * 160, 160, 160);
    }
    glEnable(GL_BLEND);
    for (int i = 0; i < 60; i++) {
        glBindTexture(GL_TEXTURE_2D, textures[6 + i / 10]);
        random_quad(i % 2 ? 64 : 128);
    }
}

const Workload device_workloads[] = {
    {"wireframe", wireframe_setup, model, 0},
    {"outlines", outlines_setup, outlines, 0},
    {"plot", plot_setup, plot, 0},
    {"cloud", cloud_setup, cloud, 0},
    {"shaded", shaded_setup, model, 0},
    {"phong", phong_setup, model, 0},
    {"clamp", clamp_setup, clamp, 0},
    {0},
};
