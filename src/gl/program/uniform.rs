//! Setting and reading uniforms.

use relicgl_compiler::glsl::DataType;

use super::reflection::VariableType;
use crate::gl::{Context, Dirty, Result};

/// What a uniform can be set to: `f32`, `i32`, `u32`, an array of two to four of those for a vector, or an array of
/// columns for a matrix. Bools take any kind of number, and a sampler takes the number of a texture unit as an `i32`.
pub trait UniformValue: sealed::Typed {}

mod sealed {
    pub trait Typed: bytemuck::Pod + Send + Sync {
        const TYPE: super::DataType;
    }
}

macro_rules! uniform_values {
    ($(impl[$($size:ident),*] $ty:ty => $data_type:expr;)*) => {$(
        impl<$(const $size: usize),*> sealed::Typed for $ty {
            const TYPE: DataType = {
                $(assert!(matches!($size, 2..=4), "vectors and matrices have two to four parts");)*
                $data_type
            };
        }

        impl<$(const $size: usize),*> UniformValue for $ty {}
    )*};
}

uniform_values! {
    impl[] f32 => DataType::Float(1);
    impl[] i32 => DataType::Int(1);
    impl[] u32 => DataType::Uint(1);
    impl[N] [u32; N] => DataType::Uint(N as u32);
    impl[N] [f32; N] => DataType::Float(N as u32);
    impl[N] [i32; N] => DataType::Int(N as u32);
    impl[COLUMNS, ROWS] [[f32; ROWS]; COLUMNS] => DataType::Matrix { columns: COLUMNS as u32, rows: ROWS as u32 };
}

impl Context {
    /// `glUniform`, on the program in use.
    #[inline]
    pub fn uniform<T: UniformValue>(&mut self, location: i32, value: T) -> Result {
        self.uniform_array(location, &[value])
    }

    /// `glUniform*v` and `glUniformMatrix*`, on the program in use. Values past the end of an array are ignored.
    pub fn uniform_array<T: UniformValue>(&mut self, location: i32, values: &[T]) -> Result {
        command!(self.uniform_array(location, &values));
        if let DataType::Uint(_) = T::TYPE {
            self.gl3_command()?;
        }
        self.set_uniform(location, T::TYPE, bytemuck::cast_slice(values))
    }

    fn set_uniform(&mut self, location: i32, given: DataType, words: &[u32]) -> Result {
        let Some(program) = &self.programs.in_use else { return Err(invalid_operation!("no program is in use")) };
        if location == -1 {
            return Ok(());
        }
        let element = program.executable.element(location)?;
        let name = || program.executable.name_of(element);
        let (convert, dirty): (fn(u32) -> u32, _) = match (element.ty, given) {
            (declared, _) if declared == given => (|word| word, Dirty::OBJECT),
            (DataType::Sampler { .. }, DataType::Int(1)) => (|word| word, Dirty::PROGRAMS),
            (DataType::Bool(size), DataType::Int(rows) | DataType::Uint(rows)) if size == rows => {
                (|word| (word != 0).into(), Dirty::OBJECT)
            }
            (DataType::Bool(size), DataType::Float(rows)) if size == rows => {
                (|word| (f32::from_bits(word) != 0.0).into(), Dirty::OBJECT)
            }
            (declared, _) => {
                let [declared, given] = [declared, given].map(VariableType::of);
                return Err(invalid_operation!("uniform `{}` is a {declared}, and was given a {given}", name()));
            }
        };
        let (rows, size) = (given.rows() as usize, (given.rows() * given.slots()) as usize);
        if element.remaining.is_none() && words.len() > size {
            return Err(invalid_operation!("uniform `{}` is no array, and was given several values", name()));
        }
        let words = &words[..words.len().min(size * element.remaining.unwrap_or(1))];
        if let DataType::Sampler { .. } = element.ty
            && let Some(&unit) = words.iter().find(|&&unit| unit as usize >= self.combined_units())
        {
            return Err(invalid_value!("sampler `{}`: there is no texture unit {}", name(), unit as i32));
        }

        let mut changed = false;
        for (slot, column) in program.executable.storage.lock()[element.slot..].iter_mut().zip(words.chunks(rows)) {
            for (stored, &word) in slot.iter_mut().zip(column) {
                let word = convert(word);
                changed |= std::mem::replace(stored, word) != word;
            }
        }
        self.touch_shared(changed, dirty);
        Ok(())
    }

    /// `glGetUniform`: the components at one location, column by column. An `f64` holds each type exactly.
    pub fn get_uniform(&self, program: u32, location: i32) -> Result<Vec<f64>> {
        let executable = self.shader_objects()?.executable(program)?;
        let element = executable.element(location)?;
        let number = |&word: &u32| match element.ty {
            DataType::Float(_) | DataType::Matrix { .. } => f64::from(f32::from_bits(word)),
            DataType::Uint(_) => f64::from(word),
            _ => f64::from(word as i32),
        };
        let storage = executable.storage.lock();
        let columns = &storage[element.slot..][..element.ty.slots() as usize];
        Ok(columns.iter().flat_map(|column| &column[..element.ty.rows() as usize]).map(number).collect())
    }
}
