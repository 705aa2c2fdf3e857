/* GLU and GLUT's shapes and text, against values that are worked out here. */
#include "check.h"

enum { SIDE = 64 };

#define EXPECT_CLOSE(found, wanted, slack)                                                                             \
    CHECK(fabs((found) - (wanted)) <= (slack), "%g is not %g", (double)(found), (double)(wanted))

static void projections(void) {
    double model[16], projection[16], x, y, z;
    int viewport[4] = {10, 20, 200, 100};
    glLoadIdentity(), gluPerspective(90, 2, 1, 3), glGetDoublev(GL_MODELVIEW_MATRIX, projection);
    glLoadIdentity(), gluLookAt(2, 0, 0, 0, 0, 0, 0, 0, 1), glGetDoublev(GL_MODELVIEW_MATRIX, model);
    EXPECT(gluProject(1, 1, 0.5, model, projection, viewport, &x, &y, &z));
    EXPECT_CLOSE(x, 160, 1e-4), EXPECT_CLOSE(y, 95, 1e-4), EXPECT_CLOSE(z, 0, 1e-6);
    EXPECT(gluUnProject(110, 70, 1, model, projection, viewport, &x, &y, &z));
    EXPECT_CLOSE(x, -1, 1e-5), EXPECT_CLOSE(y, 0, 1e-5);
    EXPECT(!gluUnProject(0, 0, 0, (double[16]){0}, projection, viewport, &x, &y, &z));

    GLuint hits[16];
    glSelectBuffer(16, hits), glRenderMode(GL_SELECT), glInitNames(), glPushName(1);
    glLoadIdentity(), gluPickMatrix(160, 70, 4, 4, viewport);
    glRectf(-1, -1, 0, 1), glLoadName(2), glRectf(0, -1, 1, 1);
    EXPECT(glRenderMode(GL_RENDER) == 1 && hits[3] == 2);
}

static float feedback[1 << 19];

static void begin_solid(void) {
    glLoadIdentity(), glScalef(0.25f, 0.25f, 0.25f);
    glFeedbackBuffer(sizeof feedback / sizeof *feedback, GL_3D, feedback), glRenderMode(GL_FEEDBACK);
}

/* By the divergence theorem: negative if the faces are clockwise, and wrong if some are missing. */
static double volume(void) {
    double sum = 0;
    for (float *at = feedback, *end = at + glRenderMode(GL_RENDER); at < end; at += 2 + 3 * (int)at[1])
        for (float *a = at + 2, *b = a + 3, *c = b + 3; c < a + 3 * (int)at[1]; b = c, c += 3)
            sum += ((double)a[2] + b[2] + c[2]) / 6 * ((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]));
    return sum * 8 / (SIDE / 8 * SIDE / 8);
}

#define EXPECT_VOLUME(drawing, wanted)                                                                                 \
    (begin_solid(), drawing, found = volume(), EXPECT_CLOSE(found, wanted, 0.01 * fabs(wanted)))

static void solids(void) {
    double found, golden = (1 + sqrt(5)) / 2;
    EXPECT_VOLUME(glutSolidCube(2), 8.0);
    EXPECT_VOLUME(glutSolidSphere(1, 64, 32), 4 * M_PI / 3);
    EXPECT_VOLUME(glutSolidCone(1, 3, 64, 2), M_PI);
    EXPECT_VOLUME(glutSolidCylinder(1, 2, 64, 2), 2 * M_PI);
    EXPECT_VOLUME(glutSolidTorus(0.5, 2, 48, 64), M_PI * M_PI);
    EXPECT_VOLUME(glutSolidTetrahedron(), 8 / (9 * sqrt(3)));
    EXPECT_VOLUME(glutSolidOctahedron(), 4.0 / 3);
    EXPECT_VOLUME(glutSolidIcosahedron(), 2 * sqrt(10 + 2 * sqrt(5)) / 3);
    EXPECT_VOLUME(glutSolidDodecahedron(), (15 + 7 * sqrt(5)) / 4 * pow(2 / golden, 3));
    EXPECT_VOLUME(glutSolidRhombicDodecahedron(), 2.0);

    GLUquadric *quadric = gluNewQuadric();
    EXPECT_VOLUME(gluSphere(quadric, 1, 64, 32), 4 * M_PI / 3);
    gluQuadricNormals(quadric, GLU_FLAT), gluQuadricOrientation(quadric, GLU_INSIDE);
    EXPECT_VOLUME((gluCylinder(quadric, 1, 0, 3, 64, 2), gluQuadricOrientation(quadric, GLU_OUTSIDE),
                   gluDisk(quadric, 0, 1, 64, 3)),
                  -M_PI);
    gluDeleteQuadric(quadric);
}

