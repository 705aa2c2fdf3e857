/* Pixel formats, contexts, pbuffers and fonts. */
#include "window.h"
#include <math.h>

static int format_with(HDC dc, const int *wishes) {
    EXTENSION(PFNWGLCHOOSEPIXELFORMATARBPROC, wglChoosePixelFormatARB);
    int format = 0;
    UINT count = 9;
    CHECK(wglChoosePixelFormatARB(dc, wishes, NULL, 1, &format, &count) && count == (format != 0));
    return format;
}

static int attribute(HDC dc, int format, int name) {
    EXTENSION(PFNWGLGETPIXELFORMATATTRIBIVARBPROC, wglGetPixelFormatAttribivARB);
    EXTENSION(PFNWGLGETPIXELFORMATATTRIBFVARBPROC, wglGetPixelFormatAttribfvARB);
    int value;
    float same;
    CHECK(wglGetPixelFormatAttribivARB(dc, format, 0, 1, &name, &value));
    CHECK(wglGetPixelFormatAttribfvARB(dc, format, 0, 1, &name, &same) && same == value);
    return value;
}

static void formats(void) {
    HDC dc = GetDC(new_window());
    FAILS(wglCreateContext(dc), ERROR_INVALID_PIXEL_FORMAT);
    start(dc);
    EQUAL(integer(GL_DEPTH_BITS), 24);
    PIXELFORMATDESCRIPTOR it;
    int count = DescribePixelFormat(dc, 1, 0, NULL), stereo = 0;
    EQUAL(attribute(dc, 0, WGL_NUMBER_PIXEL_FORMATS_ARB), count);
    for (int format = 1; format <= count; format++) {
        EQUAL(DescribePixelFormat(dc, format, sizeof it, &it), count);
        EQUAL(attribute(dc, format, WGL_STEREO_ARB), !!(it.dwFlags & PFD_STEREO));
        EQUAL(attribute(dc, format, WGL_AUX_BUFFERS_ARB), it.cAuxBuffers);
        EQUAL(attribute(dc, format, WGL_ALPHA_BITS_ARB), it.cAlphaBits);
        EQUAL(attribute(dc, format, WGL_GREEN_SHIFT_ARB), it.cGreenShift);
        EQUAL(attribute(dc, format, WGL_ACCUM_BLUE_BITS_ARB), it.cAccumBlueBits);
        stereo += format <= 256 && it.dwFlags & PFD_STEREO;
    }
    CHECK(stereo > 0 && !DescribePixelFormat(dc, count + 1, sizeof it, &it));
    CHECK(SetPixelFormat(dc, GetPixelFormat(dc), &it) && !SetPixelFormat(dc, GetPixelFormat(dc) + 1, &it));
    EQUAL(format_with(dc, (int[]){WGL_AUX_BUFFERS_ARB, 5, 0}), 0);
    int format = format_with(dc, (int[]){WGL_STEREO_ARB, 1, WGL_AUX_BUFFERS_ARB, 3, WGL_COLOR_BITS_ARB, 32, 0});
    CHECK(attribute(dc, format, WGL_STEREO_ARB) && attribute(dc, format, WGL_AUX_BUFFERS_ARB) == 3);
    CHECK(!wglCreateLayerContext(dc, 1) && wglCreateLayerContext(dc, 0) &&
          wglSwapLayerBuffers(dc, WGL_SWAP_MAIN_PLANE));
}

