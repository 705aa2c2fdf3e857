"""relicgl as a port of Emscripten's: add --use-port=PATH/relicgl.py to every emcc command of a build.

The runtime is a module of its own. It travels in a custom section of the program's, and lies below the program in
their one memory and their table of functions. `library.js` and `relicgl.c` join the two.
"""

import hashlib
from pathlib import Path
from typing import Any, Callable, Dict, List

from tools import utils

DESCRIPTION = 'OpenGL 1.x and 2.1, GLU and GLUT on WebGPU'
LICENSE = 'MIT OR Apache-2.0'
OPTIONS = {'glut': "'relicgl' to use relicgl's GLUT even if Emscripten's has all that the program calls"}

HERE = Path(__file__).resolve().parent
RUNTIME = HERE.parent / 'page/relicgl/runtime.wasm.lzma'
MIB = 1 << 20
# As in the launcher's `web/module.rs`.
MEMORY_BASE, TABLE_BASE = 8 * MIB, 16384
# For a build that does not say how much its data takes. Pages that are never touched cost nothing.
USUAL_MEMORY = 128 * MIB
WRAPPED = ['SDL_GL_SetAttribute', 'SDL_GL_GetAttribute', 'eglBindAPI', 'eglCreateContext', 'eglGetConfigAttrib',
           'eglSwapBuffers']
WAITING = ['relicgl_pace', 'glutMainLoop', 'glutMainLoopEvent', 'glutSwapBuffers']
UNSUPPORTED = {
    'SHARED_MEMORY': 'threads', 'RELOCATABLE': 'dynamic linking', 'MEMORY64': '64-bit memory', 'WASM2JS': '-sWASM=0',
    'MINIMAL_RUNTIME': '-sMINIMAL_RUNTIME', 'USE_ASAN': 'the address sanitizer', 'STANDALONE_WASM': 'standalone output',
    'USE_CLOSURE_COMPILER': 'the Closure compiler', 'PROXY_TO_WORKER': 'a worker',
}

chosen: Dict[str, str] = {}


def handle_options(options: Dict[str, str], error_handler: Callable[[str], None]) -> None:
    if options['glut'] != 'relicgl':
        error_handler("the one value of glut is 'relicgl'")
    chosen.update(options)


def process_args(ports: Any) -> List[str]:
    return ['-isystem', str(HERE.parent / 'include')]


def linker_setup(ports: Any, settings: Any) -> None:
    if int(utils.EMSCRIPTEN_VERSION_MAJOR) < 4:
        utils.exit_with_error('relicgl needs Emscripten 4.0 or later')
    for name, what in UNSUPPORTED.items():
        if getattr(settings, name, False):
            utils.exit_with_error(f'relicgl does not work with {what}')
    # relicgl takes the place of all that these ask of WebGL.
    for name in ['LEGACY_GL_EMULATION', 'GL_FFP_ONLY', 'FULL_ES2', 'FULL_ES3', 'OFFSCREEN_FRAMEBUFFER']:
        settings[name] = 0

    settings.STACK_FIRST = False
    settings.GLOBAL_BASE = max(settings.GLOBAL_BASE, MEMORY_BASE)
    settings.TABLE_BASE = max(settings.TABLE_BASE, TABLE_BASE)
    if settings.INITIAL_MEMORY == -1:
        settings.INITIAL_MEMORY = USUAL_MEMORY + settings.INITIAL_HEAP + settings.STACK_SIZE // MIB * MIB
    settings.INITIAL_MEMORY += MEMORY_BASE
    settings.INITIAL_HEAP = -1
    settings.IMPORTED_MEMORY = 1
    # The runtime's allocations come on top of what the program was sized for.
    if not settings.ALLOW_MEMORY_GROWTH:
        settings.ALLOW_MEMORY_GROWTH = 1
        settings.ABORTING_MALLOC = 0
        settings.MAXIMUM_MEMORY = max(settings.MAXIMUM_MEMORY, 2048 * MIB)
    settings.MAXIMUM_MEMORY = max(settings.MAXIMUM_MEMORY, settings.INITIAL_MEMORY)

    if settings.ASYNCIFY == 1:
        settings.ASYNCIFY_IMPORTS += [f'env.{name}' for name in WAITING]
    # Imports are bound by name.
    settings.MINIFY_WASM_IMPORTS_AND_EXPORTS = settings.MINIFY_WASM_IMPORTED_MODULES = 0
    settings.MINIFY_WASM_EXPORT_NAMES = 0
    settings.INCOMING_MODULE_JS_API = sorted({*settings.INCOMING_MODULE_JS_API, 'instantiateWasm', 'canvas'})
    settings.PRE_JS_FILES.append(str(HERE / 'runtime.js'))
    settings.JS_LIBRARIES.append(str(HERE / 'library.js'))
    settings.DEFAULT_LIBRARY_FUNCS_TO_INCLUDE += ['$relicglJoin'] + ['$relicglOwnGlut'] * ('glut' in chosen)


def section(name: bytes, contents: bytes) -> bytes:
    """A custom section, with its length in five bytes."""
    length = 1 + len(name) + len(contents)
    digits = [length >> 7 * place & 0x7f | (0x80 if place < 4 else 0) for place in range(5)]
    return bytes([0, *digits, len(name)]) + name + contents


def cached_names() -> List[str]:
    """Named by their sources, so that another release of relicgl never finds them stale."""
    facts = [(path, path.stat().st_size, path.stat().st_mtime_ns) for path in [RUNTIME, HERE / 'relicgl.c']]
    digest = hashlib.sha256(repr(facts).encode()).hexdigest()[:16]
    return [f'librelicgl-{digest}.a', f'relicgl-runtime-{digest}.o']


def get(ports: Any, settings: Any, shared: Any) -> List[str]:
    def compile_library(final: str) -> None:
        ports.build_port(str(HERE), final, 'relicgl', srcs=['relicgl.c'])

    def wrap_runtime(final: str) -> None:
        header, linking = b'\0asm\1\0\0\0', section(b'linking', b'\2')
        Path(final).write_bytes(header + section(b'relicgl', RUNTIME.read_bytes()) + linking)

    library, runtime = cached_names()
    files = [shared.cache.get_lib(library, compile_library, what='port'),
             shared.cache.get_lib(runtime, wrap_runtime, what='port')]
    return files + ['--undefined=relicgl_lend_heap'] + [f'--wrap={name}' for name in WRAPPED]


def clear(ports: Any, settings: Any, shared: Any) -> None:
    for name in cached_names():
        shared.cache.erase_lib(name)


def show() -> str:
    return f'relicgl (--use-port={Path(__file__).resolve()}; {LICENSE})'
