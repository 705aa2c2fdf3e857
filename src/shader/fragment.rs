//! The fragment stage's entry point: take the varyings, shade, test, and write one colour for each attachment.

use relicgl_compiler::Interface;
use relicgl_compiler::slot::{result, varying};

use super::sampling::swizzled;
use super::source::emit;
use super::{AtomicOp, Feed, FragmentStage, ImageKey, ImageRole, Output, ShaderKey, Source, Treatment, binding, slots};
use crate::shader::text::wgsl;
use crate::types::{Compare, Filter, Format, Numeric, Swizzle};

fn scalar_type(numeric: Numeric) -> &'static str {
    match numeric {
        Numeric::Float => "f32",
        Numeric::Int => "i32",
        Numeric::Uint => "u32",
    }
}

/// The integers that the bits of `color` are, held to the range of `format`.
fn integers(color: &str, format: Format) -> String {
    let ty = scalar_type(format.numeric());
    let [least, most] = format.integer_limits().map(|[r, g, b, a]| format!("vec4<{ty}>({r}, {g}, {b}, {a})"));
    format!("clamp(bitcast<vec4<{ty}>>({color}), {least}, {most})")
}

fn texture_type(multisampled: bool, numeric: Numeric) -> String {
    let kind = if multisampled { "texture_multisampled_2d" } else { "texture_2d" };
    format!("{kind}<{}>", scalar_type(numeric))
}

impl Source {
    /// The fragment stage of `key`.
    pub fn fragment(key: &ShaderKey, feed: &Feed) -> Self {
        let feed = &Feed::Stream { many_objects: feed.many_objects() && key.fragments_read_object() };
        let program = if let FragmentStage::Program(program) = &key.fragment { Some(program) } else { None };
        let mut source = Self::new(key, feed, program, key.first_fragment_parameter());
        let epilogue = &key.epilogue;
        source.flags(&[
            ("FIXED_POINT", !epilogue.float),
            ("EIGHT_BITS", epilogue.eight_bits),
            ("CLIPS_BY_DISCARD", key.raster.clip_planes > 0 && key.raster.clipping != super::Clipping::Device),
            ("CLIPS_TO_VIEWPORT", key.clips_to_viewport()),
            ("LINE_STIPPLE", key.raster.line_stipple),
            ("SPRITE_ORIGIN_BELOW", key.raster.sprite.is_some_and(|sprite| sprite.origin_below)),
        ]);
        source.numbers(&[
            ("ALPHA_FUNCTION", epilogue.alpha_test.unwrap_or(Compare::Always) as usize),
            ("LOGIC_OP", epilogue.logic_op.unwrap_or_default().into()),
        ]);
        source.include(wgsl!("fragment.wgsl"));
        if epilogue.encodes_srgb {
            source.include(wgsl!("srgb.wgsl"));
        }
        source.samplers(key, key.vertex_samplers()..key.samplers.len());
        source.uniform_blocks(super::block_count(key.vertex_program()));
        match &key.fragment {
            FragmentStage::Fixed(fixed) => source.fixed_fragment(key, fixed),
            FragmentStage::Program(program) => source.program_fragment(program.interface()),
        }
        if let Some(image) = key.image {
            source.declare_image(image, epilogue.outputs.first().is_some_and(|it| it.numeric() != Numeric::Float));
        }
        for index in epilogue.destinations() {
            let kind = texture_type(epilogue.per_sample, epilogue.outputs[index].numeric());
            let binding = binding::DESTINATIONS + index as u32;
            emit!(source, "@group(1) @binding({binding}) var destination{index}: {kind};");
        }
        if epilogue.dual_source {
            source.enable("dual_source_blending");
        }
        source.fragment_main(key, feed);
        source
    }

    fn program_fragment(&mut self, stage: &Interface) {
        if !(cfg!(feature = "gl3") && (stage.origin_upper_left || stage.pixel_center_integer)) {
            return emit!(self, "fn run_stage() {{\nprogram_main();\n}}");
        }
        let y = if stage.origin_upper_left { "environment.framebuffer_height - window.y" } else { "window.y" };
        let shift = if stage.pixel_center_integer { 0.5 } else { 0.0 };
        emit!(self, "fn run_stage() {{\nlet window = varyings[POSITION];");
        emit!(self, "varyings[POSITION] = vec4f(vec2f(window.x, {y}) - {shift:?}, window.zw);");
        emit!(self, "program_main();\nvaryings[POSITION] = window;\n}}");
    }

