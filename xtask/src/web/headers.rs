//! The kit's OpenGL headers, from the Khronos registry, and its list of the functions that programs may call.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use roxmltree::{Document, Node};

use crate::debian::Packages;
use crate::workspace;

pub const PACKAGES: Packages = &["khronos-api", "libgl-dev"];
const REGISTRY: &str = "/usr/share/khronos-api/gl.xml";
const MARK: &str = "/* Generated from the Khronos registry by `cargo xtask web-kit`. */\n";

/// As on Linux, these always have prototypes. The first two are those that `glext.h` lacks.
const DECLARED: [&str; 5] =
    ["GL_VERSION_1_0", "GL_VERSION_1_1", "GL_VERSION_1_2", "GL_VERSION_1_3", "GL_ARB_multitexture"];

const TYPES: &str = "
#define GL_VERSION_1_0 1
#define GL_VERSION_1_1 1
#define GLAPI extern
#define GLAPIENTRY
#ifndef APIENTRY
#define APIENTRY
#endif

typedef void GLvoid;
typedef signed char GLbyte;
typedef unsigned char GLubyte, GLboolean;
typedef short GLshort;
typedef unsigned short GLushort;
typedef int GLint, GLsizei;
typedef unsigned int GLuint, GLenum, GLbitfield;
typedef float GLfloat, GLclampf;
typedef double GLdouble, GLclampd;

";

/// The launcher's `web/tools.rs` says when each branch is taken.
const EXTENSIONS: &str = "
#if defined RELICGL_DECLARE_ALL && !defined GL_GLEXT_PROTOTYPES
#define GL_GLEXT_PROTOTYPES
#include <GL/glext.h>
#undef GL_GLEXT_PROTOTYPES
#elif !defined GL_GLEXT_LEGACY
#include <GL/glext.h>
#endif
";

/// Entry points need no loading, so GLEW comes down to asking what is offered.
const GLEW: &str = "
#ifndef GL_GLEXT_PROTOTYPES
#define GL_GLEXT_PROTOTYPES
#endif
#include <GL/glu.h>
#include <string.h>

#define GLEW_OK 0
#define GLEW_NO_ERROR 0
#define GLEW_ERROR_NO_GL_VERSION 1
#define GLEW_VERSION 1

static GLboolean glewExperimental __attribute__((unused));

static inline GLenum glewInit(void) { return glGetString(GL_VERSION) ? GLEW_OK : GLEW_ERROR_NO_GL_VERSION; }

