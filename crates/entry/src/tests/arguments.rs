//! Random arguments: mostly plausible, often absurd, but never a pointer to too little memory.

use fastrand::Rng;
use relicgl::raw::*;
use relicgl::{BufferTarget, Context};

use super::command::{Bits, Command, Parameter};
use crate::generated::catalogue::{CONSTANTS, GROUPS};

/// No size, count or stride that measures client memory is larger than this.
const TAME: i64 = 65;
/// Enough for the largest image, array or map that tame numbers can describe.
const ARENA_BYTES: usize = 32 << 20;

const WILD_INTEGERS: &[i64] =
    &[-1, -2, -65536, -(1 << 31), (1 << 31) - 1, (1 << 31) - 8, 1 << 30, 1 << 24, 65536, 65537];
const WILD_SIZES: &[i64] = &[-1, i64::MIN, i64::MAX, i64::MAX - 7, 1 << 40, 1 << 62];
const WILD_FLOATS: &[f64] = &[f64::NAN, f64::INFINITY, f64::NEG_INFINITY, 3e38, -3e38, 1e300, 1e10, -1e10, 1e-40, -0.0];

const TEXTS: &[&str] = &[
    "",
    "u",
    "u[1]",
    "a",
    "image",
    "gl_Vertex",
    "u[99999999999",
    "uniform vec4 u[2]; attribute vec4 a; void main() { gl_Position = ftransform() + a; gl_FrontColor = u[int(a.x)]; }",
    "uniform sampler2D image; void main() { gl_FragData[1] = texture2D(image, gl_TexCoord[0].xy); }",
    "uniform mat3 u; void main() { gl_FragColor.rgb = u[0]; gl_FragDepth = gl_FragCoord.x; }",
    "!!ARBvp1.0\nMOV result.position, vertex.attrib[1]; MOV result.color, program.env[2]; END",
    "!!ARBfp1.0\nTEX result.color, fragment.texcoord, texture[1], CUBE; KIL program.local[1]; END",
    "!!VP1.0 ARL A0.x, v[1].x; MOV o[HPOS], v[0]; MOV o[COL0], c[A0.x]; END",
    "!!VSP1.0 MOV c[4], v[0]; END",
    "!!FP1.0 DECLARE u; TEX H0, f[TEX0], TEX1, 2D; MUL o[COLR], H0, u; END",
];

pub struct Arguments {
    pub rng: Rng,
    /// Whether arrays and images may be in client memory, in which case what measures them must stay tame.
    client_memory: bool,
    /// What commands read and write as untyped data. The start is refilled for each call.
    arena: Vec<u64>,
    /// What typed pointers point to, one for each parameter.
    tables: [Vec<u64>; 11],
    /// [`TEXTS`], padded with NULs beyond any tame length.
    texts: Vec<Vec<u8>>,
    /// The latest results of `glFenceSync`, deleted or not.
    pub syncs: [u64; 4],
}

impl Arguments {
    pub fn new() -> Self {
        Self {
            rng: Rng::with_seed(0),
            client_memory: false,
            arena: Vec::new(),
            tables: Default::default(),
            texts: TEXTS.iter().map(|text| text.bytes().chain([0; TAME as usize + 1]).collect()).collect(),
            syncs: [0; 4],
        }
    }

    /// Forgets everything, so that a seed alone decides what follows.
    pub fn restart(&mut self, seed: u64) {
        self.rng.seed(seed);
        self.client_memory = self.rng.bool();
        self.arena = vec![0; ARENA_BYTES / 8];
        self.tables = std::array::from_fn(|_| vec![0; 1 << 15]);
        self.syncs = [0; 4];
    }

