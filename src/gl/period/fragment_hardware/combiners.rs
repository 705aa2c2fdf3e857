//! The state and the commands of `GL_NV_register_combiners` and `GL_NV_register_combiners2`.

use crate::gl::state::saturate;
use crate::gl::{Context, Dirty, Result};

/// How many general combiners there are.
pub(in crate::gl) const STAGES: usize = 8;

gl_enum! {
    /// A register of the combiners, or what stands in the place of one.
    pub enum CombinerRegister: "a combiner register" {
        Texture0 = GL_TEXTURE0,
        Texture1 = GL_TEXTURE1,
        Texture2 = GL_TEXTURE2,
        Texture3 = GL_TEXTURE3,
        Texture4 = GL_TEXTURE4,
        Texture5 = GL_TEXTURE5,
        Texture6 = GL_TEXTURE6,
        Texture7 = GL_TEXTURE7,
        PrimaryColor = GL_PRIMARY_COLOR_NV,
        SecondaryColor = GL_SECONDARY_COLOR_NV,
        Spare0 = GL_SPARE0_NV,
        Spare1 = GL_SPARE1_NV,
        Discard = GL_DISCARD_NV,
        Zero = GL_ZERO,
        ConstantColor0 = GL_CONSTANT_COLOR0_NV,
        ConstantColor1 = GL_CONSTANT_COLOR1_NV,
        Fog = GL_FOG,
        ETimesF = GL_E_TIMES_F_NV,
        Spare0PlusSecondaryColor = GL_SPARE0_PLUS_SECONDARY_COLOR_NV,
    }
}

impl CombinerRegister {
    pub(super) const COUNT: usize = Self::Spare0PlusSecondaryColor as usize + 1;

    fn is_output(self) -> bool {
        self as usize <= Self::Discard as usize
    }

    fn is_final_only(self) -> bool {
        matches!(self, Self::ETimesF | Self::Spare0PlusSecondaryColor)
    }
}

gl_enum! {
    /// One half of a general combiner.
    pub enum CombinerPortion: "a combiner portion" {
        Rgb = GL_RGB,
        Alpha = GL_ALPHA,
    }
}

gl_enum! {
    /// An input of a combiner. A general one has A to D.
    pub enum CombinerVariable: "a combiner variable" {
        A = GL_VARIABLE_A_NV,
        B = GL_VARIABLE_B_NV,
        C = GL_VARIABLE_C_NV,
        D = GL_VARIABLE_D_NV,
        E = GL_VARIABLE_E_NV,
        F = GL_VARIABLE_F_NV,
        G = GL_VARIABLE_G_NV,
    }
}

gl_enum! {
    /// What is done to a register's value on its way to a variable. The final combiner has the first two.
    pub enum CombinerMapping: "a combiner mapping" {
        UnsignedIdentity = GL_UNSIGNED_IDENTITY_NV,
        UnsignedInvert = GL_UNSIGNED_INVERT_NV,
        ExpandNormal = GL_EXPAND_NORMAL_NV,
        ExpandNegate = GL_EXPAND_NEGATE_NV,
        HalfBiasNormal = GL_HALF_BIAS_NORMAL_NV,
        HalfBiasNegate = GL_HALF_BIAS_NEGATE_NV,
        SignedIdentity = GL_SIGNED_IDENTITY_NV,
        SignedNegate = GL_SIGNED_NEGATE_NV,
    }
}

gl_enum! {
    /// Which components of a register a variable takes.
    pub enum CombinerUsage: "a component usage" {
        Rgb = GL_RGB,
        Alpha = GL_ALPHA,
        Blue = GL_BLUE,
    }
}

gl_enum! {
    /// What a general combiner's results are multiplied by.
    pub enum CombinerScale: "a combiner scale" {
        One = GL_NONE,
        Two = GL_SCALE_BY_TWO_NV,
        Four = GL_SCALE_BY_FOUR_NV,
        OneHalf = GL_SCALE_BY_ONE_HALF_NV,
    }
}

gl_enum! {
    /// What is added to a general combiner's results before they are scaled.
    pub enum CombinerBias: "a combiner bias" {
        None = GL_NONE,
        NegativeOneHalf = GL_BIAS_BY_NEGATIVE_ONE_HALF_NV,
    }
}

