//! The end of a vertex stage that serves two eyes as well as the program.

use bytemuck::{Pod, Zeroable};
use relicgl_compiler::slot::varying;

use super::source::emit;
use super::{Environment, Scalars, ShaderKey, Source, VertexStage, slots};
use crate::shader::text::wgsl;

/// What `shaders/eye.wgsl` reads. Zeros leave the vertex where the program put it.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct EyeValues {
    /// From a clip position to the eye's, and what is added to that.
    pub scene: [[f32; 4]; 4],
    pub offset: [f32; 4],
    /// The same for overlays.
    pub screen: [[f32; 4]; 4],
    pub is_set: f32,
    /// Vertices whose w is less belong to overlays.
    pub nearest: f32,
    /// Coordinates that are places on the screen move with the vertex.
    pub follows: f32,
    pub spare: f32,
}

/// Whether a draw is for two eyes too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Eyes {
    #[default]
    One,
    Two,
    /// The stage has its own matrices, so it must tell overlays from the scene by itself.
    Guessing,
}

impl Environment {
    pub fn scalars_of(words: &[u32]) -> &Scalars {
        bytemuck::from_bytes(&bytemuck::cast_slice(words)[..size_of::<Scalars>()])
    }

    /// Two parts of the words of an environment that has an eye.
    pub fn parts_of(words: &mut [u32]) -> (&mut Scalars, &mut EyeValues) {
        let (scalars, rest) = bytemuck::cast_slice_mut::<_, u8>(words).split_at_mut(size_of::<Scalars>());
        (bytemuck::from_bytes_mut(scalars), bytemuck::from_bytes_mut(&mut rest[..size_of::<EyeValues>()]))
    }
}

impl Source {
    /// Declares what [`Source::move_to_eye`] uses.
    pub(super) fn declare_eye(&mut self, key: &ShaderKey) {
        if key.eyes != Eyes::One {
            self.include(wgsl!("eye.wgsl"));
        }
    }

    /// Writes what follows `run_stage`. An overlay's w is 1 wherever its vertex is; in a scene that is chance.
    pub(super) fn guess_overlay(&mut self, key: &ShaderKey) {
        let Some(stage) = key.vertex_program().filter(|_| key.eyes == Eyes::Guessing) else { return };
        if key.geometry().is_some() {
            return emit!(self, "is_overlay = varyings[POSITION].w == 1;");
        }
        let inputs = slots(stage.inputs).map(|slot| format!("attributes[{slot}]"));
        let registers: Vec<_> = inputs.chain(slots(stage.outputs).map(|slot| format!("varyings[{slot}]"))).collect();
        emit!(self, "if varyings[POSITION].w == 1 {{");
        registers.iter().enumerate().for_each(|(index, register)| emit!(self, "let kept{index} = {register};"));
        slots(stage.inputs).for_each(|slot| emit!(self, "attributes[{slot}] += vec4f(0.37, 0.61, 0.83, 0);"));
        emit!(self, "run_stage();\nis_overlay = varyings[POSITION].w == 1;");
        registers.iter().enumerate().for_each(|(index, register)| emit!(self, "{register} = kept{index};"));
        emit!(self, "}}");
    }

    /// Writes the end of `shade`.
    pub(super) fn move_to_eye(&mut self, key: &ShaderKey) {
        if key.eyes == Eyes::One {
            return;
        }
        emit!(self, "move_to_eye();");
        let computed = match &key.vertex {
            VertexStage::Fixed(fixed) => fixed.coordinates.iter().fold(0, |units, it| units | 1 << it.unit),
            VertexStage::Program(program) if !key.samplers.is_empty() => {
                program.interface().outputs >> varying::TEX_COORD
            }
            _ => 0,
        };
        for slot in slots(computed << varying::TEX_COORD & key.varyings()) {
            emit!(self, "varyings[{slot}] = following(varyings[{slot}]);");
        }
    }
}
