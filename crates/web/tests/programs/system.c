/* What a program gets of a system: arguments, files, the heap, sleep, libGL by dlopen, and a colour map. */
#include "check.h"
#include <dlfcn.h>
#include <errno.h>
#include <unistd.h>

int main(int argc, char **argv) {
    char line[32] = "";
    glutInit(&argc, argv);
    EXPECT(argc == 2 && !strcmp(argv[1], "a \"b\"\n"));
    FILE *file = fopen("./data/note.txt", "r");
    EXPECT(file && !fseek(file, -6, SEEK_END) && fgets(line, sizeof line, file) && !strcmp(line, "world\n"));
    EXPECT(!fopen("absent.txt", "r") && errno == ENOENT);
    EXPECT(!fopen("data/note.txt", "w") && errno == EROFS);

    char *volatile grown = realloc(strdup("kept"), 40 << 20), *volatile endless = malloc(-1);
    EXPECT(grown && !strcmp(grown, "kept") && !endless);
    free(grown);
    int before = glutGet(GLUT_ELAPSED_TIME);
    usleep(50000);
    EXPECT(glutGet(GLUT_ELAPSED_TIME) - before >= 49);

    open_window(GLUT_INDEX, 32);
    void (*clear_index)(float) = (void (*)(float))dlsym(dlopen("libGL.so.1", RTLD_NOW), "glClearIndex");
    EXPECT(!dlopen("libm.so", RTLD_NOW) && dlerror() && !glutGetProcAddress("glDispatchCompute"));
    glutSetColor(9, 1, 0.2f, 0);
    clear_index(9);
    glClear(GL_COLOR_BUFFER_BIT);
    return finish();
}