/// Where a combiner's variable gets its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CombinerInput {
    /// The register that is read.
    pub register: CombinerRegister,
    /// What is done to its value.
    pub mapping: CombinerMapping,
    /// Which components are taken.
    pub usage: CombinerUsage,
}

/// What one portion of a general combiner computes, and where that goes. The default is the initial state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CombinerOutput {
    /// The register for A × B.
    pub ab: CombinerRegister,
    /// The register for C × D.
    pub cd: CombinerRegister,
    /// The register for the sum of those.
    pub sum: CombinerRegister,
    /// What all three are multiplied by.
    pub scale: CombinerScale,
    /// What is added to them first.
    pub bias: CombinerBias,
    /// `ab` gets the dot product of A and B.
    pub ab_dot_product: bool,
    /// `cd` gets the dot product of C and D.
    pub cd_dot_product: bool,
    /// `sum` gets A × B where the alpha of spare 0 is below one half, and C × D elsewhere.
    pub mux_sum: bool,
}

impl CombinerOutput {
    const INITIAL: Self = Self {
        ab: CombinerRegister::Discard,
        cd: CombinerRegister::Discard,
        sum: CombinerRegister::Spare0,
        scale: CombinerScale::One,
        bias: CombinerBias::None,
        ab_dot_product: false,
        cd_dot_product: false,
        mux_sum: false,
    };
}

impl Default for CombinerOutput {
    fn default() -> Self {
        Self::INITIAL
    }
}

/// A property of the register combiners, with its value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum CombinerParameter {
    /// `GL_CONSTANT_COLOR0_NV` or `GL_CONSTANT_COLOR1_NV`, by its number.
    ConstantColor(u32, [f32; 4]),
    /// `GL_NUM_GENERAL_COMBINERS_NV`, from 1 to 8.
    GeneralCombiners(u32),
    /// `GL_COLOR_SUM_CLAMP_NV`
    ColorSumClamp(bool),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Portion {
    pub inputs: [CombinerInput; 4],
    pub output: CombinerOutput,
}

/// All but the constants.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Wiring {
    pub stages: [[Portion; 2]; STAGES],
    pub count: u8,
    pub final_inputs: [CombinerInput; 7],
    pub clamps_sum: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Combiners {
    pub wiring: Wiring,
    /// Those of each stage, then the global ones.
    pub constants: [[[f32; 4]; 2]; STAGES + 1],
}

const fn plain(register: CombinerRegister, usage: CombinerUsage) -> CombinerInput {
    CombinerInput { register, mapping: CombinerMapping::UnsignedIdentity, usage }
}

const fn initial_portion(usage: CombinerUsage) -> Portion {
    let zero = plain(CombinerRegister::Zero, usage);
    let one = CombinerInput { mapping: CombinerMapping::UnsignedInvert, ..zero };
    Portion { inputs: [plain(CombinerRegister::PrimaryColor, usage), one, zero, zero], output: CombinerOutput::INITIAL }
}

const INITIAL_STAGE: [Portion; 2] = [initial_portion(CombinerUsage::Rgb), initial_portion(CombinerUsage::Alpha)];

impl Combiners {
    pub const INITIAL: Self = {
        use CombinerRegister::{Fog, Spare0, Spare0PlusSecondaryColor, Zero};
        use CombinerUsage::{Alpha, Rgb};
        let (sum, zero) = (plain(Spare0PlusSecondaryColor, Rgb), plain(Zero, Rgb));
        let final_inputs = [plain(Fog, Alpha), sum, plain(Fog, Rgb), zero, zero, zero, plain(Spare0, Alpha)];
        let wiring = Wiring { stages: [INITIAL_STAGE; STAGES], count: 1, final_inputs, clamps_sum: true };
        Self { wiring, constants: [[[0.0; 4]; 2]; STAGES + 1] }
    };
}

impl Wiring {
    /// Without what the stages that are off were left with.
    pub fn in_use(&self) -> Self {
        let mut wiring = self.clone();
        wiring.stages[self.count.into()..].fill(INITIAL_STAGE);
        wiring
    }
}

fn stage_index(stage: u32) -> Result<usize> {
    match stage as usize {
        stage @ ..STAGES => Ok(stage),
        _ => Err(invalid_enum!("there are general combiners 0 to {}, not {stage}", STAGES - 1)),
    }
}

fn constant_index(index: u32) -> Result<usize> {
    if index < 2 { Ok(index as usize) } else { Err(invalid_enum!("there are constant colours 0 and 1, not {index}")) }
}

