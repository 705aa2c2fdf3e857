//! A stage as bytes: a digest, then the content that it was taken of. So the name of a stage is also its checksum.

mod layout;
mod types;

use std::{fmt, io};

use borsh::{BorshDeserialize, BorshSerialize};

use crate::ir::{Module, Temporary, Value, Variable};
use crate::{Interface, ShaderKind, Stage};
use types::TypeTable;

/// Raise it when a layout changes, or what a stored form means.
const FORMAT: u32 = 5;

/// The name of a stage's content: 128 bits of XXH3.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Digest([u8; 16]);

impl Digest {
    pub(crate) fn of(content: &[u8]) -> Digest {
        Digest(twox_hash::XxHash3_128::oneshot(content).to_be_bytes())
    }

    /// Its bytes, for storing.
    pub const fn to_bytes(self) -> [u8; 16] {
        self.0
    }

    /// The digest that has these bytes.
    pub const fn from_bytes(bytes: [u8; 16]) -> Digest {
        Digest(bytes)
    }
}

/// 32 hexadecimal digits.
impl fmt::Display for Digest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:032x}", u128::from_be_bytes(self.0))
    }
}

/// Why bytes do not give a stage.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// They are not what was written.
    #[error("the stored stage is damaged")]
    Damaged,
    /// Another version of the compiler wrote them.
    #[error("the stage was stored in format {0}, and this compiler reads format {FORMAT}")]
    OtherFormat(u32),
}

pub(crate) fn content(kind: ShaderKind, module: &Module, interface: &Interface) -> Vec<u8> {
    let mut types = TypeTable::default();
    let temporaries: Vec<_> = (module.temporaries.iter())
        .map(|temporary| match temporary {
            Temporary::Constant(value) => (types.index(&value.ty), Some(&value.words)),
            Temporary::Computed(ty) => (types.index(ty), None),
        })
        .collect();
    let variables: Vec<_> =
        module.variables.iter().map(|variable| (types.index(&variable.ty), variable.local)).collect();
    let mut bytes = Vec::new();
    let content = (FORMAT, kind, interface, types.entries(), temporaries, variables, &module.functions);
    content.serialize(&mut bytes).expect("a vector takes any bytes");
    bytes
}

pub(crate) fn write(stage: &Stage) -> Vec<u8> {
    [&stage.digest.0[..], &content(stage.kind, &stage.module, &stage.interface)].concat()
}

pub(crate) fn read(bytes: &[u8]) -> Result<Stage, ReadError> {
    let (&digest, mut content) = bytes.split_first_chunk().ok_or(ReadError::Damaged)?;
    if Digest::of(content) != Digest(digest) {
        return Err(ReadError::Damaged);
    }
    match u32::deserialize(&mut content) {
        Ok(FORMAT) => read_content(content, Digest(digest)).map_err(|_| ReadError::Damaged),
        Ok(other) => Err(ReadError::OtherFormat(other)),
        Err(_) => Err(ReadError::Damaged),
    }
}

fn read_content(mut content: &[u8], digest: Digest) -> io::Result<Stage> {
    let (kind, interface, entries) = BorshDeserialize::deserialize(&mut content)?;
    let types = types::rebuild(entries)?;
    let temporary = |(ty, words): (u32, Option<Vec<u32>>)| {
        types::get(&types, ty).map(|ty| match words {
            Some(words) => Temporary::Constant(Value { ty, words }),
            None => Temporary::Computed(ty),
        })
    };
    let variable = |(ty, local)| types::get(&types, ty).map(|ty| Variable { ty, local });
    let module = Module {
        temporaries: Vec::deserialize(&mut content)?.into_iter().map(temporary).collect::<io::Result<_>>()?,
        variables: Vec::deserialize(&mut content)?.into_iter().map(variable).collect::<io::Result<_>>()?,
        functions: borsh::from_slice(content)?,
    };
    Ok(Stage { kind, module, interface, digest })
}
