//! How a fragment's colour reaches the buffers: the alpha test, blending, logic ops, masks and clear colours.

use super::SLOTS;
use super::depth_stencil::CompareFunction;
use crate::gl::{Context, Dirty, Result};

gl_enum! {
    /// What blending multiplies the source or the destination by.
    pub enum BlendFactor: "a blend factor" {
        Zero = GL_ZERO,
        One = GL_ONE,
        SrcColor = GL_SRC_COLOR,
        OneMinusSrcColor = GL_ONE_MINUS_SRC_COLOR,
        DstColor = GL_DST_COLOR,
        OneMinusDstColor = GL_ONE_MINUS_DST_COLOR,
        SrcAlpha = GL_SRC_ALPHA,
        OneMinusSrcAlpha = GL_ONE_MINUS_SRC_ALPHA,
        DstAlpha = GL_DST_ALPHA,
        OneMinusDstAlpha = GL_ONE_MINUS_DST_ALPHA,
        ConstantColor = GL_CONSTANT_COLOR,
        OneMinusConstantColor = GL_ONE_MINUS_CONSTANT_COLOR,
        ConstantAlpha = GL_CONSTANT_ALPHA,
        OneMinusConstantAlpha = GL_ONE_MINUS_CONSTANT_ALPHA,
        SrcAlphaSaturate = GL_SRC_ALPHA_SATURATE,
        // Those of the fragment shader's second colour stay last.
        Src1Color = GL_SRC1_COLOR,
        OneMinusSrc1Color = GL_ONE_MINUS_SRC1_COLOR,
        Src1Alpha = GL_SRC1_ALPHA,
        OneMinusSrc1Alpha = GL_ONE_MINUS_SRC1_ALPHA,
    }
}

impl BlendFactor {
    fn is_of_second_source(self) -> bool {
        self as u8 >= Self::Src1Color as u8
    }
}

gl_enum! {
    /// How blending joins the source and the destination.
    pub enum BlendEquation: "a blend equation" {
        Add = GL_FUNC_ADD,
        Subtract = GL_FUNC_SUBTRACT,
        ReverseSubtract = GL_FUNC_REVERSE_SUBTRACT,
        Min = GL_MIN,
        Max = GL_MAX,
        /// The logic op, for `glBlendEquation` alone.
        LogicOp = GL_LOGIC_OP if "period",
    }
}

gl_enum! {
    /// A function of the bits of the source and the destination.
    // In OpenGL's order, in which the position is a truth table: bits 0 to 3 are for s&d, s&!d, !s&d and !s&!d.
    pub enum LogicOp: "a logic op" {
        Clear = GL_CLEAR,
        And = GL_AND,
        AndReverse = GL_AND_REVERSE,
        Copy = GL_COPY,
        AndInverted = GL_AND_INVERTED,
        Noop = GL_NOOP,
        Xor = GL_XOR,
        Or = GL_OR,
        Nor = GL_NOR,
        Equiv = GL_EQUIV,
        Invert = GL_INVERT,
        OrReverse = GL_OR_REVERSE,
        CopyInverted = GL_COPY_INVERTED,
        OrInverted = GL_OR_INVERTED,
        Nand = GL_NAND,
        Set = GL_SET,
    }
}

/// How colour, or alpha, is blended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct BlendComponent {
    pub source: BlendFactor,
    pub destination: BlendFactor,
    pub equation: BlendEquation,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Blend {
    pub rgb: BlendComponent,
    pub alpha: BlendComponent,
}

impl Blend {
    pub fn has_second_source(&self) -> bool {
        [self.rgb, self.alpha].iter().any(|it| it.source.is_of_second_source() || it.destination.is_of_second_source())
    }
}

/// From OpenGL 3 on its colours are unclamped.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ColorBuffer {
    pub alpha_function: CompareFunction,
    pub alpha_reference: f32,
    pub blend: [Blend; SLOTS],
    pub blend_color: [f32; 4],
    pub logic_op: LogicOp,
    pub masks: [[bool; 4]; SLOTS],
    pub index_mask: u32,
    pub clear: [f32; 4],
    /// What `glClearColorIiEXT` or `glClearColorIuiEXT` gave, if one of them was called last.
    pub clear_integers: Option<[i64; 4]>,
    pub clear_index: f32,
}

