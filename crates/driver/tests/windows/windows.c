/* Windows: their planes, their sizes, and the ways in which programs hold them. relicgl.toml sets side-by-side stereo.
 */
#include "window.h"

static const GLenum planes[] = {GL_FRONT_LEFT, GL_FRONT_RIGHT, GL_BACK_LEFT, GL_BACK_RIGHT,
                                GL_AUX0,       GL_AUX1,        GL_AUX2,      GL_AUX3};

static long ground(int plane) { return 0x100020 + 0x1c00 * plane; }
static long bar(int plane) { return 0xf0c000 + 0x1f * plane; }

static void eight_planes(void) {
    HWND window = new_window();
    HDC dc = GetDC(window);
    PIXELFORMATDESCRIPTOR descriptor = wish(PFD_DRAW_TO_WINDOW | PFD_DOUBLEBUFFER | PFD_STEREO);
    descriptor.cAuxBuffers = 4;
    start_with(dc, descriptor);
    CHECK(DescribePixelFormat(dc, GetPixelFormat(dc), sizeof descriptor, &descriptor));
    CHECK(descriptor.dwFlags & PFD_STEREO && descriptor.cAuxBuffers == 4);
    CHECK(integer(GL_STEREO) == 1 && integer(GL_AUX_BUFFERS) == 4);
    /* Each plane has a bar of its own colour, in its own eighth of the width, in the upper half. */
    for (int i = 7; i >= 0; i--) {
        glDrawBuffer(planes[i]);
        clear_to(ground(i));
        rectangle(bar(i), i / 4.f - 1, 0, (i + 1) / 4.f - 1, 1);
    }
    for (int i = 0; i < 8; i++) {
        sprintf(situation, "plane %d", i);
        glReadBuffer(planes[i]);
        for (int column = 0; column < 8; column++) {
            EQUAL(pixel_at(16 * column + 8, 48), column == i ? bar(i) : ground(i));
            EQUAL(pixel_at(16 * column + 8, 16), ground(i));
        }
    }
    glFlush();
    for (int first = 0; first <= 2; first += 2) {
        for (int eye = 0; eye < 2; eye++) {
            sprintf(situation, "plane %d on the screen", first + eye);
            SHOWS(window, 64 * eye + 8 * (first + eye) + 4, 16, bar(first + eye));
            SHOWS(window, 64 * eye + 8 * (first + eye) + 4, 48, ground(first + eye));
        }
        CHECK(SwapBuffers(dc));
    }
    EQUAL(glGetError(), 0);
}

static void keys(void) {
    HWND window = new_window();
    HDC dc = GetDC(window);
    start_with(dc, wish(PFD_DOUBLEBUFFER | PFD_STEREO));
    clear_to(RED);
    glDrawBuffer(GL_BACK_RIGHT);
    clear_to(GREEN);
    CHECK(SwapBuffers(dc) && SetForegroundWindow(window));
    SHOWS(window, 9, 9, RED);
    const BYTE swap_eyes[] = {VK_CONTROL, VK_SHIFT, VK_F8};
    for (int i = 0; i < 3; i++) keybd_event(swap_eyes[i], 0, 0, 0);
    long color = shown_at(window, 9, 9, GREEN);
    for (int i = 0; i < 3; i++) keybd_event(swap_eyes[i], 0, KEYEVENTF_KEYUP, 0);
    EQUAL(color, GREEN);
}

static void a_new_dc_for_each_frame(void) {
    HWND window = new_window();
    HDC dc = GetDC(window), held = GetDC(window);
    HGLRC context = start(dc);
    CHECK(held != dc && GetPixelFormat(held) == GetPixelFormat(dc));
    for (int frame = 1; frame <= 20; frame++) {
        ReleaseDC(window, dc);
        dc = GetDC(window);
        /* Some make it current again, and some only swap it. */
        if (frame % 2) CHECK(wglMakeCurrent(dc, context) && wglGetCurrentDC() == dc);
        if (frame > 1) EQUAL(pixel_at(0, 0), frame - 1);
        clear_to(frame);
        CHECK(SwapBuffers(frame % 3 ? dc : held));
    }
    SHOWS(window, 5, 5, 20);
}

