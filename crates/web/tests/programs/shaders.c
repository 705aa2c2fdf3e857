/* Every kind of shader that relicgl writes must also pass the browser's compiler, and give the same pixels. */
#include "check.h"

enum { SIDE = 16, MIDDLE = 8 };

static void fill(void) { glRectf(-1, -1, 1, 1); }

static GLuint texture(GLenum target, const unsigned char color[4]) {
    GLuint name;
    glGenTextures(1, &name);
    glBindTexture(target, name);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    if (target == GL_TEXTURE_1D)
        glTexImage1D(target, 0, GL_RGBA, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, color);
    else if (target == GL_TEXTURE_3D)
        glTexImage3D(target, 0, GL_RGBA, 1, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, color);
    else
        for (int face = 0; face < (target == GL_TEXTURE_CUBE_MAP ? 6 : 1); face++)
            glTexImage2D(target == GL_TEXTURE_CUBE_MAP ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : target, 0, GL_RGBA, 1,
                         1, 0, GL_RGBA, GL_UNSIGNED_BYTE, color);
    return name;
}

static GLuint use_program(const char *vertex, const char *fragment) {
    GLuint program = glCreateProgram();
    for (int stage = 0; stage < 2; stage++) {
        GLuint shader = glCreateShader(stage ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 1, stage ? &fragment : &vertex, NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    glUseProgram(program);
    return program;
}

static const char PASS[] = "varying vec2 at; void main() { at = gl_Vertex.xy; gl_Position = ftransform(); }";

static void glsl_samples_in_a_branch_and_writes_two_buffers(void) {
    texture(GL_TEXTURE_2D, (unsigned char[]){0, 200, 0, 255});
    GLuint program = use_program(PASS, "uniform sampler2D image; uniform int count; varying vec2 at;\n"
                                       "void main() {\n"
                                       "    vec4 sum = vec4(0.0);\n"
                                       "    if (at.x > 0.0) sum = texture2D(image, at);\n"
                                       "    for (int i = 0; i < count; i++) sum.b += 0.2;\n"
                                       "    if (at.y > 0.5) discard;\n"
                                       "    gl_FragData[0] = sum; gl_FragData[1] = sum.bgra;\n"
                                       "}");
    glUniform1i(glGetUniformLocation(program, "count"), 3);
    glDrawBuffers(2, (GLenum[]){GL_FRONT_LEFT, GL_AUX0});
    fill();
    EXPECT_PIXEL(2, 2, 0x000099);
    EXPECT_PIXEL(12, 2, 0x00c899);
    EXPECT_PIXEL(12, 15, 0);
    glReadBuffer(GL_AUX0);
    EXPECT_PIXEL(12, 2, 0x99c800);
}

/* WGSL refuses these when it can work them out while compiling, and GLSL only leaves their values undefined. */
static void glsl_may_hold_undefined_arithmetic(void) {
    use_program(PASS,
                "varying vec2 at;\n"
                "void main() {\n"
                "    float zero = 0.0; int none = 0; float list[2]; list[0] = at.x; list[1] = at.y;\n"
                "    gl_FragColor = vec4(0.0, 1.0, 0.0, 1.0);\n"
                "    if (at.x > 5.0) gl_FragColor = vec4(1.0 / 0.0, sqrt(-1.0), log(zero), float(int(at.x) / 0));\n"
                "    if (at.x > 6.0) gl_FragColor = vec4(clamp(at.x, 1.0, 0.0), smoothstep(1.0, 1.0, at.x), list[none "
                "+ 2], pow(-1.0, 0.5));\n"
                "    if (at.x > 7.0) gl_FragColor = vec4(normalize(vec2(0.0)), 1e38 * 1e38, asin(2.0) + at.x * "
                "3.40282347e38);\n"
                "}");
    fill();
    EXPECT_PIXEL(MIDDLE, MIDDLE, 0x00ff00);
}

static void assembly_programs_run(void) {
    const char *sources[] = {"!!ARBvp1.0 OPTION ARB_position_invariant; MOV result.color, {1, 0.2, 0, 1}; END",
                             "!!ARBfp1.0 MOV result.color, fragment.color.zyxw; END"};
    for (int stage = 0; stage < 2; stage++) {
        GLenum target = stage ? GL_FRAGMENT_PROGRAM_ARB : GL_VERTEX_PROGRAM_ARB;
        glProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, strlen(sources[stage]), sources[stage]);
        glEnable(target);
    }
    fill();
    EXPECT_PIXEL(MIDDLE, MIDDLE, 0x0033ff);
}

static void every_target_is_sampled(void) {
    const GLenum targets[] = {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_RECTANGLE, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP};
    glTexCoord3f(0.5f, 0.5f, 0.5f);
    for (int index = 0; index < 5; index++) {
        texture(targets[index], (unsigned char[]){50 * index, 0, 255, 255});
        glEnable(targets[index]);
        fill();
        EXPECT_PIXEL(MIDDLE, MIDDLE, 50 * index << 16 | 255);
    }
}

static void borders_are_filtered_in(void) {
    texture(GL_TEXTURE_2D, (unsigned char[]){200, 200, 200, 255});
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    glEnable(GL_TEXTURE_2D);
    glTexCoord2f(0, 0.5f);
    fill();
    EXPECT_PIXEL(MIDDLE, MIDDLE, 0x646464);
}

static void depth_textures_compare(void) {
    texture(GL_TEXTURE_2D, NULL);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, (float[]){0.5f});
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    glEnable(GL_TEXTURE_2D);
    for (int beyond = 0; beyond < 2; beyond++) {
        glTexCoord3f(0.5f, 0.5f, beyond ? 0.7f : 0.3f);
        fill();
        EXPECT_PIXEL(MIDDLE, MIDDLE, beyond ? 0 : 0xffffff);
    }
}

