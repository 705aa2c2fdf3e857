//! The built-in uniforms, and the state that each stands for.

use std::sync::Arc;

use crate::ir::{Field, Struct, Type};
use crate::state::{Face, LightColor, LightProperty, MaterialProperty, Matrix, MatrixForm};
use crate::{Limits, StateVar};

/// The types of the built-in uniforms, which shaders may name too.
pub fn struct_type(name: &str) -> Option<Type> {
    let state = match name.strip_prefix("gl_")? {
        "DepthRangeParameters" => depth_range(),
        "PointParameters" => point(),
        "MaterialParameters" => material(Face::Front),
        "LightSourceParameters" => light_source(0),
        "LightModelParameters" => light_model(),
        "LightModelProducts" => light_model_product(Face::Front),
        "LightProducts" => light_product(0, Face::Front),
        "FogParameters" => fog(),
        _ => return None,
    };
    Some(state.ty)
}

/// A type, and the state behind each of its slots.
pub struct State {
    pub ty: Type,
    pub slots: Vec<(StateVar, u8)>,
}

fn vec4(state: StateVar) -> State {
    State { ty: Type::VEC4, slots: vec![(state, 0)] }
}

fn float(state: StateVar, component: u8) -> State {
    State { ty: Type::FLOAT, slots: vec![(state, component)] }
}

fn square(size: u8, column: impl Fn(u8) -> StateVar) -> State {
    let ty = Type::Matrix { columns: size.into(), rows: size.into() };
    State { ty, slots: (0..size).map(|index| (column(index), 0)).collect() }
}

fn array(length: u32, element: impl Fn(u8) -> State) -> State {
    let slots = (0..length as u8).flat_map(|index| element(index).slots).collect();
    State { ty: Type::array(element(0).ty, length), slots }
}

fn record<const N: usize>(name: &str, fields: [(&str, State); N]) -> State {
    let slots = fields.iter().flat_map(|(_, state)| &state.slots).copied().collect();
    let fields = fields.into_iter().map(|(name, state)| Field { name: name.into(), ty: state.ty }).collect();
    State { ty: Type::Struct(Arc::new(Struct { name: name.into(), fields })), slots }
}

/// `name` is without its `gl_`.
pub fn uniform(name: &str, limits: &Limits) -> Option<State> {
    let face = if name.starts_with("Back") { Face::Back } else { Face::Front };
    let coordinate = || ["S", "T", "R", "Q"].iter().take_while(|letter| !name.ends_with(*letter)).count() as u8;
    Some(match name {
        "NormalMatrix" => square(3, StateVar::NormalMatrixColumn),
        "NormalScale" => float(StateVar::NormalScale, 0),
        "DepthRange" => depth_range(),
        "ClipPlane" => array(limits.clip_planes, |plane| vec4(StateVar::ClipPlane(plane))),
        "Point" => point(),
        "FrontMaterial" | "BackMaterial" => material(face),
        "LightSource" => array(limits.lights, light_source),
        "LightModel" => light_model(),
        "FrontLightModelProduct" | "BackLightModelProduct" => light_model_product(face),
        "FrontLightProduct" | "BackLightProduct" => array(limits.lights, |light| light_product(light, face)),
        "TextureEnvColor" => array(limits.texture_units, |unit| vec4(StateVar::TextureEnvColor(unit))),
        "EyePlaneS" | "EyePlaneT" | "EyePlaneR" | "EyePlaneQ" => {
            array(limits.texture_coords, |unit| vec4(StateVar::EyePlane(unit, coordinate())))
        }
        "ObjectPlaneS" | "ObjectPlaneT" | "ObjectPlaneR" | "ObjectPlaneQ" => {
            array(limits.texture_coords, |unit| vec4(StateVar::ObjectPlane(unit, coordinate())))
        }
        "Fog" => fog(),
        _ => return matrix(name, limits),
    })
}