static void child_windows(void) {
    HWND parent = new_window(), children[] = {window_in(parent, 8, 8, 40, 40), window_in(parent, 72, 16, 30, 20)};
    HDC dcs[] = {GetDC(children[0]), GetDC(children[1])};
    start(dcs[1]);
    HGLRC context = start(dcs[0]);
    FillRect(GetDC(parent), &(RECT){0, 0, WIDTH, HEIGHT}, GetStockObject(WHITE_BRUSH));
    SHOWS(parent, 60, 20, WHITE);
    /* Wine copies a child's swapchain to the screen before lavapipe has filled it, so frames are seen one late. */
    for (int turn = 0; turn < 12; turn++) {
        CHECK(wglMakeCurrent(dcs[turn % 2], context));
        clear_to(turn % 2 ? GREEN : RED);
        CHECK(SwapBuffers(dcs[turn % 2]));
    }
    SHOWS(parent, 47, 47, RED);
    SHOWS(parent, 72, 16, GREEN);
    SHOWS(parent, 48, 48, WHITE);
    SHOWS(parent, 71, 16, WHITE);
}

static void resizes(void) {
    HWND window = new_window();
    HDC dc = GetDC(window);
    start(dc);
    const int sizes[][2] = {{200, 150}, {33, 17}, {301, 203}};
    for (int i = 0; i < COUNT(sizes); i++) {
        int width = sizes[i][0], height = sizes[i][1];
        clear_to(BLUE);
        SetWindowPos(window, NULL, 0, 0, width, height, SWP_NOMOVE | SWP_NOZORDER);
        take_messages();
        glViewport(0, 0, width, height);
        clear_to(RED + i);
        rectangle(GREEN + i, 0, 0, 1, 1);
        EQUAL(pixel_at(width - 1, height - 1), GREEN + i);
        CHECK(SwapBuffers(dc));
        SHOWS(window, width - 1, 0, GREEN + i);
        SHOWS(window, 0, height - 1, RED + i);
    }
}

static void minimised_and_empty(void) {
    HWND window = new_window();
    HDC dc = GetDC(window);
    start(dc);
    for (int round = 0; round < 2; round++) {
        round ? MoveWindow(window, LEFT, TOP, 0, 0, FALSE) : ShowWindow(window, SW_MINIMIZE);
        for (int frame = 0; frame < 4; frame++) {
            take_messages();
            clear_to(RED + frame);
            EQUAL(pixel_at(WIDTH - 1, HEIGHT - 1), RED + frame);
            CHECK(SwapBuffers(dc));
        }
        round ? MoveWindow(window, LEFT, TOP, WIDTH, HEIGHT, FALSE) : ShowWindow(window, SW_RESTORE);
        take_messages();
        clear_to(GREEN + round);
        CHECK(SwapBuffers(dc));
        SHOWS(window, WIDTH - 1, HEIGHT - 1, GREEN + round);
    }
}

static void destroyed_first(void) {
    for (int round = 0; round < 3; round++) {
        HWND window = new_window();
        HDC dc = GetDC(window);
        HGLRC context = start(dc);
        clear_to(RED + round);
        CHECK(SwapBuffers(dc));
        SHOWS(window, 1, 1, RED + round);
        DestroyWindow(window);
        clear_to(GREEN);
        glFinish();
        CHECK(!SwapBuffers(dc));
        CHECK(wglDeleteContext(context) && !wglGetCurrentContext());
    }
}

static void single_buffered(void) {
    HWND window = new_window();
    start_with(GetDC(window), wish(PFD_DRAW_TO_WINDOW));
    EQUAL(integer(GL_DOUBLEBUFFER), 0);
    clear_to(BLUE);
    glFlush();
    SHOWS(window, 1, 1, BLUE);
}

