# C on SDL 2, with its own CMake files and a loop that blocks. Its engine is a process, so a page is for two players.
image=$SOURCES/libsdl2-image-trixie mixer=$SOURCES/libsdl2-mixer-trixie expat=$SOURCES/expat-bookworm/expat/lib
library() {
    mkdir -p "$1.objects"
    (cd "$1.objects" && shift && emcc -O2 -w -sUSE_SDL=2 -c "$@")
    emar rcs "lib$1.a" "$1.objects"/*.o
}
library image -DUSE_STBIMAGE -DLOAD_PNG -I"$image/include" "$image"/src/IMG{,_avif,_bmp,_gif,_jpg,_jxl,_lbm,_pcx}.c \
    "$image"/src/IMG_{png,pnm,qoi,stb,svg,tga,tif,webp,xcf,xpm,xv}.c
library mixer -DMUSIC_WAV -I"$mixer"/{include,src,src/codecs} "$mixer"/src/*.c "$mixer"/src/codecs/{load_*,mp3utils,music_wav}.c
mkdir -p expat && printf '#define XML_POOR_ENTROPY\n#define BYTEORDER 1234\n#define XML_GE 1\n' > expat/expat_config.h
library expat -I"$PWD/expat" "$expat"/xml{parse,role,tok}.c

# A page has no processes. Without them the game finds an engine that never answers, and never asks it in a game for two.
cat > no_engine.c <<'C'
int comm_init(char *engine) { return 0; }
void comm_exit(void) {}
void comm_send_str(const char *text) {}
char *comm_poll(void) { return 0; }
C
cp no_engine.c dreamchess/src/comm_unix.c

# SDL and GLEW come with the flags, but the game looks for files.
emar rcs libnone.a
emcmake cmake -B build -DCMAKE_BUILD_TYPE=MinSizeRel -DBUILD_DREAMER=OFF -DCMAKE_INSTALL_PREFIX=/usr \
    -DCMAKE_C_FLAGS="-w -sUSE_SDL=2 $FLAG" \
    -DCMAKE_EXE_LINKER_FLAGS="-sASYNCIFY -sSTACK_SIZE=8MB --preload-file $PWD/dreamchess/data@/usr/share/dreamchess" \
    -DSDL2_INCLUDE_DIR="$PWD" -DSDL2_LIBRARY_TEMP="$PWD/libnone.a" \
    -DGLEW_INCLUDE_DIR="$PWD" -DGLEW_SHARED_LIBRARY_RELEASE="$PWD/libnone.a" \
    -DSDL2_IMAGE_INCLUDE_DIR="$image/include" -DSDL2_IMAGE_LIBRARY="$PWD/libimage.a" \
    -DSDL2_MIXER_INCLUDE_DIR="$mixer/include" -DSDL2_MIXER_LIBRARY="$PWD/libmixer.a" \
    -DEXPAT_INCLUDE_DIR="$expat" -DEXPAT_LIBRARY="$PWD/libexpat.a"
cmake --build build -j"$JOBS"
cp build/dreamchess/src/dreamchess.{wasm,data} "$SITE"
cp build/dreamchess/src/dreamchess.js "$SITE/program.js"