static void dummy_window_start(void) {
    HWND dummy = new_window();
    HGLRC first = start(GetDC(dummy));
    EXTENSION(PFNWGLGETEXTENSIONSSTRINGARBPROC, wglGetExtensionsStringARB);
    EXTENSION(PFNWGLCREATECONTEXTATTRIBSARBPROC, wglCreateContextAttribsARB);
    EXTENSION(PFNWGLSWAPINTERVALEXTPROC, wglSwapIntervalEXT);
    EXTENSION(PFNWGLGETSWAPINTERVALEXTPROC, wglGetSwapIntervalEXT);
    CHECK(strstr(wglGetExtensionsStringARB(wglGetCurrentDC()), "WGL_ARB_multisample"));
    CHECK(strstr((const char *)glGetString(GL_EXTENSIONS), "WGL_EXT_swap_control "));
    CHECK(!wglGetProcAddress("glNoSuchCommand"));
    CHECK(wglMakeCurrent(NULL, NULL) && wglDeleteContext(first) && DestroyWindow(dummy));

    HWND window = new_window();
    HDC dc = GetDC(window);
    int wishes[] = {WGL_DRAW_TO_WINDOW_ARB,
                    1,
                    WGL_DOUBLE_BUFFER_ARB,
                    1,
                    WGL_ACCELERATION_ARB,
                    WGL_FULL_ACCELERATION_ARB,
                    WGL_SAMPLE_BUFFERS_ARB,
                    1,
                    WGL_SAMPLES_ARB,
                    4,
                    0};
    CHECK(SetPixelFormat(dc, format_with(dc, wishes), NULL));
    FAILS(wglCreateContextAttribsARB(dc, NULL, (int[]){WGL_CONTEXT_MAJOR_VERSION_ARB, 4, 0}),
          ERROR_INVALID_VERSION_ARB);
    FAILS(wglCreateContextAttribsARB(dc, NULL, (int[]){WGL_CONTEXT_PROFILE_MASK_ARB, 4, 0}), ERROR_INVALID_PROFILE_ARB);
    FAILS(wglCreateContextAttribsARB(dc, first, NULL), ERROR_INVALID_HANDLE);
    int version[] = {WGL_CONTEXT_MAJOR_VERSION_ARB, 2, WGL_CONTEXT_FLAGS_ARB, WGL_CONTEXT_DEBUG_BIT_ARB, 0};
    CHECK(wglMakeCurrent(dc, wglCreateContextAttribsARB(dc, NULL, version)));
    CHECK(integer(GL_SAMPLES) == 4 && glIsEnabled(GL_DEBUG_OUTPUT));
    for (int interval = 0; interval <= 2; interval++) {
        CHECK(wglSwapIntervalEXT(interval) && wglGetSwapIntervalEXT() == interval);
        clear_to(interval);
        /* The edge halves a column of pixels. */
        rectangle(RED + interval, -1, -1, 1.f / WIDTH, 1);
        CHECK(labs((pixel_at(WIDTH / 2, 9) >> 16) - 128) <= 1 && SwapBuffers(dc));
        /* On Wine's DirectX 12, the first frame after a change of the interval is not seen. */
        CHECK(SwapBuffers(dc));
        SHOWS(window, 3, 3, RED + interval);
    }
    FAILS(wglSwapIntervalEXT(-1), ERROR_INVALID_DATA);
}

