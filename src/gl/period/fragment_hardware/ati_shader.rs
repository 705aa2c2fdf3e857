//! The objects and the commands of `GL_ATI_fragment_shader`. A shader is defined by calls, and has no text.

use std::sync::Arc;

use arrayvec::ArrayVec;
use parking_lot::Mutex;

use crate::gl::state::TEXTURE_UNITS;
use crate::gl::{Context, Dirty, Result};
use crate::raw;

pub(in crate::gl) const REGISTERS: usize = 6;
pub(in crate::gl) const CONSTANTS: usize = 8;
pub(in crate::gl) const PASSES: usize = 2;
/// How many pairs of instructions a pass has.
pub(in crate::gl) const PAIRS: usize = 8;

gl_enum! {
    /// An instruction of an ATI fragment shader.
    pub enum AtiOp: "an instruction of a fragment shader" {
        Mov = GL_MOV_ATI,
        Add = GL_ADD_ATI,
        Mul = GL_MUL_ATI,
        Sub = GL_SUB_ATI,
        Dot3 = GL_DOT3_ATI,
        Dot4 = GL_DOT4_ATI,
        Mad = GL_MAD_ATI,
        Lerp = GL_LERP_ATI,
        Cnd = GL_CND_ATI,
        Cnd0 = GL_CND0_ATI,
        Dot2Add = GL_DOT2_ADD_ATI,
    }
}

impl AtiOp {
    fn arguments(self) -> usize {
        1 + usize::from(self != Self::Mov) + usize::from(self as u8 >= Self::Mad as u8)
    }

    pub(super) fn is_dot_product(self) -> bool {
        matches!(self, Self::Dot3 | Self::Dot4 | Self::Dot2Add)
    }
}

/// What an instruction reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum AtiSource {
    /// `GL_REG_n_ATI`, from 0 to 5.
    Register(u32),
    /// `GL_CON_n_ATI`, from 0 to 7.
    Constant(u32),
    /// `GL_ZERO`
    Zero,
    /// `GL_ONE`
    One,
    /// `GL_PRIMARY_COLOR_ARB`
    PrimaryColor,
    /// `GL_SECONDARY_INTERPOLATOR_ATI`, which has no alpha.
    SecondaryInterpolator,
}

/// What a pass starts a register from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum AtiCoordinates {
    /// The texture coordinates of a unit, from 0 to 7.
    Texture(u32),
    /// A register of the first pass, from 0 to 5.
    Register(u32),
}

gl_enum! {
    /// Which three coordinates are taken, and whether they are divided by the last.
    pub enum AtiSwizzle: "a swizzle of coordinates" {
        Str = GL_SWIZZLE_STR_ATI,
        Stq = GL_SWIZZLE_STQ_ATI,
        StrDr = GL_SWIZZLE_STR_DR_ATI,
        StqDq = GL_SWIZZLE_STQ_DQ_ATI,
    }
}

impl AtiSwizzle {
    pub(super) fn takes_q(self) -> bool {
        matches!(self, Self::Stq | Self::StqDq)
    }
}

gl_enum! {
    /// The component of a source that stands for all four.
    pub enum AtiReplication: "a component to replicate" {
        Red = GL_RED,
        Green = GL_GREEN,
        Blue = GL_BLUE,
        Alpha = GL_ALPHA,
        None = GL_NONE,
    }
}