static void colour_index(void) {
    HWND window = new_window();
    HDC dc = GetDC(window);
    PIXELFORMATDESCRIPTOR descriptor = wish(PFD_DRAW_TO_WINDOW);
    descriptor.iPixelType = PFD_TYPE_COLORINDEX;
    start_with(dc, descriptor);
    struct {
        WORD version, count;
        PALETTEENTRY entries[3];
    } colors = {0x300, 3, {{0, 0, 0, 0}, {255, 0, 0, 0}, {0x12, 0x34, 0x56, 0}}};
    SelectPalette(dc, CreatePalette((LOGPALETTE *)&colors), FALSE);
    glClearIndex(2);
    glClear(GL_COLOR_BUFFER_BIT);
    glFlush();
    SHOWS(window, 1, 1, 0x123456);
}

static void bitmaps(void) {
    for (int bits = 16; bits <= 32; bits += 8) {
        sprintf(situation, "%d bits", bits);
        HDC dc = CreateCompatibleDC(NULL);
        BITMAPINFO info = {.bmiHeader = {sizeof info.bmiHeader, 31, bits == 24 ? -20 : 20, 1, bits}};
        BYTE *pixels;
        SelectObject(dc, CreateDIBSection(dc, &info, DIB_RGB_COLORS, (void **)&pixels, NULL, 0));
        FillRect(dc, &(RECT){0, 0, 31, 20}, GetStockObject(WHITE_BRUSH));
        PIXELFORMATDESCRIPTOR doubled = wish(PFD_DOUBLEBUFFER);
        CHECK(!SetPixelFormat(dc, ChoosePixelFormat(dc, &doubled), &doubled));
        HGLRC context = start_with(dc, wish(PFD_DRAW_TO_BITMAP | PFD_SUPPORT_GDI));
        /* GL and GDI take turns, and each keeps what the other has drawn. */
        rectangle(RED, -1, 0, 0, 1);
        glFinish();
        CHECK(from_gdi(GetPixel(dc, 2, 2)) == RED && from_gdi(GetPixel(dc, 2, 17)) == WHITE);
        SetPixel(dc, 3, 3, RGB(0, 0, 255));
        rectangle(GREEN, 0, -1, 1, 0);
        EQUAL(pixel_at(3, 16), BLUE);
        glFinish();
        CHECK(from_gdi(GetPixel(dc, 3, 3)) == BLUE && from_gdi(GetPixel(dc, 30, 19)) == GREEN);
        if (bits == 32) EQUAL(((DWORD *)pixels)[30] & WHITE, GREEN);
        CHECK(wglDeleteContext(context) && DeleteDC(dc));
    }
}

static void indexed_bitmap(void) {
    HDC dc = CreateCompatibleDC(NULL);
    struct {
        BITMAPINFOHEADER header;
        RGBQUAD colors[256];
    } info = {.header = {sizeof info.header, 7, 4, 1, 8}};
    BYTE *pixels;
    SelectObject(dc, CreateDIBSection(dc, (BITMAPINFO *)&info, DIB_RGB_COLORS, (void **)&pixels, NULL, 0));
    memset(pixels, 9, 32);
    PIXELFORMATDESCRIPTOR descriptor = wish(PFD_DRAW_TO_BITMAP);
    descriptor.iPixelType = PFD_TYPE_COLORINDEX;
    start_with(dc, descriptor);
    glIndexi(200);
    glRectf(-1, 0, 1, 1);
    glFinish();
    EQUAL(pixels[6], 9);
    EQUAL(pixels[3 * 8 + 6], 200);
}

int main(int argc, char **argv) {
    static const struct test_case cases[] = {CASE(eight_planes),
                                             CASE(keys),
                                             CASE(a_new_dc_for_each_frame),
                                             CASE(child_windows),
                                             CASE(resizes),
                                             CASE(minimised_and_empty),
                                             CASE(destroyed_first),
                                             CASE(single_buffered),
                                             CASE(colour_index),
                                             CASE(bitmaps),
                                             CASE(indexed_bitmap)};
    return run_or_list(cases, COUNT(cases), argc > 1 ? argv[1] : NULL);
}