    /// Integers become floats, unless they go `to_integers`.
    fn declare_image(&mut self, image: ImageKey, to_integers: bool) {
        let kind = texture_type(image.multisampled, image.numeric);
        let (kind, layer) = if image.multisampled { (kind, "") } else { (kind.replace("2d", "2d_array"), "0, ") };
        let swizzle = if let ImageRole::Color(swizzle, _) = image.role { swizzle } else { Swizzle::IDENTITY };
        emit!(self, "@group(1) @binding({}) var image: {kind};", binding::IMAGE);
        emit!(self, "fn load_image(at: vec2i) -> vec4f {{");
        let texel = format!("textureLoad(image, at, {layer}image_sample)");
        if cfg!(feature = "gl3") && to_integers && image.numeric != Numeric::Float {
            let [r, g, b, a] = swizzle.0.map(|it| ["texel.r", "texel.g", "texel.b", "texel.a", "0", "1"][it as usize]);
            let ty = scalar_type(image.numeric);
            emit!(self, "let texel = {texel};\nreturn bitcast<vec4f>(vec4<{ty}>({r}, {g}, {b}, {a}));\n}}");
        } else {
            emit!(self, "let texel = vec4f({texel});\nreturn {};\n}}", swizzled(swizzle));
        }
        self.include(wgsl!("image.wgsl"));
    }

    fn fragment_main(&mut self, key: &ShaderKey, feed: &Feed) {
        let links = self.declare_links(key, feed, "");
        let outputs = Self::outputs(key);
        if !outputs.is_empty() {
            emit!(self, "struct Outputs {{");
            outputs.iter().for_each(|(field, _)| emit!(self, "{field},"));
            emit!(self, "}}");
        }
        let sample = if key.epilogue.per_sample { ", @builtin(sample_index) sample: u32" } else { "" };
        let is_numbered = key.raster.is_numbered_by_device();
        let number = if is_numbered { ", @builtin(primitive_index) number: u32" } else { "" };
        let returns = if outputs.is_empty() { "" } else { "-> Outputs" };
        if let Some(atomics) = key.epilogue.atomics {
            self.include(wgsl!("atomics.wgsl"));
            self.include(if atomics.early_tests { "@early_depth_test(force)\n" } else { "" });
        }
        // The side takes the room of a varying.
        let reads_side = key.fragment_program().is_some_and(|stage| stage.inputs >> varying::FRONT_FACING & 1 != 0);
        let (side, front) = if reads_side || key.raster.two_sided {
            (", @builtin(front_facing) front: bool", "front")
        } else {
            ("", "true")
        };
        emit!(self, "@fragment fn main(input: Between{side}{sample}{number}) {returns} {{");
        for link in &links {
            let taken = if key.raster.aliased && !link.is_flat() { "at_own_sample" } else { "" };
            emit!(self, "{} = {taken}({});", link.register, link.taken());
        }
        emit!(self, "begin_fragment(input.position, {front});");
        if is_numbered {
            self.enable("primitive_index");
            emit!(self, "let first = bitcast<vec4u>(varyings[PRIMITIVE_ID]);");
            emit!(self, "varyings[PRIMITIVE_ID] = bitcast<vec4f>(vec4u(first.x + (number >> first.y)));");
        }
        for slot in slots(key.replaced_by_sprite()) {
            let own = |place| format!("varyings[{slot}][{place}] / varyings[{slot}].w");
            let r = key.raster.sprite.and_then(|sprite| sprite.r).map_or_else(|| "0".to_owned(), own);
            emit!(self, "varyings[{slot}] = vec4f(varyings[POINT_COORD].xy, {r}, 1);");
        }
        if key.epilogue.per_sample && key.image.is_some_and(|image| image.multisampled) {
            emit!(self, "image_sample = i32(sample);");
        }
        let (before, after) = match key.image.map(|image| image.role) {
            Some(ImageRole::Color(_, Filter::Nearest)) => ("varyings[COLOR] = nearest_texel();", ""),
            Some(ImageRole::Color(_, Filter::Linear)) => ("varyings[COLOR] = filtered_texel();", ""),
            Some(ImageRole::Mean) => ("varyings[COLOR] = mean_texel();", ""),
            Some(ImageRole::Depth) => {
                ("varyings[POSITION].z = nearest_texel().r;\nresults[8].x = varyings[POSITION].z;", "")
            }
            Some(ImageRole::Bitmap) => ("", "keep_set_bits();"),
            Some(ImageRole::StencilBit) => ("", "keep_stencil_bit();"),
            None => ("", ""),
        };
        emit!(self, "{before}\nrun_stage();\n{after}");
        // A shader that never discards lets the device test depth early.
        if key.epilogue_discards() {
            emit!(self, "end_fragment();");
        }
        self.include(match key.epilogue.atomics.map(|atomics| atomics.op) {
            Some(AtomicOp::Count) => "count();\n",
            Some(AtomicOp::Flip) => "flip();\n",
            Some(AtomicOp::TakeFlips) => "take_flips();\n",
            None => "",
        });
        if !outputs.is_empty() {
            emit!(self, "return Outputs(");
            outputs.iter().for_each(|(_, value)| emit!(self, "{value},"));
            emit!(self, ");");
        }
        emit!(self, "}}");
    }