impl Default for ColorBuffer {
    fn default() -> Self {
        let replace =
            BlendComponent { source: BlendFactor::One, destination: BlendFactor::Zero, equation: BlendEquation::Add };
        Self {
            alpha_function: CompareFunction::Always,
            alpha_reference: 0.0,
            blend: [Blend { rgb: replace, alpha: replace }; SLOTS],
            blend_color: [0.0; 4],
            logic_op: LogicOp::Copy,
            masks: [[true; 4]; SLOTS],
            index_mask: !0,
            clear: [0.0; 4],
            clear_integers: None,
            clear_index: 0.0,
        }
    }
}

/// The source and destination factors.
type Factors = (BlendFactor, BlendFactor);

impl Context {
    /// Checks the index of a draw-buffer slot.
    pub(in crate::gl) fn draw_slot(&self, index: u32) -> Result<usize> {
        let count = self.gpu().info().limits.draw_buffers.min(SLOTS as u32);
        if index < count {
            Ok(index as usize)
        } else {
            Err(invalid_value!("there are draw buffers 0 to {}, not {index}", count - 1))
        }
    }

    /// One slot, or all of them.
    fn draw_slots(&self, index: Option<u32>) -> Result<std::ops::Range<usize>> {
        index.map_or(Ok(0..SLOTS), |index| self.draw_slot(index).map(|slot| slot..slot + 1))
    }

    fn set_blend_factors(&mut self, index: Option<u32>, rgb: Factors, alpha: Factors) -> Result {
        command!(self.set_blend_factors(index, rgb, alpha));
        let slots = self.draw_slots(index)?;
        if [rgb.1, alpha.1].contains(&BlendFactor::SrcAlphaSaturate) && !self.is_gl3() {
            return Err(invalid_enum!("{} is a factor for the source only", BlendFactor::SrcAlphaSaturate));
        }
        if let Some(factor) = [rgb.0, rgb.1, alpha.0, alpha.1].into_iter().find(|it| it.is_of_second_source()) {
            self.gl3_name(factor)?;
            if !self.gpu().has_dual_source_blending() {
                return Err(invalid_enum!("{factor}: this device has no dual-source blending"));
            }
        }
        let mut blend = self.state.color.blend;
        for slot in &mut blend[slots] {
            (slot.rgb.source, slot.rgb.destination) = rgb;
            (slot.alpha.source, slot.alpha.destination) = alpha;
        }
        self.set(|state| &mut state.color.blend, blend)
    }

    fn set_blend_equations(&mut self, index: Option<u32>, rgb: BlendEquation, alpha: BlendEquation) -> Result {
        command!(self.set_blend_equations(index, rgb, alpha));
        #[cfg(feature = "period")]
        if [rgb, alpha].contains(&BlendEquation::LogicOp) {
            return Err(invalid_enum!("{} is an equation for all components of all buffers", BlendEquation::LogicOp));
        }
        self.store_blend_equations(index, rgb, alpha)
    }

    fn store_blend_equations(&mut self, index: Option<u32>, rgb: BlendEquation, alpha: BlendEquation) -> Result {
        let mut blend = self.state.color.blend;
        for slot in &mut blend[self.draw_slots(index)?] {
            (slot.rgb.equation, slot.alpha.equation) = (rgb, alpha);
        }
        self.set(|state| &mut state.color.blend, blend)
    }

    /// `glAlphaFunc`
    pub fn alpha_func(&mut self, function: CompareFunction, reference: f32) -> Result {
        command!(self.alpha_func(function, reference));
        self.set(|state| &mut state.color.alpha_function, function)?;
        self.set_in(Dirty::VALUES, |state| &mut state.color.alpha_reference, self.stored_component(reference))
    }

    /// `glBlendFunc`
    pub fn blend_func(&mut self, source: BlendFactor, destination: BlendFactor) -> Result {
        self.set_blend_factors(None, (source, destination), (source, destination))
    }

    /// `glBlendFuncSeparate`
    pub fn blend_func_separate(
        &mut self,
        source_rgb: BlendFactor,
        destination_rgb: BlendFactor,
        source_alpha: BlendFactor,
        destination_alpha: BlendFactor,
    ) -> Result {
        self.set_blend_factors(None, (source_rgb, destination_rgb), (source_alpha, destination_alpha))
    }