    pub fn choose(&mut self, command: &Command, gl: &Context) -> Vec<u64> {
        let name = command.name;
        let is_draw = name.contains("DrawArrays") || name.contains("Elements") || name == "glArrayElement";
        let has_pointers = command.parameters.iter().any(|(_, ty, _)| ty.starts_with('*'));
        let in_buffer = data_target(name).is_some_and(|target| gl.has_bound_buffer(target));
        let is_layout = name.starts_with("glPixelStore");
        let is_array = data_target(name) == Some(BufferTarget::Array);
        let is_image = matches!(data_target(name), Some(BufferTarget::PixelPack | BufferTarget::PixelUnpack));
        let null = self.chance(10) || (is_array || is_image) && !self.client_memory;
        let tame = has_pointers && !null && (!in_buffer || name.starts_with("glMulti"))
            || (is_draw || is_layout) && self.client_memory;

        let mut arguments = Vec::new();
        for (place, &parameter @ (parameter_name, ty, _)) in command.parameters.iter().enumerate() {
            let measures = !["x", "y", "level", "location", "v0"].contains(&parameter_name) && !ty.contains("GLuint");
            let value = match ty.split_once(' ') {
                Some((_, "GLvoid")) if in_buffer => self.number(parameter.0, "GLintptr", "", false),
                Some(_) if in_buffer && is_image => self.number(parameter.0, "GLintptr", "", false),
                Some(_) if null => 0,
                Some((_, pointee)) => self.pointer(place, parameter, pointee, in_buffer, tame && is_draw),
                None => self.number(parameter_name, ty, parameter.2, tame && measures),
            };
            // Any 16-bit index stays inside the arena, whatever a buffer holds.
            let too_wide = is_draw && self.client_memory && ty == "GLenum" && value == GL_UNSIGNED_INT.into();
            arguments.push(if too_wide { GL_UNSIGNED_SHORT.into() } else { value });
        }
        arguments
    }

    /// True once in `odds` times.
    pub fn chance(&mut self, odds: u32) -> bool {
        self.rng.u32(..odds) == 0
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }

    fn pointer(
        &mut self,
        place: usize,
        (name, ty, group): Parameter,
        pointee: &str,
        in_buffer: bool,
        tame: bool,
    ) -> u64 {
        let mut values = Vec::new();
        if pointee == "GLvoid" && name != "string" {
            for word in 0..64 {
                let [low, high] = [self.float(false), self.float(false)].map(|it| u64::from((it as f32).to_bits()));
                self.arena[word] =
                    if self.chance(3) { self.rng.u64(..) & 0x0007_0003_0001_0002 } else { high << 32 | low };
            }
            return self.arena.as_mut_ptr().bits() + if self.chance(8) { self.rng.u64(..8) } else { 0 };
        } else if ty == "*const GLchar"
            || name == "string" && pointee == "GLvoid"
            || ty == "*const GLubyte" && matches!(name, "program" | "name")
        {
            return self.text();
        } else if ty == "*const GLint" && name == "length" {
            return 0;
        } else if pointee.starts_with("*const") {
            for _ in 0..TAME {
                let address = match pointee {
                    "*const GLchar" => self.text(),
                    _ if in_buffer => self.number("", "GLintptr", "", false),
                    _ => self.arena.as_mut_ptr().bits(),
                };
                values.extend((address as usize).to_ne_bytes());
            }
        } else if ty.starts_with("*const") {
            for _ in 0..TAME {
                let bits = self.number(name, pointee, group, tame);
                match pointee {
                    "GLfloat" => values.extend((f64::from_bits(bits) as f32).to_ne_bytes()),
                    "GLdouble" => values.extend(bits.to_ne_bytes()),
                    _ => values.extend((bits as u32).to_ne_bytes()),
                }
            }
        } else {
            // Selection and feedback write long after the call, so what is written must not land on other inputs.
            return self.arena.as_mut_ptr().bits();
        }
        let table = &mut self.tables[place];
        for (word, bytes) in table.iter_mut().zip(values.chunks(8)) {
            *word = u64::from_ne_bytes(std::array::from_fn(|index| bytes.get(index).copied().unwrap_or(0)));
        }
        table.as_ptr().bits()
    }

    fn text(&mut self) -> u64 {
        self.texts[self.rng.usize(..TEXTS.len())].as_ptr().bits()
    }

