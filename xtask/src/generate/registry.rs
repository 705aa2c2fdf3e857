//! Reads from `gl.xml` the constants and commands that relicgl offers.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result};
use roxmltree::{Document, Node};

/// What is offered although no chosen version or extension requires it.
pub const EXTRA: &[&str] = &[
    "glNamedFramebufferDrawBuffer",
    "glNamedFramebufferDrawBuffers",
    "glNamedFramebufferReadBuffer",
    "GL_BUFFER_ACCESS_FLAGS",
    "GL_BUFFER_MAP_LENGTH",
    "GL_BUFFER_MAP_OFFSET",
];

/// The registry keeps these apart from their core names only because their GLX protocol differs.
const UNMARKED_ALIASES: &[&str] = &[
    "glAreTexturesResidentEXT",
    "glDeleteTexturesEXT",
    "glGenTexturesEXT",
    "glGetColorTableParameterfvSGI",
    "glGetColorTableParameterivSGI",
    "glGetColorTableSGI",
    "glGetConvolutionFilterEXT",
    "glGetConvolutionParameterfvEXT",
    "glGetConvolutionParameterivEXT",
    "glGetHistogramParameterfvEXT",
    "glGetHistogramParameterivEXT",
    "glGetMinmaxParameterfvEXT",
    "glGetMinmaxParameterivEXT",
    "glGetSeparableFilterEXT",
    "glIsTextureEXT",
];

/// Whether the registry calls this an alias although it has rules of its own. NVIDIA's attributes are the conventional
/// ones under other names, where OpenGL 2.0's are separate, and its programs exist only once they are loaded.
fn is_false_alias(name: &str) -> bool {
    name.contains("VertexAttrib") && name.ends_with("NV") || name == "glIsProgramNV"
}

pub struct Registry {
    /// The names of the commands of each version and extension.
    pub features: BTreeMap<String, Vec<String>>,
    /// The value of each name, as the registry spells it.
    pub constants: BTreeMap<String, String>,
    /// The names that belong to each kind of parameter.
    pub groups: BTreeMap<String, Vec<String>>,
    /// The commands that need a binding of their own.
    pub commands: BTreeMap<String, Command>,
    /// Every other name, with the command that it stands for.
    pub aliases: BTreeMap<String, String>,
}

pub struct Command {
    pub name: String,
    pub parameters: Vec<Parameter>,
    pub result: Option<String>,
}

/// A parameter, spelled as in Rust.
pub struct Parameter {
    pub name: String,
    pub ty: String,
    pub group: String,
}

/// An API up to a version, with some extensions.
#[derive(Clone)]
pub struct Part<'a> {
    pub api: &'a str,
    pub version: &'a str,
    pub extensions: Vec<&'a str>,
}

impl Part<'_> {
    pub fn versions<'a, 'x>(&self, document: &'a Document<'x>) -> impl Iterator<Item = Node<'a, 'x>> {
        let is_reached = |it: &Node| it.attribute("number").is_some_and(|number| number <= self.version);
        children(document.root_element(), "feature").filter(move |it| is_of(it, self.api) && is_reached(it))
    }

    pub fn extensions<'a, 'x>(&self, document: &'a Document<'x>) -> impl Iterator<Item = Node<'a, 'x>> {
        let all = children(document.root_element(), "extensions").flat_map(|it| children(it, "extension"));
        all.filter(|it| it.attribute("name").is_some_and(|name| self.extensions.contains(&name)))
    }

    /// The commands and constants that a version or an extension lists under `verb`: "require" or "remove".
    pub fn names<'a>(&self, feature: Node<'a, '_>, verb: &'static str) -> impl Iterator<Item = &'a str> {
        let listed = children(feature, verb).filter(|it| is_of(it, self.api)).flat_map(|it| it.children());
        listed.filter_map(|it| it.attribute("name"))
    }
}

impl Registry {
    pub fn has(&self, name: &str) -> bool {
        self.commands.contains_key(name) || self.aliases.contains_key(name)
    }

