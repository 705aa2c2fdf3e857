# C++ on GLUT, with its own Makefile.
data=/usr/share/games/billard-gl
make -C src -j"$JOBS" CXX=em++ LINK=em++ MORE_CFLAGS="-O2 -w $FLAG" TARGET="$SITE/program.js" \
    LFLAGS="-O2 $FLAG -sSTACK_SIZE=8MB --preload-file Texturen@$data/Texturen --preload-file lang@$data/lang"