bitflags::bitflags! {
    /// What is done to a source, in this order.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct AtiSourceModifiers: u32 {
        /// `GL_COMP_BIT_ATI`: it is taken from 1.
        const COMPLEMENT = raw::GL_COMP_BIT_ATI;
        /// `GL_BIAS_BIT_ATI`: one half is taken from it.
        const BIAS = raw::GL_BIAS_BIT_ATI;
        /// `GL_2X_BIT_ATI`
        const TIMES_2 = raw::GL_2X_BIT_ATI;
        /// `GL_NEGATE_BIT_ATI`
        const NEGATE = raw::GL_NEGATE_BIT_ATI;
    }

    /// What is done to a result: one factor at most, and then the clamp.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct AtiResultModifiers: u32 {
        /// `GL_2X_BIT_ATI`
        const TIMES_2 = raw::GL_2X_BIT_ATI;
        /// `GL_4X_BIT_ATI`
        const TIMES_4 = raw::GL_4X_BIT_ATI;
        /// `GL_8X_BIT_ATI`
        const TIMES_8 = raw::GL_8X_BIT_ATI;
        /// `GL_HALF_BIT_ATI`
        const HALF = raw::GL_HALF_BIT_ATI;
        /// `GL_QUARTER_BIT_ATI`
        const QUARTER = raw::GL_QUARTER_BIT_ATI;
        /// `GL_EIGHTH_BIT_ATI`
        const EIGHTH = raw::GL_EIGHTH_BIT_ATI;
        /// `GL_SATURATE_BIT_ATI`
        const SATURATE = raw::GL_SATURATE_BIT_ATI;
    }
}

/// An argument of an instruction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AtiArgument {
    /// What is read.
    pub source: AtiSource,
    /// Which of its components.
    pub replication: AtiReplication,
    /// What is done to them.
    pub modifiers: AtiSourceModifiers,
}

