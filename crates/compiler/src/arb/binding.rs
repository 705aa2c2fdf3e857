//! Parses what names can be bound to: attributes, results, constants and GL state.

use super::cursor::Cursor;
use super::lexer::Token;
use super::opcode::Language;
use super::syntax::{Binding, Options, Writable};
use super::{DRAW_BUFFERS, ENV_PARAMETERS, Error, LOCAL_PARAMETERS, Resources};
use crate::Parameter;
use crate::ShaderKind;
use crate::slot::{attribute, result, varying};
use crate::state::{self, Face, LightColor, LightProperty, MaterialProperty, Matrix, MatrixForm, StateVar};

type Rule<T> = fn(&mut Cursor<'_>) -> Result<T, Error>;

const FACES: [(&str, Face); 2] = [("front", Face::Front), ("back", Face::Back)];
const COLORS: [(&str, LightColor); 3] =
    [("ambient", LightColor::Ambient), ("diffuse", LightColor::Diffuse), ("specular", LightColor::Specular)];

/// Picks a rule by the member that comes next, and follows it.
fn dispatch<T>(cursor: &mut Cursor<'_>, rules: &[(&str, Rule<T>)]) -> Result<T, Error> {
    cursor.member(rules)?(cursor)
}

fn texture_coord(cursor: &mut Cursor<'_>) -> Result<u8, Error> {
    cursor.optional_index("texture coordinate set", state::TEXTURE_COORDS)
}

fn light_number(cursor: &mut Cursor<'_>) -> Result<u8, Error> {
    cursor.index("light number", state::LIGHTS)
}

fn face(cursor: &mut Cursor<'_>) -> Face {
    cursor.eat_member(&FACES).unwrap_or(Face::Front)
}

/// Chooses by an optional `.primary` or `.secondary`.
fn color_type(cursor: &mut Cursor<'_>, primary: usize, secondary: usize) -> usize {
    cursor.eat_member(&[("primary", primary), ("secondary", secondary)]).unwrap_or(primary)
}

/// What follows `vertex` or `fragment`; gives the input slot.
pub(super) fn input(cursor: &mut Cursor<'_>, target: ShaderKind) -> Result<usize, Error> {
    match target {
        ShaderKind::Vertex => dispatch(
            cursor,
            &[
                ("position", |_| Ok(attribute::POSITION)),
                ("weight", |c| c.optional_index("first weight", 1).map(|_| attribute::WEIGHT)),
                ("normal", |_| Ok(attribute::NORMAL)),
                ("color", |c| Ok(color_type(c, attribute::COLOR, attribute::SECONDARY_COLOR))),
                ("fogcoord", |_| Ok(attribute::FOG_COORD)),
                ("texcoord", |c| Ok(attribute::TEX_COORD + usize::from(texture_coord(c)?))),
                ("attrib", |c| {
                    let limit = Resources::limits(ShaderKind::Vertex).attributes as u8;
                    Ok(attribute::generic(c.index("attribute number", limit)?.into()))
                }),
            ],
        ),
        _ => dispatch(
            cursor,
            &[
                ("position", |_| Ok(varying::POSITION)),
                ("color", |c| Ok(color_type(c, varying::COLOR, varying::SECONDARY_COLOR))),
                ("fogcoord", |_| Ok(varying::FOG_COORD)),
                ("texcoord", |c| Ok(varying::TEX_COORD + usize::from(texture_coord(c)?))),
            ],
        ),
    }
}

/// What follows `result`.
pub(super) fn output(cursor: &mut Cursor<'_>, options: &mut Options) -> Result<Writable, Error> {
    let start = cursor.position;
    if cursor.language != Language::VertexOption || cursor.eat_member(&[("clip", ())]).is_none() {
        return output_slot(cursor, cursor.language.kind(), options).map(Writable::Result);
    } else if options.position_invariant {
        return cursor.fail_at(start, "a position-invariant program has no `result.clip`");
    }
    Ok(Writable::ClipDistance(cursor.index("clip plane number", state::CLIP_PLANES)?.into()))
}

fn output_slot(cursor: &mut Cursor<'_>, target: ShaderKind, options: &mut Options) -> Result<usize, Error> {
    let start = cursor.position;
    if target == ShaderKind::Fragment {
        let slot = cursor.member(&[("color", result::COLOR), ("depth", result::DEPTH)])?;
        if slot != result::COLOR || cursor.token != Token::Symbol(b'[') {
            return Ok(slot);
        }
        if !std::mem::replace(&mut options.draw_buffers, true) {
            cursor.tolerate_at(cursor.position, "`result.color[n]` needs `OPTION ARB_draw_buffers`")?;
        }
        return Ok(slot + usize::from(cursor.index("draw buffer", DRAW_BUFFERS)?));
    }
    let slot = dispatch(
        cursor,
        &[
            ("position", |_| Ok(varying::POSITION)),
            ("color", |c| {
                Ok(match face(c) {
                    Face::Front => color_type(c, varying::COLOR, varying::SECONDARY_COLOR),
                    Face::Back => color_type(c, varying::BACK_COLOR, varying::BACK_SECONDARY_COLOR),
                })
            }),
            ("fogcoord", |_| Ok(varying::FOG_COORD)),
            ("pointsize", |_| Ok(varying::POINT_SIZE)),
            ("texcoord", |c| Ok(varying::TEX_COORD + usize::from(texture_coord(c)?))),
        ],
    )?;
    if slot == varying::POSITION && options.position_invariant {
        return cursor.fail_at(start, "a position-invariant program has no `result.position`");
    }
    Ok(slot)
}

/// A binding of one program parameter.
pub(super) fn single(cursor: &mut Cursor<'_>, target: ShaderKind) -> Result<Binding, Error> {
    let start = cursor.position;
    match multiple(cursor, target)? {
        Bound::One(binding) => Ok(binding),
        Bound::Range(_) => cursor.fail_at(start, "a matrix or a range can only be bound to an array"),
    }
}

/// What one item of an initialiser binds.
pub(super) enum Bound {
    One(Binding),
    Range(Vec<Binding>),
}

/// A binding of one or more program parameters.
pub(super) fn multiple(cursor: &mut Cursor<'_>, target: ShaderKind) -> Result<Bound, Error> {
    if cursor.eat_word("program") {
        let env: fn(u32) -> Parameter = Parameter::Env;
        let (name, limit) =
            cursor.member(&[("env", (env, ENV_PARAMETERS)), ("local", (Parameter::Local, LOCAL_PARAMETERS))])?;
        range(cursor, "parameter number", limit, name)
    } else if cursor.eat_word("state") {
        if cursor.eat_member(&[("matrix", ())]).is_some() {
            matrix_rows(cursor)
        } else {
            Ok(Bound::One(Binding::Variable(Parameter::State(state_vector(cursor, target)?))))
        }
    } else {
        Ok(Bound::One(Binding::constant(constant(cursor)?)))
    }
}

fn constant(cursor: &mut Cursor<'_>) -> Result<[f32; 4], Error> {
    if let Token::Word(_) = cursor.token {
        return cursor.expected("a constant, `state` or `program`");
    }
    if !cursor.eat(b'{') {
        return Ok([cursor.signed_number()?; 4]);
    }
    let mut vector = [cursor.signed_number()?, 0.0, 0.0, 1.0];
    for component in &mut vector[1..] {
        if !cursor.eat(b',') {
            break;
        }
        *component = cursor.signed_number()?;
    }
    cursor.expect(b'}')?;
    Ok(vector)
}

/// `[n]` or `[first..last]`.
fn range(cursor: &mut Cursor<'_>, what: &str, limit: usize, name: impl Fn(u32) -> Parameter) -> Result<Bound, Error> {
    let bind = |index: usize| Binding::Variable(name(index as u32));
    cursor.expect(b'[')?;
    let start = cursor.position;
    let first = cursor.integer(what, limit)?;
    let bound = if cursor.eat_token(Token::Range) {
        let last = cursor.integer(what, limit)?;
        if last < first {
            return cursor.fail_at(start, "the range ends before it starts");
        }
        Bound::Range((first..=last).map(bind).collect())
    } else {
        Bound::One(bind(first))
    };
    cursor.expect(b']')?;
    Ok(bound)
}

fn matrix_rows(cursor: &mut Cursor<'_>) -> Result<Bound, Error> {
    let matrix = dispatch(
        cursor,
        &[
            ("modelview", |c| {
                let unit = c.optional_index("modelview matrix number", state::VERTEX_UNITS)?;
                Ok(if unit == 0 { Matrix::ModelView } else { Matrix::Blend(unit) })
            }),
            ("projection", |_| Ok(Matrix::Projection)),
            ("mvp", |_| Ok(Matrix::ModelViewProjection)),
            ("texture", |c| texture_coord(c).map(Matrix::Texture)),
            ("program", |c| c.index("program matrix number", state::PROGRAM_MATRICES).map(Matrix::Program)),
        ],
    )?;
    let forms = [
        ("inverse", MatrixForm::Inverse),
        ("transpose", MatrixForm::Transpose),
        ("invtrans", MatrixForm::InverseTranspose),
    ];
    let form = cursor.eat_member(&forms).unwrap_or(MatrixForm::Plain);
    let row = |row: u32| Parameter::State(StateVar::MatrixRow { matrix, form, row: row as u8 });
    match cursor.eat_member(&[("row", ())]) {
        Some(()) => range(cursor, "row", 4, row),
        None => Ok(Bound::Range((0..4).map(|index| Binding::Variable(row(index))).collect())),
    }
}

fn state_vector(cursor: &mut Cursor<'_>, target: ShaderKind) -> Result<StateVar, Error> {
    const SHARED: &[(&str, Rule<StateVar>)] = &[
        ("material", material),
        ("light", light),
        ("lightmodel", light_model),
        ("lightprod", |c| Ok(StateVar::LightProduct(light_number(c)?, face(c), c.member(&COLORS)?))),
        ("fog", |c| c.member(&[("color", StateVar::FogColor), ("params", StateVar::FogParameters)])),
    ];
    const VERTEX: &[(&str, Rule<StateVar>)] = &[
        ("texgen", texgen),
        ("clip", |c| {
            let plane = c.index("clip plane number", state::CLIP_PLANES)?;
            c.member(&[("plane", StateVar::ClipPlane(plane))])
        }),
        ("point", |c| c.member(&[("size", StateVar::PointSize), ("attenuation", StateVar::PointAttenuation)])),
    ];
    const FRAGMENT: &[(&str, Rule<StateVar>)] = &[
        ("texenv", |c| {
            let unit = c.optional_index("texture unit", state::TEXTURE_UNITS)?;
            c.member(&[("color", StateVar::TextureEnvColor(unit))])
        }),
        ("depth", |c| c.member(&[("range", StateVar::DepthRange)])),
    ];
    dispatch(cursor, &[SHARED, if target == ShaderKind::Vertex { VERTEX } else { FRAGMENT }].concat())
}

fn material(cursor: &mut Cursor<'_>) -> Result<StateVar, Error> {
    let face = face(cursor);
    let [ambient, diffuse, specular] = COLORS.map(|(name, color)| (name, MaterialProperty::Color(color)));
    let (emission, shininess) = (("emission", MaterialProperty::Emission), ("shininess", MaterialProperty::Shininess));
    Ok(StateVar::Material(face, cursor.member(&[ambient, diffuse, specular, emission, shininess])?))
}

fn light(cursor: &mut Cursor<'_>) -> Result<StateVar, Error> {
    let number = light_number(cursor)?;
    let [ambient, diffuse, specular] = COLORS.map(|(name, color)| (name, LightProperty::Color(color)));
    let property = cursor.member(&[
        ambient,
        diffuse,
        specular,
        ("position", LightProperty::Position),
        ("attenuation", LightProperty::Attenuation),
        ("half", LightProperty::HalfVector),
        ("spot", LightProperty::SpotDirection),
    ])?;
    if property == LightProperty::SpotDirection {
        cursor.member(&[("direction", ())])?;
    }
    Ok(StateVar::Light(number, property))
}

fn light_model(cursor: &mut Cursor<'_>) -> Result<StateVar, Error> {
    match cursor.eat_member(&FACES) {
        Some(face) => cursor.member(&[("scenecolor", StateVar::SceneColor(face))]),
        None => cursor
            .member(&[("ambient", StateVar::LightModelAmbient), ("scenecolor", StateVar::SceneColor(Face::Front))]),
    }
}

fn texgen(cursor: &mut Cursor<'_>) -> Result<StateVar, Error> {
    let unit = texture_coord(cursor)?;
    let eye: fn(u8, u8) -> StateVar = StateVar::EyePlane;
    let plane = cursor.member(&[("eye", eye), ("object", StateVar::ObjectPlane)])?;
    Ok(plane(unit, cursor.member(&[("s", 0), ("t", 1), ("r", 2), ("q", 3)])?))
}