static inline const GLubyte *glewGetErrorString(GLenum error) {
    return (const GLubyte *)(error == GLEW_OK ? \"No error\" : \"Missing GL version\");
}

static inline const GLubyte *glewGetString(GLenum name) {
    return (const GLubyte *)(name == GLEW_VERSION ? \"relicgl\" : 0);
}

static inline GLboolean glewIsSupported(const char *names) {
    for (size_t length; names += strspn(names, \" \"), (length = strcspn(names, \" \")); names += length) {
        char name[128] = \"\";
        strncat(name, names, length < sizeof name ? length : 0);
        if (strncmp(name, \"GL_VERSION_\", 11) == 0 ? strcmp(name, \"GL_VERSION_2_1\") > 0
                                                  : !gluCheckExtension((GLubyte *)name, glGetString(GL_EXTENSIONS)))
            return GL_FALSE;
    }
    return GL_TRUE;
}

#define glewGetExtension glewIsSupported
";

fn named<'a, 'x>(document: &'a Document<'x>, tags: &[&str]) -> Vec<(&'a str, Node<'a, 'x>)> {
    let nodes = document.descendants().filter(|node| tags.contains(&node.tag_name().name()));
    let desktop = nodes.filter(|node| node.attribute("api").is_none_or(|api| api == "gl"));
    desktop.filter_map(|node| Some((node.attribute("name")?, node))).collect()
}

/// The names of the enumerants and commands of these versions and extensions.
fn required<'a>(document: &'a Document<'_>, features: &[&str]) -> BTreeSet<&'a str> {
    let chosen = named(document, &["feature", "extension"]).into_iter().filter(|(name, _)| features.contains(name));
    chosen.flat_map(|(_, node)| node.descendants()).filter_map(|node| node.attribute("name")).collect()
}

fn text(node: Node) -> String {
    node.descendants().filter(Node::is_text).filter_map(|part| part.text()).collect()
}

fn gl_header(document: &Document) -> String {
    let (basic, declared) = (required(document, &DECLARED[..2]), required(document, &DECLARED));
    let mut header = format!("{TYPES}#ifdef __cplusplus\nextern \"C\" {{\n#endif\n");
    for (name, node) in named(document, &["enum"]).into_iter().filter(|(name, _)| basic.contains(name)) {
        header.extend(node.attribute("value").map(|value| format!("#define {name} {value}\n")));
    }
    for proto in document.descendants().filter(|node| node.has_tag_name("proto")) {
        if proto.children().any(|part| part.has_tag_name("name") && declared.contains(&*text(part))) {
            let parameters: Vec<_> = proto.next_siblings().filter(|it| it.has_tag_name("param")).map(text).collect();
            let parameters = if parameters.is_empty() { "void".to_owned() } else { parameters.join(", ") };
            header += &format!("{}({parameters});\n", text(proto));
        }
    }
    header + "#ifdef __cplusplus\n}\n#endif\n" + EXTENSIONS
}

/// Adds `gl.h`, `glew.h` and Khronos's own headers to a folder.
pub fn write(include: &Path) -> Result<()> {
    let xml = fs::read_to_string(REGISTRY).with_context(|| format!("cannot read {REGISTRY}"))?;
    let document = Document::parse(&xml)?;
    let flag = |(name, _): (&str, Node)| format!("#define GLEW{} glewIsSupported(\"{name}\")\n", &name[2..]);
    let flags: String = named(&document, &["feature", "extension"]).into_iter().map(flag).collect();
    for (name, body) in [("gl", gl_header(&document)), ("glew", format!("{GLEW}{flags}"))] {
        let guarded = format!("{MARK}#ifndef __{name}_h_\n#define __{name}_h_\n{body}\n#endif\n");
        fs::write(include.join(format!("GL/{name}.h")), guarded)?;
    }
    fs::create_dir_all(include.join("KHR"))?;
    for (root, path) in [("/usr/include/khronos-api", "GL/glext.h"), ("/usr/include", "KHR/khrplatform.h")] {
        fs::copy(Path::new(root).join(path), include.join(path)).with_context(|| format!("cannot copy {path}"))?;
    }
    Ok(())
}

fn function_names(source: &str) -> impl Iterator<Item = &str> {
    let is_of = |word: &str, family| word.strip_prefix(family).is_some_and(|rest| rest.starts_with(char::is_uppercase));
    let words = source.split(|character: char| !character.is_alphanumeric() && character != '_');
    words.filter(move |word| ["glut", "glu", "gl"].into_iter().any(|family| is_of(word, family)))
}

/// Each function that a page has, with the name that it has it under: what the runtime's module exports, the aliases
/// of that, and what the headers of GLUT declare.
pub fn functions(include: &Path, runtime: &[u8]) -> Result<BTreeMap<String, String>> {
    let mut sources = String::new();
    for payload in wasmparser::Parser::new(0).parse_all(runtime) {
        if let wasmparser::Payload::ExportSection(exports) = payload? {
            sources.extend(exports.into_iter().flatten().flat_map(|export| [export.name, " "]));
        }
    }
    for header in ["GL/glut.h", "GL/freeglut.h"] {
        sources += &fs::read_to_string(include.join(header))?;
    }
    let mut functions: BTreeMap<_, _> = function_names(&sources).map(|name| (name.into(), name.into())).collect();
    for line in fs::read_to_string(workspace::root().join("crates/entry/src/generated/aliases.rs"))?.lines() {
        if let [alias, name] = function_names(line).collect::<Vec<_>>()[..]
            && functions.contains_key(name)
        {
            functions.entry(alias.into()).or_insert_with(|| name.into());
        }
    }
    Ok(functions)
}
