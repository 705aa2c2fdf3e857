//! The fragment hardware that came between the texture environment and fragment programs.
//!
//! While any of it is in use, all that decides the arithmetic is gathered in a [`Setup`], which becomes a stage like a
//! program's. Its constants are that stage's parameters, so changing one breaks no batch.

mod ati_code;
pub(super) mod ati_shader;
pub(super) mod bump;
mod combiner_code;
pub(super) mod combiners;
mod consistency;
mod environment;
mod setup;
mod texel_code;
pub(super) mod texture_shader;

use std::sync::Arc;
use std::sync::atomic::Ordering;

use relicgl_compiler::Parameter;
use relicgl_compiler::graph::{Graph, Range, Vector};
use rustc_hash::FxHashMap;

use self::setup::Setup;
use crate::gl::program::ActiveStage;
use crate::gl::state::TEXTURE_UNITS;
use crate::gl::state::enable::Capability;
use crate::gl::{Context, Dirty, Result};

/// A program that makes up set-ups without end starts afresh after so many.
const MOST_STAGES: usize = 1024;

/// What `GL_TEXTURE_BIT` saves of it. A context has none until some is set, so other programs never copy it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct State {
    combiners: combiners::Combiners,
    shaders: [texture_shader::Shader; TEXTURE_UNITS],
    bumps: [bump::Bump; TEXTURE_UNITS],
}

const INITIAL: State = State {
    combiners: combiners::Combiners::INITIAL,
    shaders: [texture_shader::Shader::INITIAL; TEXTURE_UNITS],
    bumps: [bump::Bump::INITIAL; TEXTURE_UNITS],
};

/// The stages that a context has made.
#[derive(Default)]
pub(in crate::gl) struct Stages {
    made: FxHashMap<Setup, ActiveStage>,
    /// Most changes of state leave the set-up as it was, and comparing is quicker than hashing.
    last: Option<(Setup, Arc<relicgl_compiler::Stage>)>,
}

/// A kind of constant. Each has a few, by unit or by number.
#[derive(Clone, Copy)]
enum Constant {
    /// Two for each general combiner, then the global two.
    Combiner,
    OffsetMatrix,
    /// The scale in x, and the bias in y.
    OffsetScale,
    Eye,
    BumpMatrix,
    AtiShader,
}

impl Constant {
    const ALL: [Self; 6] =
        [Self::Combiner, Self::OffsetMatrix, Self::OffsetScale, Self::Eye, Self::BumpMatrix, Self::AtiShader];

    fn read(self, graph: &Graph, index: usize, range: Range) -> Vector<'_> {
        graph.parameter(Parameter::Own((self as u32) << 8 | index as u32), range)
    }
}

impl Context {
    fn hardware(&self) -> &State {
        self.state.period.fragment.as_deref().unwrap_or(&INITIAL)
    }

    fn set_hardware<T: PartialEq>(&mut self, dirty: Dirty, field: impl FnOnce(&mut State) -> &mut T, to: T) -> Result {
        self.set_in(dirty, |state| field(state.period.fragment.get_or_insert_with(|| Box::new(INITIAL))), to)
    }

    /// The value of a [`Parameter::Own`].
    pub(in crate::gl) fn hardware_constant(&self, number: u32) -> [f32; 4] {
        let (state, index) = (self.hardware(), number as usize & 0xff);
        match Constant::ALL[number as usize >> 8] {
            Constant::Combiner => state.combiners.constants[index / 2][index % 2],
            Constant::OffsetMatrix => state.shaders[index].offset_matrix,
            Constant::OffsetScale => [state.shaders[index].offset_scale, state.shaders[index].offset_bias, 0.0, 0.0],
            Constant::Eye => glam::Vec3::from(state.shaders[index].eye).extend(0.0).into(),
            Constant::BumpMatrix => state.bumps[index].matrix,
            Constant::AtiShader => self.period.ati_shaders.constants[index],
        }
    }

    /// False where the ordinary texture environment is sure to do.
    #[inline]
    fn may_use_fragment_hardware(&self) -> bool {
        self.state.enables.run(Capability::RegisterCombiners, 3) != 0
            || self.state.tex_env[..TEXTURE_UNITS].iter().any(|environment| environment.is_of_period)
            || self.shared.period.has_signed_textures.load(Ordering::Relaxed)
    }

    /// Brings the fragment stage of draws up to date, unless it is a program's. Returns whether it has changed.
    #[inline]
    pub(in crate::gl) fn follow_fragment_hardware(&mut self, stage: &mut Option<ActiveStage>) -> bool {
        let concerns = match stage {
            Some(active) => {
                self.period.fragment_stages.last.as_ref().is_some_and(|it| Arc::ptr_eq(&it.1, &active.stage))
            }
            None => self.may_use_fragment_hardware() && !self.config.color_index,
        };
        concerns && self.choose_hardware_stage(stage)
    }

    #[inline(never)]
    fn choose_hardware_stage(&mut self, stage: &mut Option<ActiveStage>) -> bool {
        let Some(setup) = self.fragment_setup() else { return stage.take().is_some() };
        let Stages { made, last } = &mut self.period.fragment_stages;
        if stage.is_some() && last.as_ref().is_some_and(|(last, _)| *last == setup) {
            return false;
        }
        if made.len() == MOST_STAGES {
            made.clear();
        }
        let active = made.entry(setup.clone()).or_insert_with(|| ActiveStage::without_storage(setup.compile()));
        *last = Some((setup, Arc::clone(&active.stage)));
        *stage = Some(active.clone());
        true
    }
}