fn matrix(name: &str, limits: &Limits) -> Option<State> {
    let (which, form) = name.split_once("Matrix")?;
    let form = match form {
        "" => MatrixForm::Plain,
        "Inverse" => MatrixForm::Inverse,
        "Transpose" => MatrixForm::Transpose,
        "InverseTranspose" => MatrixForm::InverseTranspose,
        _ => return None,
    };
    let columns = |matrix| square(4, |column| StateVar::matrix_column(matrix, form, column));
    Some(match which {
        "ModelView" => columns(Matrix::ModelView),
        "Projection" => columns(Matrix::Projection),
        "ModelViewProjection" => columns(Matrix::ModelViewProjection),
        "Texture" => array(limits.texture_coords, |unit| columns(Matrix::Texture(unit))),
        _ => return None,
    })
}

fn depth_range() -> State {
    let part = |component| float(StateVar::DepthRange, component);
    record("gl_DepthRangeParameters", [("near", part(0)), ("far", part(1)), ("diff", part(2))])
}

fn point() -> State {
    let fields = [
        ("size", float(StateVar::PointSize, 0)),
        ("sizeMin", float(StateVar::PointSize, 1)),
        ("sizeMax", float(StateVar::PointSize, 2)),
        ("fadeThresholdSize", float(StateVar::PointSize, 3)),
        ("distanceConstantAttenuation", float(StateVar::PointAttenuation, 0)),
        ("distanceLinearAttenuation", float(StateVar::PointAttenuation, 1)),
        ("distanceQuadraticAttenuation", float(StateVar::PointAttenuation, 2)),
    ];
    record("gl_PointParameters", fields)
}

fn material(face: Face) -> State {
    let color = |color| vec4(StateVar::Material(face, MaterialProperty::Color(color)));
    let fields = [
        ("emission", vec4(StateVar::Material(face, MaterialProperty::Emission))),
        ("ambient", color(LightColor::Ambient)),
        ("diffuse", color(LightColor::Diffuse)),
        ("specular", color(LightColor::Specular)),
        ("shininess", float(StateVar::Material(face, MaterialProperty::Shininess), 0)),
    ];
    record("gl_MaterialParameters", fields)
}

fn light_source(light: u8) -> State {
    let state = |property| StateVar::Light(light, property);
    let color = |color| vec4(state(LightProperty::Color(color)));
    let fields = [
        ("ambient", color(LightColor::Ambient)),
        ("diffuse", color(LightColor::Diffuse)),
        ("specular", color(LightColor::Specular)),
        ("position", vec4(state(LightProperty::Position))),
        ("halfVector", vec4(state(LightProperty::HalfVector))),
        ("spotDirection", State { ty: Type::VEC3, ..vec4(state(LightProperty::SpotDirection)) }),
        ("spotExponent", float(state(LightProperty::Attenuation), 3)),
        ("spotCutoff", float(state(LightProperty::SpotCutoff), 0)),
        ("spotCosCutoff", float(state(LightProperty::SpotDirection), 3)),
        ("constantAttenuation", float(state(LightProperty::Attenuation), 0)),
        ("linearAttenuation", float(state(LightProperty::Attenuation), 1)),
        ("quadraticAttenuation", float(state(LightProperty::Attenuation), 2)),
    ];
    record("gl_LightSourceParameters", fields)
}

fn light_model() -> State {
    record("gl_LightModelParameters", [("ambient", vec4(StateVar::LightModelAmbient))])
}

fn light_model_product(face: Face) -> State {
    record("gl_LightModelProducts", [("sceneColor", vec4(StateVar::SceneColor(face)))])
}

fn light_product(light: u8, face: Face) -> State {
    let colors =
        [("ambient", LightColor::Ambient), ("diffuse", LightColor::Diffuse), ("specular", LightColor::Specular)];
    record("gl_LightProducts", colors.map(|(name, color)| (name, vec4(StateVar::LightProduct(light, face, color)))))
}

fn fog() -> State {
    let part = |component| float(StateVar::FogParameters, component);
    let color = vec4(StateVar::FogColor);
    record(
        "gl_FogParameters",
        [("color", color), ("density", part(0)), ("start", part(1)), ("end", part(2)), ("scale", part(3))],
    )
}
