/* One effect, in NVIDIA's register combiners and in GLSL: bump-mapped walls under several lights. As a program of the
 * time would, the first falls back on the second where the extension is missing. */
#include "workload.h"

enum { LIGHTS = 3, TILE = 40 };

static GLint uniforms[2];
static int has_combiners;

static void common_setup(void) {
    for (int unit = 0; unit < 2; unit++) {
        glActiveTexture(GL_TEXTURE0 + unit);
        wavy_texture(128, GL_RGBA, GL_LINEAR_MIPMAP_LINEAR);
        glEnable(GL_TEXTURE_2D);
    }
    glBlendFunc(GL_ONE, GL_ONE);
    glEnable(GL_BLEND);
}

static void glsl_setup(void) {
    common_setup();
    GLuint program =
        use_shaders(NULL, "uniform sampler2D normals, decal; uniform vec4 light, halfway; void main() {"
                          "vec3 n = 2.0 * texture2D(normals, gl_TexCoord[0].st).rgb - 1.0;"
                          "float diffuse = clamp(dot(n, 2.0 * light.rgb - 1.0), 0.0, 1.0);"
                          "float specular = clamp(dot(n, 2.0 * halfway.rgb - 1.0), 0.0, 1.0); specular *= specular;"
                          "vec3 color = diffuse * texture2D(decal, gl_TexCoord[1].st).rgb + specular * specular;"
                          "gl_FragColor = vec4(min(color, 1.0) * gl_Color.rgb, 1.0); }");
    glUniform1i(glGetUniformLocation(program, "decal"), 1);
    uniforms[0] = glGetUniformLocation(program, "light");
    uniforms[1] = glGetUniformLocation(program, "halfway");
}

static void wire(int stage, const GLenum registers[4], GLenum mapping, GLenum ab, GLenum cd, GLenum sum, int dots) {
    for (int i = 0; i < 4; i++)
        glCombinerInputNV(GL_COMBINER0_NV + stage, GL_RGB, GL_VARIABLE_A_NV + i, registers[i], mapping, GL_RGB);
    glCombinerOutputNV(GL_COMBINER0_NV + stage, GL_RGB, ab, cd, sum, GL_NONE, GL_NONE, dots, dots, GL_FALSE);
}

static void combiners_setup(void) {
    const GLenum first = GL_SPARE0_NV, second = GL_SPARE1_NV, none = GL_DISCARD_NV, plain = GL_UNSIGNED_IDENTITY_NV;
    if (!strstr((const char *)glGetString(GL_EXTENSIONS), "GL_NV_register_combiners ")) {
        glsl_setup();
        return;
    }
    common_setup();
    has_combiners = 1;
    glCombinerParameteriNV(GL_NUM_GENERAL_COMBINERS_NV, 3);
    wire(0, (GLenum[]){GL_TEXTURE0, GL_CONSTANT_COLOR0_NV, GL_TEXTURE0, GL_CONSTANT_COLOR1_NV}, GL_EXPAND_NORMAL_NV,
         first, second, none, GL_TRUE);
    wire(1, (GLenum[]){second, second, GL_ZERO, GL_ZERO}, plain, second, none, none, GL_FALSE);
    wire(2, (GLenum[]){first, GL_TEXTURE1, second, second}, plain, none, none, first, GL_FALSE);
    const GLenum final[] = {GL_PRIMARY_COLOR_NV, first, GL_ZERO};
    for (int i = 0; i < 3; i++) glFinalCombinerInputNV(GL_VARIABLE_A_NV + i, final[i], plain, GL_RGB);
    glEnable(GL_REGISTER_COMBINERS_NV);
}

/* Each tile has its own directions to the light, and so its own constants. */
static void walls(void) {
    for (int light = 0; light < LIGHTS; light++) {
        glColor3f(light == 0 ? .7 : .2, light == 1 ? .7 : .2, light == 2 ? .7 : .2);
        for (int tile = 0; tile < W / TILE * (H / TILE); tile++) {
            for (int i = 0; i < 2; i++) {
                float x = rnd(), y = rnd(), direction[] = {x, y, .9, 1};
                if (has_combiners)
                    glCombinerParameterfvNV(GL_CONSTANT_COLOR0_NV + i, direction);
                else
                    glUniform4fv(uniforms[i], 1, direction);
            }
            glMultiTexCoord2f(GL_TEXTURE1, tile * .37, tile * .11);
            quad(tile % (W / TILE) * TILE, tile / (W / TILE) * TILE, TILE, TILE);
        }
    }
}

const Workload period_workloads[] = {
    {"combiners", combiners_setup, walls, 0},
    {"as-glsl", glsl_setup, walls, 0},
    {0},
};
