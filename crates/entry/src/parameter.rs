//! The value of a command such as `glLight*`, whose meaning and length depend on a name.

use super::memory::read;
use super::number::Number;
use relicgl::{Error, Result};

/// One value, as `glLightf` has, or a pointer to as many as the name needs, as `glLightfv` has.
#[derive(Clone, Copy)]
pub struct Values<T>(Form<T>);

#[derive(Clone, Copy)]
enum Form<T> {
    Scalar(T),
    Vector(*const T),
}

pub fn scalar<T>(value: T) -> Values<T> {
    Values(Form::Scalar(value))
}

/// # Safety
/// `pointer` must be null, or good for as many values as are asked of the result.
pub unsafe fn vector<T>(pointer: *const T) -> Values<T> {
    Values(Form::Vector(pointer))
}

impl<T: Number> Values<T> {
    fn take<const N: usize>(self) -> Result<[T; N]> {
        match self.0 {
            Form::Scalar(value) if N == 1 => Ok([value; N]),
            // OpenGL makes this an error, but Mesa does not, and programs have come to do it.
            Form::Scalar(value) => {
                log::warn!("one value was given for a parameter that has {N}; the others are taken as 0");
                Ok(std::array::from_fn(|index| if index == 0 { value } else { T::default() }))
            }
            // SAFETY: the promise made to `vector`.
            Form::Vector(pointer) => unsafe { read(pointer) },
        }
    }

    #[cfg(feature = "period")]
    pub fn is_scalar(&self) -> bool {
        matches!(self.0, Form::Scalar(_))
    }

    pub fn floats<const N: usize>(self) -> Result<[f32; N]> {
        Ok(self.take()?.map(T::float))
    }

    pub fn color(self) -> Result<[f32; 4]> {
        Ok(self.take()?.map(T::normalized))
    }

    /// One value from 0 to 1, which an integer gives as a colour's component.
    pub fn fraction(self) -> Result<f32> {
        Ok(self.take::<1>()?[0].normalized())
    }

    pub fn float(self) -> Result<f32> {
        Ok(self.floats::<1>()?[0])
    }

    pub fn integer(self) -> Result<i32> {
        Ok(self.take::<1>()?[0].integer())
    }

    pub fn integers<const N: usize>(self) -> Result<[i32; N]> {
        Ok(self.take()?.map(T::integer))
    }

    pub fn boolean(self) -> Result<bool> {
        Ok(self.float()? != 0.0)
    }

    pub fn four_enumerants<E: TryFrom<u32, Error = Error>>(self) -> Result<[E; 4]> {
        let [a, b, c, d] = self.take()?.map(|value| E::try_from(value.enumerant()));
        Ok([a?, b?, c?, d?])
    }

    pub fn enumerant<E: TryFrom<u32, Error = Error>>(self) -> Result<E> {
        self.take::<1>()?[0].enumerant().try_into()
    }
}
