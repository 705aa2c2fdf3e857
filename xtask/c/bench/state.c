/* Workloads that cost the CPU because little is drawn between changes of state. */
#include "workload.h"

static GLuint ball, textures[8];

static void lit_balls_setup(void) {
    light();
    glEnable(GL_NORMALIZE);
    ball = sphere(1, 4);
}

/* Occlusion culling: behind a few walls, each object's box is tested, and then those that showed are drawn. */
static void culling(void) {
    enum { OBJECTS = 400 };
    glLoadIdentity();
    glTranslatef(0, 0, 100);
    for (int i = 0; i < 6; i++) random_color(1), random_quad(150);
    float places[OBJECTS][2];
    glColorMask(0, 0, 0, 0);
    glDepthMask(0);
    for (int i = 0; i < OBJECTS; i++) {
        places[i][0] = rnd() * W, places[i][1] = rnd() * H;
        place(places[i][0], places[i][1], 7, 0);
        glBeginQuery(GL_SAMPLES_PASSED, i + 1);
        cube();
        glEndQuery(GL_SAMPLES_PASSED);
    }
    glColorMask(1, 1, 1, 1);
    glDepthMask(1);
    for (int i = 0; i < OBJECTS; i++) {
        GLuint samples;
        glGetQueryObjectuiv(i + 1, GL_QUERY_RESULT, &samples);
        random_color(1);
        place(places[i][0], places[i][1], 7, i);
        if (samples) glCallList(ball);
    }
}

/* Lens flares: each lamp's glow is as bright as the lamp was visible a frame ago, so that nothing need wait. */
static void flares(void) {
    enum { LAMPS = 200 };
    static GLuint frame;
    GLuint these = 1 + frame % 2 * LAMPS, last = 1 + (frame + 1) % 2 * LAMPS;
    glEnable(GL_DEPTH_TEST);
    glColor3f(.2, .3, .4);
    for (int i = 0; i < 5; i++) quad(20 + 125 * i, 40, 62, 400);
    glBlendFunc(GL_ONE, GL_ONE);
    for (int i = 0; i < LAMPS; i++) {
        int x = 10 + i % 20 * 31, y = 15 + i / 20 * 46;
        glBeginQuery(GL_SAMPLES_PASSED, these + i);
        random_color(1);
        quad(x, y, 8, 8);
        glEndQuery(GL_SAMPLES_PASSED);
    }
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    for (int i = 0; frame && i < LAMPS; i++) {
        GLuint samples;
        glGetQueryObjectuiv(last + i, GL_QUERY_RESULT, &samples);
        glColor3f(samples / 100.f, samples / 128.f, .1);
        quad(4 + i % 20 * 31, 9 + i / 20 * 46, 20, 20);
    }
    glDisable(GL_BLEND);
    frame++;
}

/* A toolkit that clears each widget's background, and then draws on it. */
static void widgets(void) {
    glEnable(GL_SCISSOR_TEST);
    for (int i = 0; i < 400; i++) {
        int x = i % 16 * 40, y = i / 16 * 19;
        float shade = rnd();
        glScissor(x + 1, y + 1, 38, 17);
        glClearColor(shade, .5, 1 - shade, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        random_color(1);
        quad(x + 4, y + 6, 50 * rnd(), 6);
    }
    glClearColor(0, 0, 0, 0);
    glDisable(GL_SCISSOR_TEST);
}

/* A browser of models: each has its own viewport, with its depth and stencil cleared, and some their colour too. */
static void thumbnails(void) {
    glEnable(GL_SCISSOR_TEST);
    glClearColor(.2, .2, .3, 1);
    for (int i = 0; i < 192; i++) {
        glViewport(i % 16 * 40, i / 16 * 40, 40, 40);
        glScissor(i % 16 * 40, i / 16 * 40, 39, 39);
        glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | (i % 3 ? GL_COLOR_BUFFER_BIT : 0));
        random_color(1);
        place(W / 2, H / 2, 130, 360 * rnd());
        i % 2 ? cube() : glCallList(ball);
    }
    glClearColor(0, 0, 0, 0);
    glDisable(GL_SCISSOR_TEST);
}

