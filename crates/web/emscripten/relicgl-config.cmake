# find_package(relicgl) in an emcmake build, with -Drelicgl_DIR set to this folder. Link to relicgl::relicgl.

if(NOT EMSCRIPTEN)
  set(relicgl_FOUND FALSE)
  set(relicgl_NOT_FOUND_MESSAGE "This package is relicgl for Emscripten: configure with emcmake.")
elseif(NOT TARGET relicgl::relicgl)
  add_library(relicgl::relicgl INTERFACE IMPORTED)
  set_target_properties(relicgl::relicgl PROPERTIES
    INTERFACE_COMPILE_OPTIONS "--use-port=${CMAKE_CURRENT_LIST_DIR}/relicgl.py"
    INTERFACE_LINK_OPTIONS "--use-port=${CMAKE_CURRENT_LIST_DIR}/relicgl.py")
endif()