    /// The fields of the stage's result, each with its value.
    fn outputs(key: &ShaderKey) -> Vec<(String, String)> {
        let program = key.fragment_program();
        let broadcasts = program.is_none_or(|stage| stage.broadcasts);
        let epilogue = &key.epilogue;
        let limited = |shaded: &str, slot: u8| {
            let color = format!("final_color({shaded})");
            match [epilogue.limits.from_zero, epilogue.limits.within_one].map(|slots| slots >> slot & 1 != 0) {
                [false, false] => color,
                [true, false] => format!("max({color}, vec4f())"),
                [false, true] => format!("clamp({color}, vec4f(-1), vec4f(1))"),
                [true, true] => format!("saturate({color})"),
            }
        };
        let color = |index: usize, slot: u8, treatment| {
            let shaded = format!("results[{}]", if broadcasts { 0 } else { slot });
            let mut color = limited(&shaded, slot);
            if epilogue.alpha_to_one {
                color = format!("vec4f({color}.rgb, 1)");
            }
            if epilogue.encodes_srgb {
                color = format!("vec4f(to_srgb({color}.rgb), {color}.a)");
            }
            // Ten bits of colour leave two for alpha.
            let largest = |bits: u8| {
                format!("vec4u(vec3u({}), {})", (1u32 << bits) - 1, if bits == 10 { 3 } else { (1u32 << bits) - 1 })
            };
            let sample = if epilogue.per_sample { "sample" } else { "0" };
            let destination = format!("textureLoad(destination{index}, vec2i(input.position.xy), {sample})");
            match treatment {
                Treatment::Plain => color,
                Treatment::Premultiplied => format!("{color} * environment.source_factor"),
                Treatment::PremultipliedByComplement => {
                    format!("{color} * vec4f(1 - environment.source_factor.rgb, 1)")
                }
                Treatment::Logic { bits } => format!("logic_op({color}, vec4f(), {})", largest(bits)),
                Treatment::LogicWithDestination { bits } => {
                    format!("logic_op({color}, {destination}, {})", largest(bits))
                }
                Treatment::Accumulated => format!("accumulate({color}, {destination})"),
                Treatment::Integer { format, logic: false } => integers(&shaded, format),
                Treatment::Integer { format, logic: true } => {
                    let (ty, color) = (scalar_type(format.numeric()), integers(&shaded, format));
                    let bits = format!("combine_bits(bitcast<vec4u>({color}), bitcast<vec4u>({destination}))");
                    // Signed integers come with their signs extended, and so stay in range.
                    let [r, g, b, a] = format.integer_limits()[1];
                    let kept = if format.numeric() == Numeric::Uint {
                        format!("& vec4u({r}, {g}, {b}, {a})")
                    } else {
                        String::new()
                    };
                    format!("bitcast<vec4<{ty}>>({bits} {kept})")
                }
            }
        };
        let mut outputs = Vec::new();
        for (index, output) in epilogue.outputs.iter().enumerate() {
            let value = match *output {
                Output::Color { slot, treatment } => color(index, slot, treatment),
                Output::Nearness => "vec4f(input.position.w)".to_owned(),
                Output::Count => "vec4f(1, 0, 0, final_color(results[0]).a)".to_owned(),
            };
            let (source, ty) = (if epilogue.dual_source { "@blend_src(0)" } else { "" }, scalar_type(output.numeric()));
            outputs.push((format!("@location({index}) {source} color{index}: vec4<{ty}>"), value));
        }
        if epilogue.dual_source {
            let second = limited(&format!("results[{}]", result::SECOND_COLOR), 0);
            let second = if epilogue.alpha_to_one { format!("vec4f({second}.rgb, 1)") } else { second };
            outputs.push(("@location(0) @blend_src(1) second: vec4f".to_owned(), second));
        }
        if key.writes_depth() {
            let depth = match key.replaces_depth() {
                true => format!("saturate(results[{}].x)", result::DEPTH),
                false => "saturate(input.position.z + environment.offset_factor)".to_owned(),
            };
            outputs.push(("@builtin(frag_depth) depth: f32".to_owned(), depth));
        }
        if epilogue.sample_mask {
            let from_alpha = |samples| format!("sample_mask(final_color(results[0]).a, {samples})");
            let mask = epilogue.mask_from_alpha.map_or_else(|| "environment.sample_mask".to_owned(), from_alpha);
            outputs.push(("@builtin(sample_mask) mask: u32".to_owned(), mask));
        }
        outputs
    }
}