static void scene_setup(void) {
    lit_balls_setup();
    for (int i = 0; i < 8; i++) textures[i] = wavy_texture(16, GL_RGBA, GL_LINEAR);
}

/* A scene graph whose nodes save and restore the state that they change. */
static void attributes(void) {
    static const GLbitfield masks[] = {
        GL_ALL_ATTRIB_BITS,
        GL_ENABLE_BIT | GL_CURRENT_BIT | GL_LIGHTING_BIT,
        GL_ENABLE_BIT | GL_CURRENT_BIT | GL_TEXTURE_BIT,
        GL_COLOR_BUFFER_BIT | GL_CURRENT_BIT | GL_DEPTH_BUFFER_BIT | GL_LIGHTING_BIT,
    };
    for (int i = 0; i < 1200; i++) {
        float x = rnd() * W, y = rnd() * H;
        glPushAttrib(masks[i % 4]);
        place(x, y, 5, i % 4 == 2 ? 0 : i);
        random_color(.6);
        if (i % 4 == 0) {
            glShadeModel(GL_FLAT);
            glEnable(GL_CULL_FACE);
            glCallList(ball);
        } else if (i % 4 == 1) {
            glMaterialfv(GL_FRONT, GL_EMISSION, (float[]){.3, .1, 0, 1});
            cube();
        } else if (i % 4 == 2) {
            glDisable(GL_LIGHTING);
            glEnable(GL_TEXTURE_2D);
            glBindTexture(GL_TEXTURE_2D, textures[i / 4 % 8]);
            quad(-1, -1, 2, 2);
        } else {
            glEnable(GL_BLEND);
            glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
            glDepthMask(0);
            cube();
        }
        glPopAttrib();
    }
}

/* A chart whose every mark guards against changes of state, though it hardly makes any. */
static void marks(void) {
    for (int i = 0; i < 3000; i++) {
        glPushAttrib(i % 8 ? GL_CURRENT_BIT | GL_ENABLE_BIT | GL_LINE_BIT | GL_POLYGON_BIT : GL_ALL_ATTRIB_BITS);
        glDisable(GL_LIGHTING);
        glDisable(GL_TEXTURE_2D);
        random_color(1);
        random_quad(4);
        glPopAttrib();
    }
}

/* A game that gives each object its own material, and the one to three lamps that are nearest to it. */
static void lights(void) {
    glDisable(GL_COLOR_MATERIAL);
    for (int i = 0; i < 1000; i++) {
        float x = rnd() * W, y = rnd() * H;
        glLoadIdentity();
        for (int lamp = 0; lamp < 3; lamp++) {
            (lamp <= i % 3 ? glEnable : glDisable)(GL_LIGHT0 + lamp);
            if (lamp > i % 3) continue;
            float position[] = {x + 60 * (lamp - 1), y + 40, 40 + 40 * rnd(), 1}, color[] = {.9, rnd(), .3 * lamp, 1};
            glLightfv(GL_LIGHT0 + lamp, GL_POSITION, position);
            glLightfv(GL_LIGHT0 + lamp, GL_DIFFUSE, color);
            glLightf(GL_LIGHT0 + lamp, GL_LINEAR_ATTENUATION, .004 * rnd());
        }
        glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, (float[]){rnd(), .8, .6, 1});
        glMaterialfv(GL_FRONT, GL_SPECULAR, (float[]){.4, .4, .4, 1});
        glMaterialf(GL_FRONT, GL_SHININESS, 10 + i % 40);
        place(x, y, 6, i);
        i % 2 ? cube() : glCallList(ball);
    }
}