    /// All that these parts have.
    pub fn select(document: &Document, parts: &[Part]) -> Result<Self> {
        let root = document.root_element();
        let mut wanted: BTreeSet<&str> = EXTRA.iter().copied().collect();
        let mut features = BTreeMap::<_, Vec<_>>::new();
        for part in parts {
            for feature in part.versions(document).chain(part.extensions(document)) {
                let names: Vec<&str> = part.names(feature, "require").collect();
                let commands = names.iter().filter(|name| name.starts_with("gl")).map(|&name| name.to_owned());
                features.entry(feature.attribute("name").unwrap_or_default().to_owned()).or_default().extend(commands);
                wanted.extend(names);
            }
        }

        let (mut constants, mut groups) = (BTreeMap::new(), BTreeMap::<_, Vec<_>>::new());
        for constant in children(root, "enums").flat_map(|it| children(it, "enum")).filter(|it| is_of(it, "gl")) {
            let [name, value, memberships] = ["name", "value", "group"].map(|it| constant.attribute(it).unwrap_or(""));
            if wanted.contains(name) {
                constants.insert(name.to_owned(), value.to_owned());
                for group in memberships.split_terminator(',') {
                    groups.entry(group.to_owned()).or_default().push(name.to_owned());
                }
            }
        }

        let definitions: BTreeMap<&str, Node> = children(root, "commands")
            .flat_map(|it| children(it, "command"))
            .filter_map(|it| Some((declared_name(children(it, "proto").next()?)?, it)))
            .collect();
        let (mut commands, mut aliases) = (BTreeMap::new(), BTreeMap::new());
        for (&name, &definition) in definitions.iter().filter(|(name, _)| wanted.contains(*name)) {
            let marked = children(definition, "alias").find_map(|it| it.attribute("name"));
            let unmarked = UNMARKED_ALIASES.contains(&name).then(|| name.trim_end_matches(char::is_uppercase));
            // The registry leaves most of the aliases of OpenGL ES unmarked too.
            let unmarked = unmarked.or(name.strip_suffix("OES").filter(|plain| wanted.contains(plain)));
            let target = marked.filter(|_| !is_false_alias(name)).or(unmarked);
            aliases.extend(target.map(|target| (name.to_owned(), target.to_owned())));
            let name = target.unwrap_or(name);
            let command = definitions.get(name).and_then(|&definition| Command::read(name, definition));
            commands.insert(name.to_owned(), command.with_context(|| format!("{name} is not defined"))?);
        }
        Ok(Self { features, constants, groups, commands, aliases })
    }
}

impl Command {
    fn read(name: &str, definition: Node) -> Option<Self> {
        let parameter = |node| {
            let name = match declared_name(node)? {
                "type" => "ty",
                "ref" => "reference",
                name => name,
            };
            let group = node.attribute("group").unwrap_or_default().to_owned();
            Some(Parameter { name: name.to_owned(), ty: declared_type(node), group })
        };
        Some(Self {
            name: name.to_owned(),
            parameters: children(definition, "param").map(parameter).collect::<Option<_>>()?,
            result: Some(declared_type(children(definition, "proto").next()?)).filter(|ty| ty != "GLvoid"),
        })
    }
}

fn children<'a, 'x>(node: Node<'a, 'x>, tag: &'static str) -> impl Iterator<Item = Node<'a, 'x>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

fn is_of(node: &Node, api: &str) -> bool {
    node.attribute("api").is_none_or(|own| own == api)
}

fn declared_name<'a>(declaration: Node<'a, '_>) -> Option<&'a str> {
    children(declaration, "name").next()?.text()
}

/// `const GLchar *const*string` gives `*const *const GLchar`.
fn declared_type(declaration: Node) -> String {
    let c: String =
        declaration.children().take_while(|it| !it.has_tag_name("name")).filter_map(|it| it.text()).collect();
    let levels: Vec<&str> = c.split('*').collect();
    let base = levels[0].replace("const", "").trim().replace("void", "GLvoid");
    levels[..levels.len() - 1]
        .iter()
        .fold(base, |ty, pointee| format!("*{} {ty}", if pointee.contains("const") { "const" } else { "mut" }))
}