static void images(void) {
    unsigned char wide[2][4] = {{0, 100, 200, 200}, {100, 200, 0, 0}}, texel[4];
    unsigned short narrow[2];
    EXPECT(gluScaleImage(GL_LUMINANCE, 4, 2, GL_UNSIGNED_BYTE, wide, 2, 1, GL_UNSIGNED_SHORT, narrow) == 0);
    EXPECT(narrow[0] == 100 * 257 && narrow[1] == 100 * 257);
    EXPECT(gluScaleImage(GL_RGBA, 1, 1, GL_UNSIGNED_SHORT_5_6_5, wide, 1, 1, GL_BYTE, texel) == GLU_INVALID_OPERATION);

    /* Rows of three pixels have two bytes of padding. */
    unsigned short stripes[2][4] = {{0xf800, 0xf800, 0xf800, 0x07e0}, {0x001f, 0x001f, 0x001f, 0x07e0}};
    int width;
    EXPECT(gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 3, 2, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, stripes) == 0);
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &width);
    glGetTexImage(GL_TEXTURE_2D, 2, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    EXPECT(width == 4 && is_near(texel[0] << 16 | texel[1] << 8 | texel[2], 0x800080));
}

static double corners[3][2], area;
static int corner_count;
static GLenum last_error;

static void add_corner(const double *at) {
    memcpy(corners[corner_count++ % 3], at, sizeof *corners);
    double *a = corners[0], *b = corners[1], *c = corners[2];
    if (corner_count % 3 == 0) area += ((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])) / 2;
}

static void combine(double at[3], double *from[4], float weights[4], double **made) {
    double x = 0;
    for (int part = 0; part < 4; part++) x += weights[part] * from[part][0];
    EXPECT_CLOSE(x, at[0], 1e-5);
    *made = memcpy(malloc(3 * sizeof *at), at, 3 * sizeof *at);
}

static void note_error(GLenum error) { last_error = error; }

/* Two squares of side 2 that share a unit square. */
static double tessellated_area(GLUtesselator *tess, GLenum rule) {
    static double squares[2][4][3] = {{{0, 0}, {2, 0}, {2, 2}, {0, 2}}, {{1, 1}, {3, 1}, {3, 3}, {1, 3}}};
    area = 0;
    gluTessProperty(tess, GLU_TESS_WINDING_RULE, rule);
    gluTessBeginPolygon(tess, NULL);
    for (int square = 0; square < 2; square++) {
        gluTessBeginContour(tess);
        for (int corner = 0; corner < 4; corner++)
            gluTessVertex(tess, squares[square][corner], squares[square][corner]);
        gluTessEndContour(tess);
    }
    gluTessEndPolygon(tess);
    return area;
}

static void tessellator(void) {
    GLUtesselator *tess = gluNewTess();
    gluTessCallback(tess, GLU_TESS_VERTEX, add_corner), gluTessCallback(tess, GLU_TESS_ERROR, note_error);
    EXPECT(tessellated_area(tess, GLU_TESS_WINDING_ODD) == 0 && last_error == GLU_TESS_NEED_COMBINE_CALLBACK);
    gluTessCallback(tess, GLU_TESS_COMBINE, combine);
    const double wanted[] = {6, 7, 7, 0, 1};
    for (int rule = 0; rule < 5; rule++)
        EXPECT_CLOSE(tessellated_area(tess, GLU_TESS_WINDING_ODD + rule), wanted[rule], 1e-9);
    gluTessNormal(tess, 0, 0, -1);
    EXPECT_CLOSE(tessellated_area(tess, GLU_TESS_WINDING_NEGATIVE), -7, 1e-9);
    gluTessEndContour(tess);
    EXPECT(last_error == GLU_TESS_MISSING_BEGIN_CONTOUR && gluErrorString(last_error));
    gluDeleteTess(tess);
}