    /// `glBlendFunciARB`
    pub fn blend_func_indexed(&mut self, slot: u32, source: BlendFactor, destination: BlendFactor) -> Result {
        self.set_blend_factors(Some(slot), (source, destination), (source, destination))
    }

    /// `glBlendFuncSeparateiARB`
    pub fn blend_func_separate_indexed(
        &mut self,
        slot: u32,
        source_rgb: BlendFactor,
        destination_rgb: BlendFactor,
        source_alpha: BlendFactor,
        destination_alpha: BlendFactor,
    ) -> Result {
        self.set_blend_factors(Some(slot), (source_rgb, destination_rgb), (source_alpha, destination_alpha))
    }

    /// `glBlendEquation`
    pub fn blend_equation(&mut self, equation: BlendEquation) -> Result {
        command!(self.blend_equation(equation));
        #[cfg(feature = "period")]
        if equation == BlendEquation::LogicOp {
            self.compatibility_name(equation)?;
        }
        self.store_blend_equations(None, equation, equation)
    }

    /// `glBlendEquationSeparate`
    pub fn blend_equation_separate(&mut self, rgb: BlendEquation, alpha: BlendEquation) -> Result {
        self.set_blend_equations(None, rgb, alpha)
    }

    /// `glBlendEquationiARB`
    pub fn blend_equation_indexed(&mut self, slot: u32, equation: BlendEquation) -> Result {
        self.set_blend_equations(Some(slot), equation, equation)
    }

    /// `glBlendEquationSeparateiARB`
    pub fn blend_equation_separate_indexed(&mut self, slot: u32, rgb: BlendEquation, alpha: BlendEquation) -> Result {
        self.set_blend_equations(Some(slot), rgb, alpha)
    }

    /// `glBlendColor`
    pub fn blend_color(&mut self, color: [f32; 4]) -> Result {
        command!(self.blend_color(color));
        self.set(|state| &mut state.color.blend_color, color.map(|it| self.stored_component(it)))
    }

    /// `glLogicOp`
    pub fn logic_op(&mut self, op: LogicOp) -> Result {
        command!(self.logic_op(op));
        self.set(|state| &mut state.color.logic_op, op)
    }

    /// `glColorMask`: red, green, blue and alpha.
    pub fn color_mask(&mut self, mask: [bool; 4]) -> Result {
        command!(self.color_mask(mask));
        self.set(|state| &mut state.color.masks, [mask; SLOTS])
    }

    /// `glColorMaskIndexedEXT`
    pub fn color_mask_indexed(&mut self, slot: u32, mask: [bool; 4]) -> Result {
        command!(self.color_mask_indexed(slot, mask));
        let slot = self.draw_slot(slot)?;
        self.set(|state| &mut state.color.masks[slot], mask)
    }

    /// `glIndexMask`
    pub fn index_mask(&mut self, mask: u32) -> Result {
        command!(self.index_mask(mask));
        self.set(|state| &mut state.color.index_mask, mask)
    }

    /// `glClearColor`
    pub fn clear_color(&mut self, color: [f32; 4]) -> Result {
        command!(self.clear_color(color));
        (self.state.color.clear, self.state.color.clear_integers) = (color.map(|it| self.stored_component(it)), None);
        Ok(())
    }

    /// `glClearColorIiEXT` and `glClearColorIuiEXT`: the colour that `glClear` gives to buffers of integers.
    pub fn clear_color_integers(&mut self, color: [i64; 4]) -> Result {
        command!(self.clear_color_integers(color));
        self.gl3_command()?;
        (self.state.color.clear, self.state.color.clear_integers) = (color.map(|it| it as f32), Some(color));
        Ok(())
    }

    /// `glClearIndex`
    pub fn clear_index(&mut self, index: f32) -> Result {
        command!(self.clear_index(index));
        self.state.color.clear_index = index;
        Ok(())
    }

    /// `glClearAccum`
    pub fn clear_accum(&mut self, color: [f32; 4]) -> Result {
        command!(self.clear_accum(color));
        self.state.clear_accum = color.map(|value| value.clamp(-1.0, 1.0));
        Ok(())
    }
}