fn general_variable(variable: CombinerVariable) -> Result<usize> {
    match variable as usize {
        index @ ..4 => Ok(index),
        _ => Err(invalid_enum!("{variable} is a variable of the final combiner alone")),
    }
}

impl CombinerInput {
    fn check_usage(self, is_for_alpha: bool) -> Result {
        match (self.usage, is_for_alpha) {
            (CombinerUsage::Rgb, true) => Err(invalid_operation!("a variable of alpha cannot take {}", self.usage)),
            (CombinerUsage::Blue, false) => Err(invalid_operation!("a variable of colour cannot take {}", self.usage)),
            _ => Ok(()),
        }
    }
}

impl Context {
    /// `glCombinerParameterNV`
    ///
    /// ```
    /// # use relicgl::*;
    /// # let mut gl = Context::new(&Gpu::new(&GpuOptions::default())?, Config::default());
    /// // Lights a normal map: its texels times the direction in constant colour 0.
    /// let expanded = |register| CombinerInput { register, mapping: CombinerMapping::ExpandNormal, usage: CombinerUsage::Rgb };
    /// gl.combiner_parameter_nv(CombinerParameter::ConstantColor(0, [0.5, 0.5, 1.0, 1.0]))?;
    /// gl.combiner_input_nv(0, CombinerPortion::Rgb, CombinerVariable::A, expanded(CombinerRegister::Texture0))?;
    /// gl.combiner_input_nv(0, CombinerPortion::Rgb, CombinerVariable::B, expanded(CombinerRegister::ConstantColor0))?;
    /// let (ab, sum) = (CombinerRegister::Spare0, CombinerRegister::Discard);
    /// gl.combiner_output_nv(0, CombinerPortion::Rgb, CombinerOutput { ab, sum, ab_dot_product: true, ..Default::default() })?;
    /// gl.enable(Capability::RegisterCombiners)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn combiner_parameter_nv(&mut self, parameter: CombinerParameter) -> Result {
        command!(self.combiner_parameter_nv(parameter));
        match parameter {
            CombinerParameter::ConstantColor(index, color) => self.set_combiner_constant(STAGES, index, color),
            CombinerParameter::GeneralCombiners(count) if !(1..=STAGES as u32).contains(&count) => {
                Err(invalid_value!("1 to {STAGES} general combiners can be active, not {count}"))
            }
            CombinerParameter::GeneralCombiners(count) => self.wire(|wiring| &mut wiring.count, count as u8),
            CombinerParameter::ColorSumClamp(on) => self.wire(|wiring| &mut wiring.clamps_sum, on),
        }
    }

    /// `glCombinerStageParameterfvNV`, for constant colour 0 or 1 of a stage from 0 to 7.
    pub fn combiner_stage_parameter_nv(&mut self, stage: u32, index: u32, color: [f32; 4]) -> Result {
        command!(self.combiner_stage_parameter_nv(stage, index, color));
        self.set_combiner_constant(stage_index(stage)?, index, color)
    }

    fn set_combiner_constant(&mut self, stage: usize, index: u32, color: [f32; 4]) -> Result {
        let index = constant_index(index)?;
        self.set_hardware(Dirty::OBJECT, |state| &mut state.combiners.constants[stage][index], color.map(saturate))
    }

    fn wire<T: PartialEq>(&mut self, field: impl FnOnce(&mut Wiring) -> &mut T, value: T) -> Result {
        self.set_hardware(Dirty::PIPELINE, |state| field(&mut state.combiners.wiring), value)
    }

    /// `glCombinerInputNV`, for a stage from 0 to 7.
    pub fn combiner_input_nv(
        &mut self,
        stage: u32,
        portion: CombinerPortion,
        variable: CombinerVariable,
        input: CombinerInput,
    ) -> Result {
        command!(self.combiner_input_nv(stage, portion, variable, input));
        let (stage, variable, register) = (stage_index(stage)?, general_variable(variable)?, input.register);
        if register.is_final_only() || register == CombinerRegister::Discard {
            return Err(invalid_enum!("a general combiner cannot read {register}"));
        }
        input.check_usage(portion == CombinerPortion::Alpha)?;
        if (register, input.usage) == (CombinerRegister::Fog, CombinerUsage::Alpha) {
            return Err(invalid_operation!("only the final combiner can read the fog factor"));
        }
        self.wire(|wiring| &mut wiring.stages[stage][portion as usize].inputs[variable], input)
    }

    /// `glCombinerOutputNV`, for a stage from 0 to 7.
    pub fn combiner_output_nv(&mut self, stage: u32, portion: CombinerPortion, output: CombinerOutput) -> Result {
        command!(self.combiner_output_nv(stage, portion, output));
        let (stage, CombinerOutput { ab, cd, sum, scale, bias, .. }) = (stage_index(stage)?, output);
        let is_repeated = |(one, other)| one == other && one != CombinerRegister::Discard;
        if let Some(register) = [ab, cd, sum].into_iter().find(|register| !register.is_output()) {
            Err(invalid_enum!("a combiner cannot write {register}"))
        } else if portion == CombinerPortion::Alpha && (output.ab_dot_product || output.cd_dot_product) {
            Err(invalid_value!("the alpha portion has no dot products"))
        } else if bias != CombinerBias::None && matches!(scale, CombinerScale::Four | CombinerScale::OneHalf) {
            Err(invalid_operation!("{scale} does not go with {bias}"))
        } else if let Some((register, _)) = [(ab, cd), (ab, sum), (cd, sum)].into_iter().find(|&it| is_repeated(it)) {
            Err(invalid_operation!("two outputs go to {register}"))
        } else {
            self.wire(|wiring| &mut wiring.stages[stage][portion as usize].output, output)
        }
    }

    /// `glFinalCombinerInputNV`
    pub fn final_combiner_input_nv(&mut self, variable: CombinerVariable, input: CombinerInput) -> Result {
        use CombinerVariable::{A, B, C, D, G};

        command!(self.final_combiner_input_nv(variable, input));
        let CombinerInput { register, mapping, usage } = input;
        if register == CombinerRegister::Discard {
            return Err(invalid_enum!("{register} cannot be read"));
        } else if !matches!(mapping, CombinerMapping::UnsignedIdentity | CombinerMapping::UnsignedInvert) {
            return Err(invalid_enum!("the final combiner does not have {mapping}"));
        }
        input.check_usage(variable == G)?;
        let can_read = matches!(variable, B | C | D) || (variable, register) == (A, CombinerRegister::ETimesF);
        if register.is_final_only() && !can_read {
            return Err(invalid_operation!("{variable} cannot read {register}"));
        } else if register.is_final_only() && usage != CombinerUsage::Rgb {
            return Err(invalid_operation!("{register} has no {usage}"));
        }
        self.wire(|wiring| &mut wiring.final_inputs[variable as usize], input)
    }

    /// `glGetCombinerInputParameterNV`
    pub fn get_combiner_input_nv(
        &self,
        stage: u32,
        portion: CombinerPortion,
        variable: CombinerVariable,
    ) -> Result<CombinerInput> {
        Ok(self.combiner_portion(stage, portion)?.inputs[general_variable(variable)?])
    }

    /// `glGetCombinerOutputParameterNV`
    pub fn get_combiner_output_nv(&self, stage: u32, portion: CombinerPortion) -> Result<CombinerOutput> {
        Ok(self.combiner_portion(stage, portion)?.output)
    }

    fn combiner_portion(&self, stage: u32, portion: CombinerPortion) -> Result<&Portion> {
        self.outside_begin_end()?;
        Ok(&self.hardware().combiners.wiring.stages[stage_index(stage)?][portion as usize])
    }

    /// `glGetFinalCombinerInputParameterNV`
    pub fn get_final_combiner_input_nv(&self, variable: CombinerVariable) -> Result<CombinerInput> {
        self.outside_begin_end()?;
        Ok(self.hardware().combiners.wiring.final_inputs[variable as usize])
    }

    /// `glGetCombinerStageParameterfvNV`
    pub fn get_combiner_stage_parameter_nv(&self, stage: u32, index: u32) -> Result<[f32; 4]> {
        self.outside_begin_end()?;
        Ok(self.hardware().combiners.constants[stage_index(stage)?][constant_index(index)?])
    }

    /// For `glGet`: the global constants, the number of active stages, and whether the colour sum is clamped.
    pub(in crate::gl::period) fn combiner_parameters(&self) -> ([[f32; 4]; 2], u8, bool) {
        let Combiners { wiring, constants } = &self.hardware().combiners;
        (constants[STAGES], wiring.count, wiring.clamps_sum)
    }
}