static void check_on_circle(float *at) { EXPECT_CLOSE(hypotf(at[0], at[1]), 1, 1e-5); }

static void nurbs(void) {
    GLUnurbs *nurbs = gluNewNurbsRenderer();
    float ends[] = {0, 0, 1, 1}, flat[2][2][3] = {{{-1, -1}, {-1, 1}}, {{1, -1}, {1, 1}}};
    float loops[2][5][2] = {{{0, 0}, {1, 0}, {1, 1}, {0, 1}},
                            {{.25f, .25f}, {.25f, .75f}, {.75f, .75f}, {.75f, .25f}, {.25f, .25f}}};
    glLoadIdentity(), glClear(GL_COLOR_BUFFER_BIT);
    gluBeginSurface(nurbs);
    gluNurbsSurface(nurbs, 4, ends, 4, ends, 6, 3, **flat, 2, 2, GL_MAP2_VERTEX_3);
    for (int loop = 0; loop < 2; loop++)
        gluBeginTrim(nurbs), gluPwlCurve(nurbs, 5, *loops[loop], 2, GLU_MAP1_TRIM_2), gluEndTrim(nurbs);
    gluEndSurface(nurbs);
    EXPECT_PIXEL(15, 32, 0xffffff), EXPECT_PIXEL(16, 32, 0), EXPECT_PIXEL(63, 63, 0xffffff);

    float knots[] = {0, 0, 0, 1, 1, 1},
          quarter[3][4] = {{1, 0, 0, 1}, {M_SQRT1_2, M_SQRT1_2, 0, M_SQRT1_2}, {0, 1, 0, 1}};
    int before = checks;
    gluNurbsProperty(nurbs, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
    gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, GLU_DOMAIN_DISTANCE), gluNurbsProperty(nurbs, GLU_U_STEP, 10);
    gluNurbsCallback(nurbs, GLU_NURBS_VERTEX, check_on_circle);
    gluBeginCurve(nurbs), gluNurbsCurve(nurbs, 6, knots, 4, *quarter, 3, GL_MAP1_VERTEX_4), gluEndCurve(nurbs);
    int vertices = checks - before;
    EXPECT(vertices == 11);
    gluDeleteNurbsRenderer(nurbs);
}

static void text(void) {
    float position[4];
    glClear(GL_COLOR_BUFFER_BIT), glWindowPos2i(0, 20), glPixelStorei(GL_UNPACK_ROW_LENGTH, 99);
    glutBitmapString(GLUT_BITMAP_8_BY_13, (const unsigned char *)"L\nab");
    glGetFloatv(GL_CURRENT_RASTER_POSITION, position);
    EXPECT(position[0] == 16 && position[1] == 20 - glutBitmapHeight(GLUT_BITMAP_8_BY_13));
    /* The foot of the L is on the baseline. */
    EXPECT_PIXEL(4, 20, 0xffffff), EXPECT_PIXEL(4, 21, 0), EXPECT_PIXEL(4, 19, 0);
    EXPECT(glutBitmapWidth(GLUT_BITMAP_HELVETICA_18, 'i') < glutBitmapWidth(GLUT_BITMAP_HELVETICA_18, 'W'));
    for (int code = ' '; code <= '~'; code++) EXPECT(glutStrokeWidth(GLUT_STROKE_MONO_ROMAN, code) == 105);
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    open_window(GLUT_SINGLE, SIDE);
    projections(), solids(), images(), tessellator(), nurbs(), text();
    EXPECT(glGetError() == GL_NO_ERROR);
    return finish();
}
