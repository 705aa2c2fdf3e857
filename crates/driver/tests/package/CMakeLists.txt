cmake_minimum_required(VERSION 3.16)
project(port C)

find_package(SDL2 REQUIRED)
find_package(relicgl 0.1 REQUIRED)
find_library(GLEW_LIBRARY NAMES GLEW glew32 REQUIRED)
find_path(GLEW_HEADERS GL/glew.h REQUIRED)

add_executable(port port.c)
target_include_directories(port PRIVATE "${GLEW_HEADERS}")
target_link_libraries(port PRIVATE "${GLEW_LIBRARY}" $<IF:$<BOOL:${WIN32}>,glu32,GLU> SDL2::SDL2 relicgl::relicgl)
relicgl_carry(port)