impl From<AtiSource> for AtiArgument {
    fn from(source: AtiSource) -> Self {
        Self { source, replication: AtiReplication::None, modifiers: AtiSourceModifiers::empty() }
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Instruction {
    pub op: AtiOp,
    pub register: usize,
    pub mask: [bool; 4],
    pub modifiers: AtiResultModifiers,
    pub arguments: ArrayVec<AtiArgument, 3>,
}

/// Two instructions that run side by side.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Pair {
    pub color: Option<Instruction>,
    pub alpha: Option<Instruction>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Routing {
    pub coordinates: AtiCoordinates,
    pub swizzle: AtiSwizzle,
    /// They are looked up in the texture of the register's number.
    pub samples: bool,
}

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct Pass {
    pub routings: [Option<Routing>; REGISTERS],
    pub pairs: ArrayVec<Pair, PAIRS>,
}

#[derive(Default, PartialEq, Eq, Hash)]
pub(super) struct Definition {
    pub passes: ArrayVec<Pass, PASSES>,
    /// The bits of those that the shader has set for itself.
    pub constants: [Option<[u32; 4]>; CONSTANTS],
}

/// A shader object. It has a definition while it is valid.
#[derive(Default)]
pub(in crate::gl) struct Shader(Mutex<Option<Arc<Definition>>>);

/// What a context holds.
#[derive(Default)]
pub(in crate::gl) struct Shaders {
    default: Arc<Shader>,
    /// Unless it is the default one.
    bound: Option<Arc<Shader>>,
    open: Option<Box<Definition>>,
    pub(super) constants: [[f32; 4]; CONSTANTS],
}

impl Shaders {
    fn bound(&self) -> &Shader {
        self.bound.as_ref().unwrap_or(&self.default)
    }
}

fn numbered(what: &str, number: u32, count: usize) -> Result<usize> {
    match number as usize {
        index if index < count => Ok(index),
        _ => Err(invalid_enum!("a fragment shader has {what} 0 to {}, not {}", count - 1, number as i32)),
    }
}

impl Instruction {
    fn new(
        op: AtiOp,
        register: u32,
        mask: [bool; 4],
        modifiers: AtiResultModifiers,
        given: &[AtiArgument],
    ) -> Result<Self> {
        let factors = modifiers.bits() & !AtiResultModifiers::SATURATE.bits();
        if given.len() != op.arguments() {
            return Err(invalid_enum!("{op} has {} arguments, not {}", op.arguments(), given.len()));
        } else if factors.count_ones() > 1 || !AtiResultModifiers::all().contains(modifiers) {
            return Err(invalid_enum!(
                "{:#x} is not one factor, with or without GL_SATURATE_BIT_ATI",
                modifiers.bits()
            ));
        }
        for &AtiArgument { source, replication, modifiers } in given {
            let reads_alpha = replication == AtiReplication::Alpha
                || replication == AtiReplication::None && (mask[3] || op == AtiOp::Dot4);
            match source {
                _ if !AtiSourceModifiers::all().contains(modifiers) => {
                    return Err(invalid_enum!("{:#x} are not modifiers of a source", modifiers.bits()));
                }
                AtiSource::Register(number) => _ = numbered("registers", number, REGISTERS)?,
                AtiSource::Constant(number) => _ = numbered("constants", number, CONSTANTS)?,
                AtiSource::SecondaryInterpolator if reads_alpha => {
                    return Err(invalid_operation!("the secondary interpolator has no alpha"));
                }
                _ => {}
            }
        }
        let constant =
            |argument: &AtiArgument| if let AtiSource::Constant(it) = argument.source { Some(it) } else { None };
        if let [Some(a), Some(b), Some(c)] = Vec::from_iter(given.iter().map(constant))[..]
            && (a != b && b != c && a != c)
        {
            return Err(invalid_operation!("an instruction can read two different constants, not three"));
        }
        let register = numbered("registers", register, REGISTERS)?;
        Ok(Self { op, register, mask, modifiers, arguments: given.iter().copied().collect() })
    }
}

impl Definition {
    fn route(&mut self, register: u32, routing: Routing) -> Result {
        let register = numbered("registers", register, REGISTERS)?;
        let starts_pass = self.passes.last().is_none_or(|pass| !pass.pairs.is_empty());
        let pass = self.passes.len() - usize::from(!starts_pass);
        let takes_other_coordinate = |other: &Routing| {
            other.coordinates == routing.coordinates && other.swizzle.takes_q() != routing.swizzle.takes_q()
        };
        let is_register = match routing.coordinates {
            AtiCoordinates::Texture(unit) => numbered("texture coordinates", unit, TEXTURE_UNITS).map(|_| false),
            AtiCoordinates::Register(number) => numbered("registers", number, REGISTERS).map(|_| true),
        }?;
        if pass == PASSES {
            return Err(invalid_operation!("a fragment shader has {PASSES} passes at most"));
        } else if !starts_pass && self.passes[pass].routings[register].is_some() {
            return Err(invalid_operation!("this pass already fills register {register}"));
        } else if is_register && pass == 0 {
            return Err(invalid_operation!("the first pass cannot take coordinates from a register"));
        } else if is_register && routing.swizzle.takes_q() {
            return Err(invalid_operation!("a register has no q for {}", routing.swizzle));
        } else if self.passes.iter().flat_map(|pass| pass.routings.iter().flatten()).any(takes_other_coordinate) {
            return Err(invalid_operation!("a shader can take r or q from one set of coordinates, not both"));
        }
        self.passes.extend(starts_pass.then(Pass::default));
        self.passes[pass].routings[register] = Some(routing);
        Ok(())
    }

    fn add_pair(&mut self, pair: Pair) -> Result {
        if self.passes.is_empty() {
            self.passes.push(Pass::default());
        }
        let last = self.passes.len() - 1;
        self.passes[last]
            .pairs
            .try_push(pair)
            .map_err(|_| invalid_operation!("a pass has {PAIRS} instructions at most"))
    }

    fn add_alpha(&mut self, alpha: Instruction) -> Result {
        let open = self.passes.last_mut().and_then(|pass| pass.pairs.last_mut()).filter(|pair| pair.alpha.is_none());
        let color_op = open.as_ref().and_then(|pair| Some(pair.color.as_ref()?.op));
        if alpha.op.is_dot_product() && color_op != Some(alpha.op) {
            return Err(invalid_operation!("{} for alpha must follow the same instruction for colour", alpha.op));
        } else if color_op == Some(AtiOp::Dot4) && alpha.op != AtiOp::Dot4 {
            return Err(invalid_operation!("{} for colour takes the alpha instruction of its pair", AtiOp::Dot4));
        }
        match open {
            Some(pair) => pair.alpha = Some(alpha),
            None => self.add_pair(Pair { color: None, alpha: Some(alpha) })?,
        }
        Ok(())
    }

    fn reads_colors_too_early(&self) -> bool {
        let [first, _] = &self.passes[..] else { return false };
        let instructions = first.pairs.iter().flat_map(|pair| [&pair.color, &pair.alpha]).flatten();
        let mut sources = instructions.flat_map(|instruction| &instruction.arguments).map(|argument| argument.source);
        sources.any(|source| matches!(source, AtiSource::PrimaryColor | AtiSource::SecondaryInterpolator))
    }
}

impl Context {
    /// The bound shader, if it is valid.
    pub(super) fn ati_shader(&self) -> Option<Arc<Definition>> {
        let shader = self.period.ati_shaders.bound().0.lock().clone();
        if shader.is_none() {
            warn_once!("GL_FRAGMENT_SHADER_ATI is enabled with no valid shader bound, and is ignored");
        }
        shader
    }

    fn outside_shader(&self) -> Result {
        self.outside_begin_end()?;
        match self.period.ati_shaders.open {
            Some(_) => Err(invalid_operation!("not allowed while a fragment shader is being defined")),
            None => Ok(()),
        }
    }

    fn open_shader(&mut self) -> Result<&mut Definition> {
        self.outside_begin_end()?;
        let open = self.period.ati_shaders.open.as_deref_mut();
        open.ok_or_else(|| invalid_operation!("there was no glBeginFragmentShaderATI"))
    }

    /// `glGenFragmentShadersATI`: the first of `count` names in a row, or 0 if there are not so many.
    pub fn gen_fragment_shaders_ati(&mut self, count: u32) -> Result<u32> {
        /// Each name takes memory.
        const MOST: u32 = 1 << 20;

        self.outside_shader()?;
        if count == 0 {
            return Err(invalid_value!("no names were asked for"));
        }
        let mut names = self.shared.period.ati_shaders.lock();
        let Some(first) = names.free_run(count).filter(|_| count <= MOST) else { return Ok(0) };
        (first..=first + (count - 1)).for_each(|name| names.insert(name, Arc::default()));
        Ok(first)
    }

    /// `glBindFragmentShaderATI`
    pub fn bind_fragment_shader_ati(&mut self, name: u32) -> Result {
        command!(self.bind_fragment_shader_ati(name));
        self.outside_shader()?;
        let named = || Arc::clone(self.shared.period.ati_shaders.lock().get_or_create(name, Arc::default));
        self.period.ati_shaders.bound = (name != 0).then(named);
        self.touch(Dirty::PIPELINE);
        Ok(())
    }

    /// `glDeleteFragmentShaderATI`. Other contexts keep using what they have bound.
    pub fn delete_fragment_shader_ati(&mut self, name: u32) -> Result {
        self.outside_shader()?;
        let Some(shader) = self.shared.period.ati_shaders.lock().remove(name) else { return Ok(()) };
        if self.period.ati_shaders.bound.take_if(|bound| Arc::ptr_eq(bound, &shader)).is_some() {
            self.touch(Dirty::PIPELINE);
        }
        Ok(())
    }

    /// `glBeginFragmentShaderATI`. The bound shader is invalid until its definition has ended.
    ///
    /// ```
    /// # use relicgl::*;
    /// # let mut gl = Context::new(&Gpu::new(&GpuOptions::default())?, Config::default());
    /// // Twice the product of the texel and the colour.
    /// gl.begin_fragment_shader_ati()?;
    /// gl.sample_map_ati(0, AtiCoordinates::Texture(0), AtiSwizzle::Str)?;
    /// let factors = [AtiSource::Register(0).into(), AtiSource::PrimaryColor.into()];
    /// gl.color_fragment_op_ati(AtiOp::Mul, 0, [true; 3], AtiResultModifiers::TIMES_2, &factors)?;
    /// gl.end_fragment_shader_ati()?;
    /// gl.enable(Capability::FragmentShaderAti)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn begin_fragment_shader_ati(&mut self) -> Result {
        self.outside_shader()?;
        self.period.ati_shaders.open = Some(Box::default());
        self.define_ati_shader(None);
        Ok(())
    }

    /// `glEndFragmentShaderATI`. It ends the definition even if it refuses the shader.
    pub fn end_fragment_shader_ati(&mut self) -> Result {
        let definition = std::mem::take(self.open_shader()?);
        self.period.ati_shaders.open = None;
        if definition.passes.is_empty() {
            return Err(invalid_operation!("the shader has no instructions"));
        } else if definition.reads_colors_too_early() {
            return Err(invalid_operation!("the first of two passes cannot read the primary or the secondary colour"));
        }
        self.define_ati_shader(Some(definition));
        Ok(())
    }

    fn define_ati_shader(&mut self, definition: Option<Definition>) {
        *self.period.ati_shaders.bound().0.lock() = definition.map(Arc::new);
        self.touch(Dirty::PIPELINE);
    }

    /// `glPassTexCoordATI`, to a register from 0 to 5.
    pub fn pass_tex_coord_ati(&mut self, register: u32, coordinates: AtiCoordinates, swizzle: AtiSwizzle) -> Result {
        self.open_shader()?.route(register, Routing { coordinates, swizzle, samples: false })
    }

    /// `glSampleMapATI`, from the texture unit that has the register's number.
    pub fn sample_map_ati(&mut self, register: u32, coordinates: AtiCoordinates, swizzle: AtiSwizzle) -> Result {
        self.open_shader()?.route(register, Routing { coordinates, swizzle, samples: true })
    }

    /// `glColorFragmentOp1ATI` to `glColorFragmentOp3ATI`. `mask` says which of red, green and blue are written.
    pub fn color_fragment_op_ati(
        &mut self,
        op: AtiOp,
        register: u32,
        [red, green, blue]: [bool; 3],
        modifiers: AtiResultModifiers,
        arguments: &[AtiArgument],
    ) -> Result {
        let shader = self.open_shader()?;
        let color = Instruction::new(op, register, [red, green, blue, false], modifiers, arguments)?;
        shader.add_pair(Pair { color: Some(color), alpha: None })
    }

    /// `glAlphaFragmentOp1ATI` to `glAlphaFragmentOp3ATI`
    pub fn alpha_fragment_op_ati(
        &mut self,
        op: AtiOp,
        register: u32,
        modifiers: AtiResultModifiers,
        arguments: &[AtiArgument],
    ) -> Result {
        self.open_shader()?.add_alpha(Instruction::new(
            op,
            register,
            [false, false, false, true],
            modifiers,
            arguments,
        )?)
    }

    /// `glSetFragmentShaderConstantATI`, for a constant from 0 to 7. Within a definition it is that shader's own.
    pub fn set_fragment_shader_constant_ati(&mut self, constant: u32, value: [f32; 4]) -> Result {
        if self.period.ati_shaders.open.is_none() {
            command!(self.set_fragment_shader_constant_ati(constant, value));
        }
        self.outside_begin_end()?;
        let (index, shaders) = (numbered("constants", constant, CONSTANTS)?, &mut self.period.ati_shaders);
        match &mut shaders.open {
            Some(definition) => definition.constants[index] = Some(value.map(f32::to_bits)),
            None => shaders.constants[index] = value,
        }
        self.touch(Dirty::OBJECT);
        Ok(())
    }
}