/* The first frame of a game: 96 materials, no two with the same state. */
static void start_states(void) {
    static const GLenum modes[] = {GL_MODULATE, GL_REPLACE, GL_DECAL, GL_ADD};
    static const GLenum factors[][2] = {
        {GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA}, {GL_ONE, GL_ONE}, {GL_SRC_COLOR, GL_ONE}};
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogf(GL_FOG_END, 200);
    glAlphaFunc(GL_GREATER, .3);
    for (int i = 0; i < 96; i++) {
        (i % 6 ? glEnable : glDisable)(GL_TEXTURE_2D);
        glBindTexture(GL_TEXTURE_2D, textures[i % 8]);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, modes[i % 4]);
        (i & 4 ? glEnable : glDisable)(GL_LIGHTING);
        (i & 8 ? glEnable : glDisable)(GL_FOG);
        (i & 16 ? glEnable : glDisable)(GL_ALPHA_TEST);
        (i >= 32 ? glEnable : glDisable)(GL_BLEND);
        glBlendFunc(factors[i % 3][0], factors[i % 3][1]);
        glDepthMask(i < 64);
        glDepthFunc(i % 5 ? GL_LEQUAL : GL_LESS);
        random_color(.8);
        glLoadIdentity();
        glTranslatef(0, 0, -i);
        quad(i % 12 * 53, i / 12 * 60, 48, 54);
    }
    glDepthMask(1);
}

/* A drawing program: outlines, handles and a cross-hair are inverted over the page, and cross each other. */
static void rubber_bands(void) {
    glColor3f(.9, .9, .8);
    quad(20, 20, W - 40, H - 40);
    glEnable(GL_COLOR_LOGIC_OP);
    for (int i = 0; i < 120; i++) {
        int x = rnd() * (W - 100), y = rnd() * (H - 100), width = 10 + rnd() * 80, height = 10 + rnd() * 80;
        glLogicOp(GL_XOR);
        glColor3ub(255, i * 2, 128);
        glBegin(GL_LINE_LOOP);
        for (int c = 0; c < 4; c++) glVertex2f(x + .5 + (c % 3 ? width : 0), y + .5 + c / 2 * height);
        glEnd();
        glLogicOp(GL_INVERT);
        for (int c = 0; c < 4; c++) quad(x - 2 + c % 2 * width, y - 2 + c / 2 * height, 5, 5);
    }
    quad(0, rnd() * H, W, 1);
    quad(rnd() * W, 0, 1, H);
    glDisable(GL_COLOR_LOGIC_OP);
}

/* Sprites as raster hardware drew them: AND with a mask, then OR with the colours. */
static void masks(void) {
    glColor3f(.3, .6, .9);
    quad(0, 0, W, H);
    glEnable(GL_COLOR_LOGIC_OP);
    for (int i = 0; i < 150; i++) {
        int x = rnd() * (W - 24), y = rnd() * (H - 24);
        glLogicOp(GL_AND);
        glColor3ub(0x0f, 0x33, 0x55);
        quad(x, y, 24, 24);
        glLogicOp(GL_OR);
        glColor3ub(i * 16, i * 4, i * 32);
        quad(x + 2, y + 2, 20, 20);
    }
    glDisable(GL_COLOR_LOGIC_OP);
}

/* A kaleidoscope of long inverted lines, each of which crosses most of the others. */
static void moire(void) {
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    for (int i = 0; i < 150; i++) {
        int x = rnd() * (W - 2), y = rnd() * (H - 2);
        glColor3ub(i * 5, 255 - i, i * 31);
        i % 2 ? quad(x, 0, 2, H) : quad(0, y, W, 2);
    }
    glDisable(GL_COLOR_LOGIC_OP);
}

static struct {
    GLuint name;
    GLint model, tint, lamp;
} programs[6];
static struct {
    GLuint buffers[2];
    int index_count;
} props[4];

static void materials_setup(void) {
    const char *vertex = "uniform mat4 model; varying vec3 normal; varying vec2 place; void main() {"
                         "gl_Position = gl_ProjectionMatrix * (model * gl_Vertex); place = gl_MultiTexCoord0.st;"
                         "normal = (model * vec4(gl_Normal, 0.0)).xyz; }";
    const char *colors[] = {"tint * lit",
                            "tint * texel * lit",
                            "mix(tint, texel, lit)",
                            "tint * lit * lit + 0.1",
                            "texel + 0.2 * lit * tint",
                            "sqrt(tint * texel) * lit"};
    for (int i = 0; i < 6; i++) {
        char fragment[400];
        sprintf(fragment,
                "uniform vec4 tint; uniform vec3 lamp; uniform sampler2D skin; varying vec3 normal; varying vec2 place;"
                "void main() { float lit = max(dot(normalize(normal), lamp), 0.2); vec4 texel = texture2D(skin, place);"
                "gl_FragColor = %s; }",
                colors[i]);
        GLuint name = programs[i].name = use_shaders(vertex, fragment);
        programs[i].model = glGetUniformLocation(name, "model");
        programs[i].tint = glGetUniformLocation(name, "tint");
        programs[i].lamp = glGetUniformLocation(name, "lamp");
    }
    for (int i = 0; i < 8; i++) textures[i] = wavy_texture(16, GL_RGB, GL_LINEAR);
    for (int i = 0; i < 4; i++) {
        Mesh mesh = torus(3 + i);
        to_buffers(mesh, props[i].buffers);
        props[i].index_count = mesh.index_count;
    }
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
}

