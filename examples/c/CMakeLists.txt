# sdl2.c with relicgl inside, for Linux, Windows and macOS. See docs/shipping.md.
cmake_minimum_required(VERSION 3.16)
project(eyes C)

find_package(SDL2 REQUIRED)
find_package(relicgl REQUIRED)

add_executable(eyes sdl2.c)
target_link_libraries(eyes PRIVATE relicgl::relicgl SDL2::SDL2)
relicgl_carry(eyes)
