//! The GLSL compiler, through its public interface. Whatever these tests link also goes through naga's validator and
//! its WGSL, MSL and HLSL writers, before and after it is stored.

mod bounds;
mod embedded;
mod host;
mod linking;
mod modern;
mod rules;
mod semantics;
mod source;
mod stored;
mod tolerance;

use relicgl_compiler::eval::Host;
use relicgl_compiler::glsl::{self, Limits, Program, Rules, Shader, ShaderKind};
use relicgl_compiler::{Digest, Parameter, SamplerSource, Stage, slot};

fn compile_under(rules: Rules, kind: ShaderKind, source: &str) -> Result<Shader, String> {
    glsl::compile_under(rules, kind, &[source.as_bytes()], &Limits::default()).map_err(|log| log.to_string())
}

fn compile(kind: ShaderKind, source: &str) -> Result<Shader, String> {
    compile_under(Rules::Strict, kind, source)
}

fn link_shaders(shaders: &[Shader], bindings: &[(&str, u32)]) -> Result<Program, String> {
    glsl::link(&shaders.iter().collect::<Vec<_>>(), bindings, &Limits::default()).map_err(|log| log.to_string())
}

fn translate(program: &Program) {
    for stage in program.stages() {
        let copy = Stage::from_bytes(&stage.to_bytes()).expect("a stage is read back");
        assert_eq!((copy.digest(), copy.interface()), (stage.digest(), stage.interface()));
        assert_eq!(host::translate(&copy), host::translate(stage));
    }
}

/// Links shaders that must compile.
fn link_under(rules: Rules, vertex: &[&str], fragment: &[&str], bindings: &[(&str, u32)]) -> Result<Program, String> {
    let vertex = vertex.iter().map(|source| (ShaderKind::Vertex, source));
    let sources = vertex.chain(fragment.iter().map(|source| (ShaderKind::Fragment, source)));
    let compiled =
        |(kind, source): (_, &&str)| compile_under(rules, kind, source).unwrap_or_else(|log| panic!("{log}{source}"));
    link_shaders(&sources.map(compiled).collect::<Vec<_>>(), bindings)
}

fn digests(program: &Program) -> [Option<Digest>; 2] {
    [&program.vertex, &program.fragment].map(|stage| stage.as_ref().map(|stage| stage.digest()))
}

/// Links under strict rules. What they accept must come to the same code under the tolerant ones.
fn link(vertex: &[&str], fragment: &[&str], bindings: &[(&str, u32)]) -> Result<Program, String> {
    let program = link_under(Rules::Strict, vertex, fragment, bindings).inspect(translate)?;
    assert_eq!(digests(&link_under(Rules::Tolerant, vertex, fragment, bindings).unwrap()), digests(&program));
    Ok(program)
}

/// Compiles and links the vertex, geometry and fragment shaders that are not empty, each after `heading`.
#[cfg(feature = "gl3")]
fn build(rules: Rules, limits: &Limits, heading: &str, sources: [&str; 3]) -> Result<Program, String> {
    let kinds = [ShaderKind::Vertex, ShaderKind::Geometry, ShaderKind::Fragment];
    let given = kinds.into_iter().zip(sources).filter(|(_, source)| !source.is_empty());
    let compiled =
        given.map(|(kind, source)| glsl::compile_under(rules, kind, &[heading, source].map(str::as_bytes), limits));
    let linked = compiled.collect::<Result<Vec<_>, _>>().and_then(|all| glsl::link(&Vec::from_iter(&all), &[], limits));
    linked.inspect(translate).map_err(|log| log.to_string())
}

#[track_caller]
fn assert_refused<T>(result: Result<T, String>, cause: &str) {
    let log = result.err().unwrap_or_else(|| panic!("accepted, but expected: {cause}"));
    assert!(log.contains(cause), "expected `{cause}` in: {log}");
}

/// Gives a stage its program's initial uniforms. A lookup returns s, t, the reference and the sampler's storage slot.
struct Initial<'a>(&'a Program, &'a Stage);

impl Host for Initial<'_> {
    fn parameter(&self, index: usize) -> [u32; 4] {
        match self.1.interface().parameters[index] {
            Parameter::Uniform(slot) => self.0.storage[slot as usize],
            Parameter::Constant(bits) => bits,
            _ => [1.0, 2.0, 3.0, 4.0].map(f32::to_bits),
        }
    }

    fn fixed_position(&self) -> [f32; 4] {
        [5.0; 4]
    }

    fn sample(&self, sampler: usize, [s, t, _, reference]: [f32; 4], _lod: f32) -> [f32; 4] {
        let SamplerSource::Uniform(slot) = self.1.interface().samplers[sampler].source else { panic!("not a uniform") };
        [s, t, reference, slot as f32]
    }
}

/// Runs the vertex stage with every attribute (0, 1, 2, 3).
fn outputs(program: &Program) -> [[f32; 4]; slot::varying::COUNT] {
    let stage = program.vertex.as_ref().expect("there is a vertex stage");
    stage.evaluate(&[[0.0, 1.0, 2.0, 3.0]; slot::attribute::COUNT], &Initial(program, stage))
}

fn position(source: &str) -> [f32; 4] {
    outputs(&link(&[source], &[], &[]).unwrap())[slot::varying::POSITION]
}