static void profiles(void) {
    HDC dc = GetDC(new_window());
    start_with(dc, wish(PFD_DRAW_TO_WINDOW | PFD_DOUBLEBUFFER | PFD_STEREO));
    EXTENSION(PFNWGLCREATECONTEXTATTRIBSARBPROC, wglCreateContextAttribsARB);
    EXTENSION(PFNGLDRAWBUFFERSPROC, glDrawBuffers);
    EXTENSION(PFNGLCLEARBUFFERFVPROC, glClearBufferfv);
    EQUAL(integer(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_COMPATIBILITY_PROFILE_BIT);
    int version[] = {WGL_CONTEXT_MAJOR_VERSION_ARB, 3, WGL_CONTEXT_MINOR_VERSION_ARB, 2, 0};
    CHECK(wglMakeCurrent(dc, wglCreateContextAttribsARB(dc, NULL, version)));
    EQUAL(integer(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_CORE_PROFILE_BIT);
    glDrawBuffers(2, (GLenum[]){GL_BACK_LEFT, GL_BACK_RIGHT});
    glClearBufferfv(GL_COLOR, 0, (GLfloat[]){1, 0, 0, 1});
    glClearBufferfv(GL_COLOR, 1, (GLfloat[]){0, 0, 1, 1});
    EQUAL(pixel_at(1, 1), RED);
    glReadBuffer(GL_BACK_RIGHT);
    EQUAL(pixel_at(1, 1), BLUE);
}

static GLuint red_list(void) {
    GLuint list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    rectangle(RED, -1, -1, 1, 1);
    glEndList();
    return list;
}

static void sharing_and_copying(void) {
    HDC dc = GetDC(new_window());
    HGLRC owner = start(dc);
    GLuint list = red_list();
    for (int is_reversed = 0; is_reversed < 2; is_reversed++) {
        HGLRC other = start(dc);
        glLineWidth(3);
        CHECK(!glIsList(list) && (is_reversed ? wglShareLists(other, owner) : wglShareLists(owner, other)));
        clear_to(0);
        glCallList(list);
        CHECK(pixel_at(1, 1) == RED && integer(GL_LINE_WIDTH) == 3 && wglShareLists(owner, other));
    }
    HGLRC stranger = start(dc), copy = wglCreateContext(dc);
    red_list();
    CHECK(!wglShareLists(owner, stranger));
    glLineWidth(5);
    glDepthFunc(GL_GREATER);
    CHECK(wglCopyContext(stranger, copy, GL_LINE_BIT) && !wglCopyContext(copy, stranger, GL_LINE_BIT));
    CHECK(wglMakeCurrent(dc, copy) && integer(GL_LINE_WIDTH) == 5 && integer(GL_DEPTH_FUNC) == GL_LESS);
    CHECK(wglDeleteContext(stranger));
    FAILS(wglMakeCurrent(dc, stranger), ERROR_INVALID_HANDLE);
    CHECK(!wglGetCurrentContext() && !wglGetCurrentDC() && !glGetString(GL_VERSION));
}

static HDC shared_dc;

static DWORD WINAPI finds_it_busy(void *context) {
    CHECK(!wglGetCurrentContext() && !glGetString(GL_VERSION));
    FAILS(wglMakeCurrent(shared_dc, context), ERROR_BUSY);
    FAILS(wglDeleteContext(context), ERROR_BUSY);
    return 0;
}

static DWORD WINAPI draws_and_ends(void *context) {
    CHECK(wglMakeCurrent(shared_dc, context));
    clear_to(0);
    glEnable(GL_FOG);
    glFogf(GL_FOG_DENSITY, 0);
    rectangle(GREEN, -1, -1, 1, 1);
    EQUAL(pixel_at(1, 1), GREEN);
    return 0;
}

static void on_a_small_thread(LPTHREAD_START_ROUTINE work, HGLRC context) {
    WaitForSingleObject(CreateThread(NULL, 64 << 10, work, context, STACK_SIZE_PARAM_IS_A_RESERVATION, NULL), INFINITE);
}

static void threads(void) {
    HGLRC context = start(shared_dc = GetDC(new_window()));
    on_a_small_thread(finds_it_busy, context);
    CHECK(wglMakeCurrent(NULL, NULL));
    on_a_small_thread(draws_and_ends, context);
    on_a_small_thread(draws_and_ends, context);
    CHECK(wglMakeCurrent(shared_dc, context) && glIsEnabled(GL_FOG));
}

static void pbuffers(void) {
    HDC dc = GetDC(new_window());
    HGLRC context = start(dc);
    EXTENSION(PFNWGLCREATEPBUFFERARBPROC, wglCreatePbufferARB);
    EXTENSION(PFNWGLGETPBUFFERDCARBPROC, wglGetPbufferDCARB);
    EXTENSION(PFNWGLRELEASEPBUFFERDCARBPROC, wglReleasePbufferDCARB);
    EXTENSION(PFNWGLDESTROYPBUFFERARBPROC, wglDestroyPbufferARB);
    EXTENSION(PFNWGLQUERYPBUFFERARBPROC, wglQueryPbufferARB);
    EXTENSION(PFNWGLMAKECONTEXTCURRENTARBPROC, wglMakeContextCurrentARB);
    EXTENSION(PFNWGLGETCURRENTREADDCARBPROC, wglGetCurrentReadDCARB);
    EXTENSION(PFNWGLBINDTEXIMAGEARBPROC, wglBindTexImageARB);
    int format = format_with(dc, (int[]){WGL_DRAW_TO_PBUFFER_ARB, 1, WGL_DOUBLE_BUFFER_ARB, 1, 0}), width;
    FAILS(wglCreatePbufferARB(dc, format, 0, 8, NULL), ERROR_INVALID_DATA);
    HPBUFFERARB pbuffer = wglCreatePbufferARB(dc, format, 300, 8, NULL);
    HDC its = wglGetPbufferDCARB(pbuffer);
    CHECK(wglQueryPbufferARB(pbuffer, WGL_PBUFFER_WIDTH_ARB, &width) && width == 300 && GetPixelFormat(its) == format);
    FAILS(wglBindTexImageARB(pbuffer, WGL_BACK_LEFT_ARB), ERROR_INVALID_OPERATION);
    CHECK(wglMakeCurrent(its, context));
    clear_to(BLUE);
    EQUAL(pixel_at(299, 7), BLUE);
    CHECK(wglMakeContextCurrentARB(dc, its, context) && wglGetCurrentDC() == dc && wglGetCurrentReadDCARB() == its);
    clear_to(RED);
    glCopyPixels(0, 0, 4, 4, GL_COLOR);
    CHECK(wglMakeCurrent(dc, context) && pixel_at(3, 3) == BLUE && pixel_at(4, 4) == RED);
    CHECK(wglReleasePbufferDCARB(pbuffer, its) && wglDestroyPbufferARB(pbuffer));
    FAILS(wglDestroyPbufferARB(pbuffer), ERROR_INVALID_HANDLE);
}

static long texel(GLenum target, int level, int index) {
    static GLubyte texels[16 * 16][4];
    glGetTexImage(target, level, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    return texels[index][0] << 16 | texels[index][1] << 8 | texels[index][2];
}

static void render_textures(void) {
    HDC dc = GetDC(new_window());
    HGLRC context = start(dc);
    EXTENSION(PFNWGLCREATEPBUFFERARBPROC, wglCreatePbufferARB);
    EXTENSION(PFNWGLGETPBUFFERDCARBPROC, wglGetPbufferDCARB);
    EXTENSION(PFNWGLBINDTEXIMAGEARBPROC, wglBindTexImageARB);
    EXTENSION(PFNWGLRELEASETEXIMAGEARBPROC, wglReleaseTexImageARB);
    EXTENSION(PFNWGLSETPBUFFERATTRIBARBPROC, wglSetPbufferAttribARB);
    int format =
        format_with(dc, (int[]){WGL_BIND_TO_TEXTURE_RGBA_ARB, 1, WGL_DOUBLE_BUFFER_ARB, 0, WGL_AUX_BUFFERS_ARB, 1, 0});
    int kind[] = {WGL_TEXTURE_TARGET_ARB,
                  WGL_TEXTURE_2D_ARB,
                  WGL_TEXTURE_FORMAT_ARB,
                  WGL_TEXTURE_RGBA_ARB,
                  WGL_MIPMAP_TEXTURE_ARB,
                  1,
                  0};
    HPBUFFERARB flat = wglCreatePbufferARB(dc, format, 16, 16, kind);
    HGLRC painter = wglCreateContext(wglGetPbufferDCARB(flat));
    CHECK(wglMakeCurrent(wglGetPbufferDCARB(flat), painter));
    clear_to(RED);
    rectangle(GREEN, -1, 0, 1, 1);
    glDrawBuffer(GL_AUX0);
    clear_to(BLUE);
    CHECK(wglSetPbufferAttribARB(flat, (int[]){WGL_MIPMAP_LEVEL_ARB, 1, 0}));
    clear_to(WHITE);
    CHECK(wglMakeCurrent(dc, context));
    glPixelTransferf(GL_RED_SCALE, 0);
    CHECK(wglBindTexImageARB(flat, WGL_FRONT_LEFT_ARB) && integer(GL_READ_BUFFER) == GL_BACK);
    glPixelTransferf(GL_RED_SCALE, 1);
    CHECK(texel(GL_TEXTURE_2D, 0, 0) == RED && texel(GL_TEXTURE_2D, 0, 255) == GREEN);
    CHECK(wglReleaseTexImageARB(flat, WGL_FRONT_LEFT_ARB) && wglBindTexImageARB(flat, WGL_AUX0_ARB));
    EQUAL(texel(GL_TEXTURE_2D, 1, 63), WHITE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    rectangle(WHITE, -1, -1, 1, 1);
    EQUAL(pixel_at(5, 5), BLUE);
    FAILS(wglBindTexImageARB(flat, WGL_BACK_LEFT_ARB), ERROR_INVALID_DATA);

    kind[1] = WGL_TEXTURE_CUBE_MAP_ARB;
    FAILS(wglCreatePbufferARB(dc, format, 16, 8, kind), ERROR_INVALID_DATA);
    HPBUFFERARB cube = wglCreatePbufferARB(dc, format, 8, 8, kind);
    CHECK(wglMakeCurrent(wglGetPbufferDCARB(cube), painter));
    for (int face = 0; face < 6; face++) {
        CHECK(wglSetPbufferAttribARB(cube,
                                     (int[]){WGL_CUBE_MAP_FACE_ARB, WGL_TEXTURE_CUBE_MAP_POSITIVE_X_ARB + face, 0}));
        clear_to(RED + face);
    }
    CHECK(wglMakeCurrent(dc, context) && wglBindTexImageARB(cube, WGL_AUX0_ARB));
    for (int face = 0; face < 6; face++) EQUAL(texel(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, 9), RED + face);
    EQUAL(glGetError(), 0);
}

static HFONT outline_font(int height) {
    return CreateFontA(-height, 0, 0, 0, FW_BOLD, 0, 0, 0, ANSI_CHARSET, OUT_TT_ONLY_PRECIS, 0, NONANTIALIASED_QUALITY,
                       0, "Arial");
}

/* The lists draw what GDI draws, pixel for pixel. */
static void font_bitmaps(void) {
    HDC dc = GetDC(new_window()), page = CreateCompatibleDC(NULL);
    start(dc);
    SelectObject(page, CreateBitmap(WIDTH, HEIGHT, 1, 1, NULL));
    SetTextColor(page, RGB(255, 255, 255));
    SetBkMode(page, TRANSPARENT);
    SetTextAlign(page, TA_BASELINE);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 99);
    for (int is_wide = 0; is_wide < 2; is_wide++) {
        HGDIOBJ font = is_wide ? outline_font(23) : GetStockObject(SYSTEM_FONT);
        SelectObject(dc, font);
        SelectObject(page, font);
        CHECK((is_wide ? wglUseFontBitmapsW : wglUseFontBitmapsA)(dc, 32, 224, 1032));
        PatBlt(page, 0, 0, WIDTH, HEIGHT, BLACKNESS);
        int x = 0, advance;
        for (const WCHAR *letter = L"Wj g\xe9_"; *letter; letter++, x += advance)
            CHECK(TextOutW(page, x, HEIGHT / 2, letter, 1) && GetCharWidth32W(page, *letter, *letter, &advance));
        clear_to(0);
        glRasterPos2f(-1, 0);
        glListBase(1000);
        glCallLists(6, GL_UNSIGNED_BYTE, "Wj g\xe9_");
        static GLubyte drawn[HEIGHT][WIDTH];
        glReadPixels(0, 0, WIDTH, HEIGHT, GL_RED, GL_UNSIGNED_BYTE, drawn);
        int lit = 0;
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            sprintf(situation, "font %d at %d, %d", is_wide, i % WIDTH, i / WIDTH);
            EQUAL(drawn[HEIGHT - 1 - i / WIDTH][i % WIDTH], GetRValue(GetPixel(page, i % WIDTH, i / WIDTH)));
            lit += drawn[i / WIDTH][i % WIDTH] != 0;
        }
        CHECK(lit > 50 && integer(GL_UNPACK_ROW_LENGTH) == 99);
    }
}

/* The pixel at a fraction of the glyph's box, where an em is half the window. */
static long in_box(const GLYPHMETRICSFLOAT *box, float x, float y) {
    return pixel_at(WIDTH / 2 * (1 + box->gmfptGlyphOrigin.x + x * box->gmfBlackBoxX),
                    HEIGHT / 2 * (1 + box->gmfptGlyphOrigin.y - y * box->gmfBlackBoxY));
}

static void font_outlines(void) {
    HDC dc = GetDC(new_window());
    start(dc);
    GLYPHMETRICSFLOAT boxes[2], *o = &boxes[1];
    SelectObject(dc, outline_font(12));
    FAILS(wglUseFontOutlinesA(dc, 'N', 2, 1, -1, 0, WGL_FONT_POLYGONS, boxes), ERROR_INVALID_DATA);
    CHECK(wglUseFontOutlinesA(dc, 'N', 2, 1, 0, 0.5, WGL_FONT_POLYGONS, boxes));
    CHECK(wglUseFontOutlinesW(dc, 'O', 1, 3, 0.01, 0, WGL_FONT_LINES, NULL));
    CHECK(fabs(o->gmfCellIncX - 0.778) < 0.01 && fabs(o->gmfBlackBoxY - 0.72) < 0.05);
    glEnable(GL_CULL_FACE);
    /* A ring, from the front and from behind. */
    for (int side = 1; side >= -1; side -= 2) {
        clear_to(0);
        glLoadIdentity();
        glScalef(1, 1, side);
        glFrontFace(side > 0 ? GL_CCW : GL_CW);
        glCallList(2);
        CHECK(in_box(o, 0.08, 0.5) == WHITE && in_box(o, 0.5, 0.06) == WHITE);
        CHECK(in_box(o, 0.5, 0.5) == 0 && in_box(o, 0.03, 0.03) == 0);
    }
    float matrix[16];
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    CHECK(matrix[12] == o->gmfCellIncX);
    /* From its left, the extrusion faces the light. */
    CHECK(wglUseFontOutlinesA(dc, 'I', 1, 1, 0, 0.5, WGL_FONT_POLYGONS, NULL));
    glFrontFace(GL_CCW);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    clear_to(0);
    glLoadIdentity();
    glRotatef(90, 0, 1, 0);
    glCallList(1);
    CHECK((pixel_at(WIDTH * 3 / 8, HEIGHT * 5 / 8) & 255) > 200 && pixel_at(WIDTH / 8, HEIGHT * 5 / 8) == 0);
    glDisable(GL_LIGHTING);
    clear_to(0);
    glLoadIdentity();
    glLineWidth(3);
    glCallList(3);
    CHECK(in_box(o, 0, 0.5) == WHITE && in_box(o, 0.11, 0.5) == 0);
}

int main(int argc, char **argv) {
    static const struct test_case cases[] = {CASE(formats),      CASE(dummy_window_start), CASE(sharing_and_copying),
                                             CASE(threads),      CASE(pbuffers),           CASE(render_textures),
                                             CASE(font_bitmaps), CASE(font_outlines),      CASE(profiles)};
    return run_or_list(cases, COUNT(cases), argc > 1 ? argv[1] : NULL);
}
