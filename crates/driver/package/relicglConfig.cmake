# find_package(relicgl) gives:
#   relicgl::relicgl          link with it in place of OpenGL::GL
#   relicgl_carry(TARGET)     puts relicgl beside a program as it is built, so that its folder can be shipped
#   relicgl_RUNTIME_FILES     those files, for install(FILES)

get_filename_component(_relicgl_prefix "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
get_filename_component(_relicgl_prefix "${_relicgl_prefix}/../../.." ABSOLUTE)

if(WIN32)
  if(CMAKE_SIZEOF_VOID_P EQUAL 8)
    set(_relicgl_folder "${_relicgl_prefix}/x86_64")
  else()
    set(_relicgl_folder "${_relicgl_prefix}/i686")
  endif()
  set(relicgl_RUNTIME_FILES "${_relicgl_folder}/opengl32.dll")
elseif(APPLE)
  set(relicgl_RUNTIME_FILES "${_relicgl_prefix}/lib/librelicgl.0.dylib")
else()
  set(relicgl_RUNTIME_FILES librelicgl.so.0 relicgl-glvnd.so relicgl-egl.json)
  list(TRANSFORM relicgl_RUNTIME_FILES PREPEND "${_relicgl_prefix}/lib/")
endif()

if(NOT TARGET relicgl::relicgl)
  add_library(relicgl::relicgl SHARED IMPORTED)
  list(GET relicgl_RUNTIME_FILES 0 _relicgl_library)
  set_target_properties(relicgl::relicgl PROPERTIES
    IMPORTED_LOCATION "${_relicgl_library}"
    INTERFACE_INCLUDE_DIRECTORIES "${_relicgl_prefix}/include/relicgl;${_relicgl_prefix}/include"
    RELICGL_RUNTIME_FILES "${relicgl_RUNTIME_FILES}")
  if(WIN32)
    set_target_properties(relicgl::relicgl PROPERTIES IMPORTED_IMPLIB "${_relicgl_folder}/lib/relicgl.lib")
  elseif(NOT APPLE)
    # A program that gets every function from its toolkit names none of the library's, and the linker would drop it.
    set_target_properties(relicgl::relicgl PROPERTIES
      INTERFACE_LINK_OPTIONS "-Wl,--push-state,--no-as-needed,${_relicgl_library},--pop-state")
  endif()
endif()

function(relicgl_carry target)
  get_target_property(files relicgl::relicgl RELICGL_RUNTIME_FILES)
  set(folder "$<TARGET_FILE_DIR:${target}>")
  add_custom_command(TARGET ${target} POST_BUILD VERBATIM
    COMMAND "${CMAKE_COMMAND}" -E copy_if_different ${files} "${folder}")
  if(APPLE)
    # Toolkits load these by name. Copies would be other drivers, with other contexts.
    foreach(name libEGL.dylib libGLESv2.dylib)
      add_custom_command(TARGET ${target} POST_BUILD VERBATIM
        COMMAND "${CMAKE_COMMAND}" -E create_symlink librelicgl.0.dylib "${folder}/${name}")
    endforeach()
    set(here "@loader_path")
  else()
    set(here "$ORIGIN")
  endif()
  set_property(TARGET ${target} APPEND PROPERTY BUILD_RPATH "${here}")
  set_property(TARGET ${target} APPEND PROPERTY INSTALL_RPATH "${here}")
endfunction()
