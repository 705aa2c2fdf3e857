//! Binds the families of commands that take up to four numbers of any type, such as `glColor3ub` and `glVertex2dv`.

use super::registry::{Command, Registry};
use super::signature;

/// Each family's prefix, the attribute that it sets, and whether integers map to 0..1 (or -1..1 if they are signed).
const ATTRIBUTES: &[(&str, &str, bool)] = &[
    ("glVertex", "Attribute::POSITION", false),
    ("glNormal", "Attribute::NORMAL", true),
    ("glColor", "Attribute::COLOR", true),
    ("glSecondaryColor", "Attribute::SECONDARY_COLOR", true),
    ("glFogCoord", "Attribute::FOG_COORD", false),
    ("glIndex", "Attribute::INDEX", false),
    ("glTexCoord", "Attribute::tex_coord(0)?", false),
    ("glMultiTexCoord", "tex_coord(target)?", false),
    ("glVertexAttrib", "Attribute::generic(index)?", false),
];

/// Each family's prefix, its kind for the driver's `commands!`, and the function that takes the four floats.
const POSITIONS: &[(&str, &str, &str)] = &[
    ("glRasterPos", "listed", "Context::raster_pos"),
    ("glWindowPos", "listed", "window_pos"),
    ("glEvalCoord1", "anywhere", "eval_coord1"),
    ("glEvalCoord2", "anywhere", "eval_coord2"),
];

pub fn attributes(registry: &Registry) -> String {
    let mut text =
        "//! The type variants of the commands that set an attribute.\n\nuse relicgl::Attribute;\n\n".to_owned();
    text += "use crate::attribute::*;\nuse crate::prelude::*;\n\nattribute_commands! {\n";
    for &(prefix, attribute, normalized) in ATTRIBUTES {
        for command in registry.commands.values() {
            if let Some(value) = value(command, prefix, normalized) {
                text += &format!("    {}{} => {attribute}, {value};\n", command.name, signature(command));
            }
        }
    }
    text + "}\n"
}

pub fn positions(registry: &Registry) -> String {
    let mut text =
        "//! The type variants of the commands that take a raster position or a point of a map.\n\n".to_owned();
    text += "use crate::attribute::plain;\nuse crate::prelude::*;\nuse crate::vertex::*;\n\n";
    text += "commands! {\n    gl;\n";
    for &(prefix, kind, function) in POSITIONS {
        for command in registry.commands.values() {
            if let Some(value) = value(command, prefix, false) {
                text += &format!("    {kind} {}{} => {function}(gl, {value});\n", command.name, signature(command));
            }
        }
    }
    text + "}\n"
}

/// The expression that makes four floats of the last arguments of `command`, if it is of the family.
fn value(command: &Command, prefix: &str, normalized: bool) -> Option<String> {
    let suffix = command.name.strip_prefix(prefix)?.trim_start_matches(char::is_numeric);
    let ty = suffix.trim_start_matches('N').trim_end_matches('v');
    if !["b", "s", "i", "f", "d", "ub", "us", "ui"].contains(&ty) {
        return None;
    }
    let size = command.name.chars().find_map(|letter| letter.to_digit(10)).unwrap_or(1) as usize;
    let names: Vec<&str> = command.parameters.iter().map(|it| it.name.as_str()).collect();
    let values = if suffix.ends_with('v') {
        format!("read::<_, {size}>({})?", names.last()?)
    } else {
        format!("[{}]", names[names.len() - size..].join(", "))
    };
    Some(format!("{}({values})", if normalized || suffix.starts_with('N') { "normalized" } else { "plain" }))
}