/* An engine of 2006: objects in buffers, loosely sorted by program, each with its own uniforms and texture. */
static void materials(void) {
    for (int i = 0; i < 1500; i++) {
        int p = i / 25 % 6, prop = i / 3 % 4;
        if (i % 25 == 0) glUseProgram(programs[p].name), glUniform3f(programs[p].lamp, 0, .6, .8);
        float x = rnd() * W, y = rnd() * H, c = 8 * cosf(i), s = 8 * sinf(i);
        glUniformMatrix4fv(programs[p].model, 1, GL_FALSE, (float[]){c, 0, s, 0, 0, 8, 0, 0, -s, 0, c, 0, x, y, 0, 1});
        glUniform4f(programs[p].tint, rnd(), .7, .5, 1);
        glBindTexture(GL_TEXTURE_2D, textures[i / 2 % 8]);
        glBindBuffer(GL_ARRAY_BUFFER, props[prop].buffers[0]);
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, props[prop].buffers[1]);
        point_at(NULL);
        glDrawElements(GL_TRIANGLES, props[prop].index_count, GL_UNSIGNED_INT, NULL);
    }
}

static GLint sprite_box, sprite_tint;

static void sprites_setup(void) {
    GLuint program =
        use_shaders("attribute vec2 corner; uniform vec4 box; varying vec2 place; void main() { place = corner;"
                    "gl_Position = gl_ProjectionMatrix * vec4(box.xy + corner * box.zw, 0.0, 1.0); }",
                    "uniform vec4 tint; uniform sampler2D sheet; varying vec2 place;"
                    "void main() { gl_FragColor = tint * texture2D(sheet, place); }");
    sprite_box = glGetUniformLocation(program, "box");
    sprite_tint = glGetUniformLocation(program, "tint");
    for (int i = 0; i < 8; i++) textures[i] = wavy_texture(16, GL_RGBA, GL_LINEAR);
    static const float corners[] = {0, 0, 1, 0, 0, 1, 1, 1};
    GLint corner = glGetAttribLocation(program, "corner");
    glVertexAttribPointer(corner, 2, GL_FLOAT, GL_FALSE, 0, corners);
    glEnableVertexAttribArray(corner);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

/* A 2D engine that does not batch, and asks for errors after each draw. */
static void sprites(void) {
    for (int i = 0; i < 3000; i++) {
        int x = rnd() * W, y = rnd() * H;
        if (i % 10 == 0) glBindTexture(GL_TEXTURE_2D, textures[i / 10 % 8]);
        glUniform4f(sprite_box, x, y, 10, 12);
        glUniform4f(sprite_tint, 1, rnd(), .8, 1);
        glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
        if (glGetError()) exit(1);
    }
}

const Workload state_workloads[] = {
    {"culling", lit_balls_setup, culling, 0},
    {"flares", NULL, flares, 0},
    {"widgets", NULL, widgets, 0},
    {"thumbnails", lit_balls_setup, thumbnails, 8},
    {"attributes", scene_setup, attributes, 0},
    {"marks", NULL, marks, 0},
    {"lights", lit_balls_setup, lights, 0},
    {"start-states", scene_setup, start_states, 0},
    {"rubber-bands", NULL, rubber_bands, 0},
    {"masks", NULL, masks, 0},
    {"moire", NULL, moire, 0},
    {"materials", materials_setup, materials, 0},
    {"sprites", sprites_setup, sprites, 0},
    {0},
};
