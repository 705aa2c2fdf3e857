/* One pass, four pictures: a GLSL shader writes gl_FragData to four auxiliary buffers, which are then copied side by
 * side. Space pauses.
 *   relicgl web frag_data.c -o site --serve */
#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <stdio.h>

static const char VERTEX[] = "varying vec3 normal, place, grain;\n"
                             "void main() {\n"
                             "    normal = gl_NormalMatrix * gl_Normal;\n"
                             "    place = vec3(gl_ModelViewMatrix * gl_Vertex);\n"
                             "    grain = gl_Vertex.xyz;\n"
                             "    gl_Position = ftransform();\n"
                             "}\n";

static const char FRAGMENT[] =
    "varying vec3 normal, place, grain;\n"
    "void main() {\n"
    "    vec3 n = normalize(normal), eye = normalize(-place), light = normalize(vec3(-0.5, 0.7, 0.6));\n"
    "    float lit = max(dot(n, light), 0.0), rim = 1.0 - abs(dot(n, eye));\n"
    "    float shine = pow(max(dot(n, normalize(light + eye)), 0.0), 60.0);\n"
    "    float vein = sin(9.0 * grain.y + 3.0 * sin(5.0 * grain.x) + 2.0 * sin(7.0 * grain.z));\n"
    "    vec3 glaze = mix(vec3(0.1, 0.25, 0.65), vec3(0.92, 0.94, 0.98), smoothstep(-0.9, -0.3, vein));\n"
    "    float hatch = abs(fract((gl_FragCoord.x + gl_FragCoord.y) / 6.0) - 0.5) * 2.0;\n"
    "    gl_FragData[0] = vec4(glaze * (0.25 + 0.75 * lit) + shine, 1.0);\n"
    "    gl_FragData[1] = vec4(0.5 + 0.5 * n, 1.0);\n"
    "    gl_FragData[2] = vec4(vec3(1.0, 0.55, 0.2) * (0.35 + floor(lit * 3.0) / 3.0) * step(rim, 0.78), 1.0);\n"
    "    gl_FragData[3] = vec4(vec3(0.6, 1.0, 0.85) * smoothstep(-0.3, 0.3, 0.9 * lit + rim * rim - hatch), 1.0);\n"
    "}\n";

static const GLenum PLANES[] = {GL_AUX0, GL_AUX1, GL_AUX2, GL_AUX3};
static const char *const LABELS[] = {"gl_FragData[0]: glaze", "gl_FragData[1]: normals", "gl_FragData[2]: cartoon",
                                     "gl_FragData[3]: engraving"};

static GLuint program;
static int width, height, paused;
static float angle = 25;

static void attach(GLenum stage, const char *source) {
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    char log[1024];
    glGetShaderInfoLog(shader, sizeof log, NULL, log);
    fputs(log, stderr);
}

static void display(void) {
    glViewport(0, 0, width, height);
    glDrawBuffers(4, PLANES);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(30, (double)width / height, 1, 20);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(0, 1.8, 4.4, 0, -0.12, 0, 0, 1, 0);
    glRotatef(angle, 0, 1, 0);
    glEnable(GL_DEPTH_TEST);
    glUseProgram(program);
    glutSolidTeapot(1);
    glUseProgram(0);
    glDisable(GL_DEPTH_TEST);

    glDrawBuffer(GL_BACK);
    for (int plane = 0; plane < 4; plane++) {
        int x = plane % 2 * width, y = (1 - plane / 2) * height;
        glReadBuffer(PLANES[plane]);
        glWindowPos2i(x, y);
        glCopyPixels(0, 0, width, height, GL_COLOR);
        glWindowPos2i(x + 10, y + 10);
        glutBitmapString(GLUT_BITMAP_8_BY_13, (const unsigned char *)LABELS[plane]);
    }
    glutSwapBuffers();
}

static void tick(int unused) {
    glutTimerFunc(16, tick, unused);
    if (paused) return;
    angle += 0.5f;
    glutPostRedisplay();
}

static void reshape(int new_width, int new_height) { width = (new_width + 1) / 2, height = (new_height + 1) / 2; }

static void key(unsigned char pressed, int x, int y) {
    (void)x, (void)y;
    paused ^= pressed == ' ';
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH | GLUT_AUX4);
    glutInitWindowSize(800, 500);
    glutCreateWindow("One pass, four buffers: space to pause");
    program = glCreateProgram();
    attach(GL_VERTEX_SHADER, VERTEX);
    attach(GL_FRAGMENT_SHADER, FRAGMENT);
    glLinkProgram(program);
    glClearColor(0.1f, 0.11f, 0.15f, 1);
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(key);
    glutTimerFunc(16, tick, 0);
    glutMainLoop();
}