    fn number(&mut self, name: &str, ty: &str, group: &str, tame: bool) -> u64 {
        let is_any_parameter = matches!(name, "param" | "params") && !tame;
        match ty {
            _ if name == "modestride" => self.pick(&[0, 4, 4, 6]),
            // Billions of instances are valid and take hours. A negative base would leave the arena.
            _ if matches!(name, "instancecount" | "primcount") && !tame => self.pick(&[-1i64, 0, 1, 2, 7, 300]) as u64,
            _ if name == "basevertex" && self.client_memory => self.rng.u64(..9),
            "GLsync" => self.pick(&self.syncs.clone()) + u64::from(self.chance(8)),
            "GLboolean" => self.pick(&[0, 1, 1, 255]),
            "GLbitfield" if self.chance(8) => self.rng.u64(..),
            "GLbitfield" => (0..3).map(|_| self.enumerant(group)).fold(0, |mask, bit| mask | bit),
            "GLenum" => self.enumerant(group),
            "GLint" if name == "internalformat" => self.enumerant(group),
            "GLint" if is_any_parameter && self.rng.bool() => self.parameter_value(),
            "GLfloat" | "GLdouble" if is_any_parameter && self.chance(3) => (self.parameter_value() as f64).to_bits(),
            "GLfloat" | "GLdouble" => self.float(tame).to_bits(),
            "GLintptr" | "GLsizeiptr" if !tame && self.chance(8) => self.pick(WILD_SIZES) as u64,
            "GLsizeiptr" => self.rng.u64(..1024),
            // A wait must end: there is nothing to wait for but the device.
            "GLuint64" => self.pick(&[0, 1, GL_TIMEOUT_IGNORED]),
            _ if self.chance(10) => {
                let wild = self.pick(WILD_INTEGERS);
                (if tame { wild.min(TAME) } else { wild }) as u64
            }
            _ if matches!(name, "level" | "border") && !self.chance(4) => 0,
            "GLuint" | "GLhandleARB" => self.rng.u64(..5),
            _ => self.pick(&[0, 0, 0, 1, 1, 2, 3, 4, 4, 4, 5, 8, 16, 31, 32, TAME as u64]),
        }
    }

    fn float(&mut self, tame: bool) -> f64 {
        match self.rng.u32(..12) {
            0 if !tame => self.pick(WILD_FLOATS),
            1..5 => self.pick(&[0.0, 1.0, 1.0, 2.0, 4.0, -1.0, 16.0]),
            _ => self.rng.f64() * 2.4 - 1.2,
        }
    }

    fn enumerant(&mut self, group: &str) -> u64 {
        let members = GROUPS.iter().find(|(name, _)| *name == group).map(|&(_, members)| members);
        u64::from(match (self.rng.u32(..20), members) {
            (0, _) => self.rng.u32(..),
            (1, _) | (_, None) => self.pick(CONSTANTS),
            // The registry's groups hold many names that these commands refuse.
            (2..12, _) if group == "TextureTarget" => {
                self.pick(&[GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_2D, GL_TEXTURE_3D])
            }
            (2..12, _) if group == "PixelType" => self.pick(&[GL_UNSIGNED_BYTE, GL_FLOAT]),
            (2..6, _) if group == "PixelFormat" => GL_RGBA,
            (_, Some(members)) => self.pick(members),
        })
    }

    /// The value of a texture or environment parameter, for which the registry has no group.
    fn parameter_value(&mut self) -> u64 {
        let (first, count) = self.pick(&[
            (GL_NEAREST, 2),
            (GL_NEAREST_MIPMAP_NEAREST, 4),
            (GL_CLAMP, 2),
            (GL_CLAMP_TO_BORDER, 3),
            (GL_MODULATE, 2),
            (GL_COMBINE, 9),
            (GL_DOT3_RGB, 2),
            (GL_EYE_LINEAR, 3),
            (GL_EXP, 2),
            (GL_NEVER, 8),
            (GL_SRC_COLOR, 4),
            (GL_TEXTURE0, 9),
            (GL_COMPARE_R_TO_TEXTURE, 1),
            (GL_PASS_THROUGH_NV, 14),
            (GL_MODULATE_ADD_ATI, 3),
            (GL_RED, 4),
        ]);
        (first + self.rng.u32(..count)).into()
    }
}

/// The binding that turns a command's data pointer into an offset.
fn data_target(name: &str) -> Option<BufferTarget> {
    let has = |parts: &[&str]| parts.iter().any(|part| name.contains(part));
    let is_table = has(&["Table", "Filter", "glGetHistogram", "glGetMinmax"]) && !has(&["Parameter"]);
    let is_image = is_table || has(&["TexImage", "TexSubImage", "Pixels", "Bitmap", "PolygonStipple", "PixelMap"]);
    let is_image = is_image && !has(&["Copy", "Multisample"]);
    if is_image {
        Some(if has(&["glGet", "glRead"]) { BufferTarget::PixelPack } else { BufferTarget::PixelUnpack })
    } else if has(&["Elements"]) {
        Some(BufferTarget::ElementArray)
    } else {
        (has(&["Pointer", "Interleaved"]) && !has(&["glGet"])).then_some(BufferTarget::Array)
    }
}