static void lighting_fog_and_clip_planes_combine(void) {
    glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glEnable(GL_FOG), glEnable(GL_CLIP_PLANE0);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
    glClipPlane(GL_CLIP_PLANE0, (double[]){1, 0, 0, 0});
    glFogi(GL_FOG_MODE, GL_LINEAR), glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD), glFogCoordf(0.5f);
    fill();
    /* Half of 0.8 diffuse and 0.04 ambient. */
    EXPECT_PIXEL(12, MIDDLE, 0x6b6b6b);
    EXPECT_PIXEL(2, MIDDLE, 0);
}

static void wide_points_and_stippled_lines_are_drawn(void) {
    glPointSize(6), glEnable(GL_POINT_SMOOTH);
    glBegin(GL_POINTS), glVertex2f(0, 0.5f), glEnd();
    glLineWidth(4), glLineStipple(4, 0x5555), glEnable(GL_LINE_STIPPLE);
    glBegin(GL_LINES), glVertex2f(-1, -0.5f), glVertex2f(1, -0.5f), glEnd();
    EXPECT_PIXEL(9, 12, 0xffffff);
    EXPECT_PIXEL(1, 5, 0xffffff);
    EXPECT_PIXEL(5, 5, 0);
}

static void logic_ops_and_accumulation_read_the_picture(void) {
    glColor3ub(0xf0, 0x0f, 0xcc), fill();
    glEnable(GL_COLOR_LOGIC_OP), glLogicOp(GL_XOR);
    glColor3ub(0xff, 0xff, 0x0c), fill();
    glDisable(GL_COLOR_LOGIC_OP);
    EXPECT_PIXEL(MIDDLE, MIDDLE, 0x0ff0c0);
    glAccum(GL_LOAD, 0.25f), glAccum(GL_ACCUM, 0.25f), glAccum(GL_RETURN, 1);
    EXPECT_PIXEL(MIDDLE, MIDDLE, 0x087860);
}

static void depth_and_stencil_are_written_and_read(void) {
    float depth = 0;
    unsigned char stencil = 0;
    glEnable(GL_DEPTH_TEST), glWindowPos2i(3, 3);
    glDrawPixels(1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, (float[]){0.25f});
    glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, (unsigned char[]){0xa5});
    glReadPixels(3, 3, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    glReadPixels(3, 3, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &stencil);
    CHECK(fabsf(depth - 0.25f) < 1e-4f && stencil == 0xa5, "depth %g, stencil %#x", depth, stencil);
}

static void queries_and_fences_are_waited_for_and_polled(void) {
    for (int polls = 0; polls < 2; polls++) {
        GLuint count = 0, ready = 0;
        glBeginQuery(GL_SAMPLES_PASSED, 1), glRectf(0, 0, 1, 1), glEndQuery(GL_SAMPLES_PASSED);
        while (polls && !ready) glGetQueryObjectuiv(1, GL_QUERY_RESULT_AVAILABLE, &ready);
        glGetQueryObjectuiv(1, GL_QUERY_RESULT, &count);
        CHECK(count == MIDDLE * MIDDLE, "%u samples", count);
    }
    GLsync fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    while (glClientWaitSync(fence, 0, 0) == GL_TIMEOUT_EXPIRED) {
    }
    EXPECT(glClientWaitSync(fence, 0, 0) == GL_ALREADY_SIGNALED);
    glFinish();
}

static void on_message(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text,
                       const void *seen) {
    (void)source, (void)type, (void)severity, (void)length, (void)text;
    *(GLuint *)seen = id;
}

static void the_runtime_calls_the_program_back(void) {
    static GLuint seen;
    glEnable(GL_DEBUG_OUTPUT), glDebugMessageCallback(on_message, &seen);
    glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, 42, GL_DEBUG_SEVERITY_HIGH, -1, "here");
    EXPECT(seen == 42);
}

int main(int argc, char **argv) {
    void (*const cases[])(void) = {
        glsl_samples_in_a_branch_and_writes_two_buffers,
        glsl_may_hold_undefined_arithmetic,
        assembly_programs_run,
        every_target_is_sampled,
        borders_are_filtered_in,
        depth_textures_compare,
        lighting_fog_and_clip_planes_combine,
        wide_points_and_stippled_lines_are_drawn,
        logic_ops_and_accumulation_read_the_picture,
        depth_and_stencil_are_written_and_read,
        queries_and_fences_are_waited_for_and_polled,
        the_runtime_calls_the_program_back,
    };
    glutInit(&argc, argv);
    for (size_t index = 0; index < sizeof cases / sizeof *cases; index++) {
        int window = open_window(GLUT_DEPTH | GLUT_STENCIL | GLUT_ACCUM | GLUT_AUX1, SIDE);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        cases[index]();
        CHECK(glGetError() == GL_NO_ERROR, "case %zu", index);
        glutDestroyWindow(window);
    }
    open_window(GLUT_MULTISAMPLE | GLUT_ACCUM, SIDE);
    logic_ops_and_accumulation_read_the_picture();
    return finish();
}
