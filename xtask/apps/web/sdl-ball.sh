# C++ on SDL 1.2, with its own Makefile and a loop that blocks. Emscripten's SDL has the browser decode its files.
mkdir -p home && (cd home && sh "$(dirname "$0")/sdl-ball-home.sh" ../themes/default/levels.txt)
CXXFLAGS="-O2 -w $FLAG -DSDL_GetKeyState=SDL_GetKeyboardState" \
    LDFLAGS="-O2 $FLAG -sASYNCIFY -sSTACK_SIZE=8MB --use-preload-plugins --preload-file themes \
    --preload-file home@/home/web_user" emmake make STRIP=true LIBS= EXECUTABLE="$SITE/program.js"
