//! Binds the families of commands that take up to four numbers of any type, such as `glColor3ub` and `glVertex2dv`.

use super::registry::{Command, Registry};
use super::signature;

struct Family {
    prefix: &'static str,
    /// Whether integers map to 0..1, or to -1..1 if they are signed.
    normalized: bool,
    /// How lists and `glBegin` treat the command: see the driver's `commands!`.
    kind: &'static str,
    /// The call, up to its last argument: four floats.
    call: &'static str,
}

const fn attribute(prefix: &'static str, normalized: bool, call: &'static str) -> Family {
    Family { prefix, normalized, kind: "anywhere", call }
}

const FAMILIES: &[Family] = &[
    attribute("glVertex", false, "set(gl, Attribute::POSITION, "),
    attribute("glNormal", true, "set(gl, Attribute::NORMAL, "),
    attribute("glColor", true, "set(gl, Attribute::COLOR, "),
    attribute("glSecondaryColor", true, "set(gl, Attribute::SECONDARY_COLOR, "),
    attribute("glFogCoord", false, "set(gl, Attribute::FOG_COORD, "),
    attribute("glIndex", false, "set(gl, Attribute::INDEX, "),
    attribute("glTexCoord", false, "set(gl, Attribute::tex_coord(0)?, "),
    attribute("glMultiTexCoord", false, "set(gl, tex_coord(target)?, "),
    attribute("glVertexAttrib", false, "set(gl, Attribute::generic(index)?, "),
    Family { prefix: "glRasterPos", normalized: false, kind: "listed", call: "gl.raster_pos(" },
    Family { prefix: "glWindowPos", normalized: false, kind: "listed", call: "window_pos(gl, " },
    attribute("glEvalCoord1", false, "eval_coord1(gl, "),
    attribute("glEvalCoord2", false, "eval_coord2(gl, "),
];

pub fn bindings(registry: &Registry) -> String {
    let mut text = "//! The type variants of the commands that take a vector.\n\n".to_owned();
    text +=
        "use relicgl::Attribute;\n\nuse crate::gl::prelude::*;\nuse crate::gl::vertex::*;\n\ncommands! {\n    gl;\n";
    for family in FAMILIES {
        text.extend(registry.commands.values().filter_map(|command| family.bind(command)));
    }
    text + "}\n"
}

impl Family {
    /// The binding of `command`, if it is of this family.
    fn bind(&self, command: &Command) -> Option<String> {
        let suffix = command.name.strip_prefix(self.prefix)?;
        let size = command.name.chars().find_map(|letter| letter.to_digit(10)).unwrap_or(1) as usize;
        let suffix = suffix.trim_start_matches(char::is_numeric);
        let ty = suffix.trim_start_matches('N').trim_end_matches('v');
        if !["b", "s", "i", "f", "d", "ub", "us", "ui"].contains(&ty) {
            return None;
        }
        let names: Vec<&str> = command.parameters.iter().map(|it| it.name.as_str()).collect();
        let values = if suffix.ends_with('v') {
            format!("read::<_, {size}>({})?", names.last()?)
        } else {
            format!("[{}]", names[names.len() - size..].join(", "))
        };
        let widen = if self.normalized || suffix.starts_with('N') { "normalized" } else { "plain" };
        Some(format!("    {} {}{} => {}{widen}({values}));\n", self.kind, command.name, signature(command), self.call))
    }
}
