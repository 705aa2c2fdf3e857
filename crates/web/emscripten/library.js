// Runs while Emscripten links. It takes WebGL out of the program's JavaScript, and lets `page/emscripten` in.
// The kit puts ENTRY_POINTS before it: each function of OpenGL, GLU and GLUT, with the name that the page has it under.

{
  const library = LibraryManager.library;
  const isReplaced = (name) => /^((emscripten_)?gl[A-Z]|\$(GL|webglGetExtensions)(__|$))/.test(name);
  for (const name of Object.keys(library).filter(isReplaced)) delete library[name];

  // What the page binds when the program is loaded. Until then, each only says what it stands for.
  const PAGE = ["relicgl_use_heap", "relicgl_want", "relicgl_want_version", "relicgl_present", "relicgl_pace"];
  const ownGlut = Object.keys(ENTRY_POINTS).filter((name) => name in library);
  for (const [name, bound] of [...Object.entries(ENTRY_POINTS), ...PAGE.map((name) => [name, name])]) {
    library[name] ??= `=() => "${bound}"`;
  }

  addToLibrary({
    $GL: {},
    $GL__deps: ["$GLctx"],
    $webglGetExtensions: () => GLctx?.getSupportedExtensions() ?? [],
    $relicglEmscriptenGlut: ownGlut,
    $relicglOwnGlut: true,

    $relicglJoin__deps: [
      ...["$GL", "$MainLoop", "$wasmTable", "$handleException", "$runtimeKeepalivePush", "$relicglEmscriptenGlut"],
      ...["exit", ...(ASYNCIFY ? ["$Asyncify"] : [])],
    ],
    $relicglJoin__postset: "relicglJoin();",
    $relicglJoin: () =>
      RelicGL.join({
        Module,
        GL,
        MainLoop,
        Asyncify: typeof Asyncify === "undefined" ? null : Asyncify,
        emscriptenGlut: typeof relicglOwnGlut === "undefined" ? relicglEmscriptenGlut : [],
        glutMode: () => GLUT.initDisplayMode,
        glfwHints: () => (typeof GLFW === "undefined" ? null : GLFW.hints),
        setContext: (context) => (Module.ctx = GLctx = context),
        binary: () => getWasmBinary((wasmBinaryFile ??= findWasmBinary())),
        exports: () => wasmExports,
        keepAlive: runtimeKeepalivePush,
        exit: _exit,
        handleException,
      }),
  });
  // These stand where Emscripten's own WebGL did, so it need not warn that they use its internals.
  for (const name of ["$GL", "$relicglJoin"]) delete library[`${name}__user`];
}
