import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      "no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      // Text from a program must stay text.
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property })),
      ],
    },
  },
  {
    // What Emscripten has defined while it links, and in the program's JavaScript.
    files: ["emscripten/library.js"],
    languageOptions: {
      sourceType: "script",
      globals: {
        ...Object.fromEntries(
          `ENTRY_POINTS ASYNCIFY LibraryManager addToLibrary RelicGL Module GL GLFW GLUT MainLoop Asyncify _exit
           relicglOwnGlut relicglEmscriptenGlut getWasmBinary findWasmBinary wasmExports runtimeKeepalivePush
           handleException`
            .split(/\s+/)
            .map((name) => [name, "readonly"]),
        ),
        GLctx: "writable",
        wasmBinaryFile: "writable",
      },
    },
  },
  { files: ["tests/**"], languageOptions: { globals: globals.node } },
];
