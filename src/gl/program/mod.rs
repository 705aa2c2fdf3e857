//! Shaders, programs and assembly programs, and which of their stages a draw runs.

pub(super) mod assembly;
pub(super) mod assembly_query;
pub(super) mod blocks;
mod built_in;
pub(super) mod captured;
mod executable;
pub(super) mod linking;
mod objects;
mod outputs;
pub(super) mod reflection;
pub(super) mod shader;
pub(super) mod uniform;

use std::sync::Arc;

use parking_lot::Mutex;
use relicgl_compiler::{Parameter, Rules, SamplerSource, ShaderKind, Stage};

use self::assembly::{AssemblyProgram, AssemblyTarget, ProgramTarget};
pub(super) use self::built_in::BuiltIns;
use self::objects::{Object, Objects, ProgramInUse};
use super::label::ObjectKind;
use super::names::Names;
use super::state::enable::Capability;
use super::{Context, Result};

/// The `vec4`s that a program object owns: its uniforms, or its local parameters. Those past the end are zero.
type Storage = Arc<Mutex<Vec<[u32; 4]>>>;

/// What a share group holds.
#[derive(Default)]
pub(super) struct SharedPrograms {
    objects: Arc<Mutex<Objects>>,
    pub assembly: Mutex<Names<Arc<AssemblyProgram>>>,
}

impl SharedPrograms {
    pub fn is_empty(&self) -> bool {
        self.objects.lock().0.is_empty() && self.assembly.lock().is_empty()
    }

    /// Shaders and programs share their names, so the kind must be the object's own.
    pub fn with_label<T>(&self, kind: ObjectKind, name: u32, visit: impl FnOnce(&mut String) -> T) -> Option<T> {
        let names = &mut self.objects.lock().0;
        let is_shader = matches!(names.get(name)?, Object::Shader(_));
        names.label(name).filter(|_| is_shader == (kind == ObjectKind::Shader)).map(visit)
    }
}

/// What a context holds.
pub(super) struct Programs {
    in_use: Option<ProgramInUse>,
    /// Indexed by [`ProgramTarget`].
    targets: [AssemblyTarget; 2],
    /// Why the last assembly program was refused, if it was.
    pub error: Option<relicgl_compiler::arb::Error>,
    /// What was tolerated in it, if it was accepted.
    pub warnings: Vec<relicgl_compiler::arb::Error>,
    rules: Rules,
}

impl Default for Programs {
    fn default() -> Self {
        let is_strict = crate::types::setting("RELICGL_STRICT").is_some_and(|value| value != "0");
        Self {
            in_use: None,
            targets: [ProgramTarget::Vertex, ProgramTarget::Fragment].map(AssemblyTarget::new),
            error: None,
            warnings: Vec::new(),
            rules: if is_strict { Rules::Strict } else { Rules::Tolerant },
        }
    }
}

/// The programmable stages that a draw runs; fixed function stands in for those that are absent.
#[derive(Clone, Default)]
pub(super) struct ActiveStages {
    pub vertex: Option<ActiveStage>,
    pub geometry: Option<ActiveStage>,
    pub fragment: Option<ActiveStage>,
}

#[derive(Clone)]
pub(super) struct ActiveStage {
    pub stage: Arc<Stage>,
    /// The texture unit of each of the stage's samplers. A change of one sets [`super::Dirty::PROGRAMS`].
    pub units: Vec<u8>,
    /// The binding point of each of its uniform blocks. So does a change of one of these.
    pub block_bindings: Vec<u8>,
    storage: Storage,
}

impl ActiveStage {
    fn new(stage: &Arc<Stage>, storage: &Storage) -> Self {
        let values = storage.lock();
        let units = stage.interface().samplers.iter().map(|sampler| match sampler.source {
            SamplerSource::Uniform(slot) => values[slot as usize][0] as u8,
            SamplerSource::Unit(unit) => unit,
        });
        Self {
            stage: Arc::clone(stage),
            units: units.collect(),
            block_bindings: Vec::new(),
            storage: Arc::clone(storage),
        }
    }

    /// The binding point and the size in bytes of each uniform block.
    pub fn blocks(&self) -> impl Iterator<Item = (usize, usize)> {
        let sizes = self.stage.interface().blocks.iter().map(|block| block.size as usize);
        self.block_bindings.iter().map(|&point| point.into()).zip(sizes)
    }

    #[cfg(feature = "period")]
    pub fn without_storage(stage: Stage) -> Self {
        Self::new(&Arc::new(stage), &Storage::default())
    }
}

impl Context {
    /// The stages in use, or the error that drawing with them gives. Called whenever [`super::Dirty::PROGRAMS`] was set.
    pub(super) fn active_stages(&self) -> Result<ActiveStages> {
        let mut stages = match &self.programs.in_use {
            Some(program) => program.executable.stages()?,
            None => ActiveStages::default(),
        };
        // A shader overrides an assembly program for its own stage only.
        if stages.vertex.is_none() {
            stages.vertex = self.assembly_stage(ProgramTarget::Vertex)?;
        }
        if stages.fragment.is_none() {
            stages.fragment = self.assembly_stage(ProgramTarget::Fragment)?;
        }
        Ok(stages)
    }

    /// Whether the stages' parameters depend on the current colour, whose changes set no [`super::Dirty`] flag.
    pub(super) fn parameters_follow_color(&self, stages: &ActiveStages) -> bool {
        use relicgl_compiler::StateVar::{LightProduct, Material, SceneColor};
        let stages = [&stages.vertex, &stages.fragment].into_iter().flatten();
        let mut parameters = stages.flat_map(|active| &active.stage.interface().parameters);
        self.state.enables.has(Capability::ColorMaterial)
            && parameters.any(|each| matches!(each, Parameter::State(Material(..) | SceneColor(_) | LightProduct(..))))
    }

    /// Appends the values of the active vertex stage's parameters, then those of the active fragment stage's.
    /// Called for each draw after any change, so it must be quick.
    pub(super) fn append_parameters(&self, stages: &ActiveStages, values: &mut Vec<[u32; 4]>) {
        let mut built_ins = BuiltIns::new(self);
        for ActiveStage { stage, storage, .. } in [&stages.vertex, &stages.fragment].into_iter().flatten() {
            let target =
                if stage.kind() == ShaderKind::Fragment { ProgramTarget::Fragment } else { ProgramTarget::Vertex };
            let storage = storage.lock();
            values.extend(stage.interface().parameters.iter().map(|&parameter| match parameter {
                Parameter::Uniform(slot) | Parameter::Local(slot) => stored(&storage, slot),
                Parameter::Env(slot) => built_ins.environment(target, slot),
                #[cfg(feature = "period")]
                Parameter::Own(number) => self.hardware_constant(number).map(f32::to_bits),
                #[cfg(not(feature = "period"))]
                Parameter::Own(_) => [0; 4],
                Parameter::Constant(bits) => bits,
                Parameter::State(name) => built_ins.value(name).to_array().map(f32::to_bits),
            }));
        }
    }
}

fn stored(values: &[[u32; 4]], slot: u32) -> [u32; 4] {
    values.get(slot as usize).copied().unwrap_or_default()
}
