//! Turns a stage's IR into naga's, inside a host module. No name from a shader's source reaches naga.
//!
//! This file owns what the stage's functions share: types, globals, and the host's declarations.

mod expression;
mod function;
mod order;

use std::collections::BTreeMap;

use naga::{Handle, Span};
use rustc_hash::FxHashMap;

use crate::ir::{self, Scalar, Type, VariableId};
use crate::{LowerError, Stage};
use function::FunctionWriter;

type Result<T> = std::result::Result<T, LowerError>;

struct Lowering<'a> {
    stage: &'a Stage,
    host: &'a mut naga::Module,
    layouter: naga::proc::Layouter,
    types: FxHashMap<Type, Handle<naga::Type>>,
    globals: BTreeMap<VariableId, Handle<naga::GlobalVariable>>,
    /// Indexed by [`ir::FunctionId`].
    functions: Vec<Handle<naga::Function>>,
}

pub(crate) fn lower(stage: &Stage, host: &mut naga::Module) -> Result<()> {
    let mut lowering = Lowering {
        stage,
        host,
        layouter: Default::default(),
        types: FxHashMap::default(),
        globals: Default::default(),
        functions: Vec::new(),
    };
    let main = lowering.host_function("program_main")?;
    for (index, block) in stage.module.functions.iter().enumerate() {
        let mut writer = FunctionWriter::new(&mut lowering);
        let body = writer.block(block)?;
        if index + 1 < stage.module.functions.len() {
            let function = naga::Function { name: Some("program_function".into()), ..writer.finish(body) };
            lowering.functions.push(lowering.host.functions.append(function, Span::UNDEFINED));
        } else {
            writer.clear_globals();
            lowering.host.functions[main] = naga::Function { name: Some("program_main".into()), ..writer.finish(body) };
        }
    }
    order::put_callees_first(host);
    Ok(())
}

fn scalar(scalar: Scalar) -> naga::Scalar {
    match scalar {
        Scalar::Bool => naga::Scalar::BOOL,
        Scalar::Int => naga::Scalar::I32,
        Scalar::Uint => naga::Scalar::U32,
        Scalar::Float => naga::Scalar::F32,
    }
}

fn vector_size(size: u32) -> naga::VectorSize {
    match size {
        2 => naga::VectorSize::Bi,
        3 => naga::VectorSize::Tri,
        _ => naga::VectorSize::Quad,
    }
}

impl Lowering<'_> {
    fn host_function(&self, name: &str) -> Result<Handle<naga::Function>> {
        let found = self.host.functions.fetch_if(|function| function.name.as_deref() == Some(name));
        found.ok_or_else(|| LowerError::Missing(name.into()))
    }

    fn host_global(&self, name: &str) -> Result<Handle<naga::GlobalVariable>> {
        let found = self.host.global_variables.fetch_if(|global| global.name.as_deref() == Some(name));
        found.ok_or_else(|| LowerError::Missing(name.into()))
    }

    fn global(&mut self, variable: VariableId) -> Handle<naga::GlobalVariable> {
        let ty = self.ty(&self.stage.module.variables[variable.0 as usize].ty);
        *self.globals.entry(variable).or_insert_with(|| {
            let global = naga::GlobalVariable {
                name: Some("program_variable".into()),
                space: naga::AddressSpace::Private,
                binding: None,
                ty,
                init: None,
                memory_decorations: Default::default(),
            };
            self.host.global_variables.append(global, Span::UNDEFINED)
        })
    }

    fn ty(&mut self, ty: &Type) -> Handle<naga::Type> {
        if let Some(&handle) = self.types.get(ty) {
            return handle;
        }
        let inner = match *ty {
            Type::Scalar(kind) => naga::TypeInner::Scalar(scalar(kind)),
            Type::Sampler(_) | Type::Void => naga::TypeInner::Scalar(naga::Scalar::I32),
            Type::Vector(kind, size) => naga::TypeInner::Vector { size: vector_size(size), scalar: scalar(kind) },
            Type::Matrix { columns, rows } => naga::TypeInner::Matrix {
                columns: vector_size(columns),
                rows: vector_size(rows),
                scalar: naga::Scalar::F32,
            },
            Type::Array(ref element, length) => {
                let (base, layout) = self.laid_out(element);
                let length = length.try_into().expect("linking gives every array a size");
                naga::TypeInner::Array { base, size: naga::ArraySize::Constant(length), stride: layout.to_stride() }
            }
            Type::Struct(ref record) => self.structure(record),
        };
        let name = matches!(ty, Type::Struct(_)).then(|| "ProgramStruct".into());
        let handle = self.host.types.insert(naga::Type { name, inner }, Span::UNDEFINED);
        self.types.insert(ty.clone(), handle);
        handle
    }

    fn laid_out(&mut self, ty: &Type) -> (Handle<naga::Type>, naga::proc::TypeLayout) {
        let handle = self.ty(ty);
        self.layouter.update(self.host.to_ctx()).expect("the front ends bound the size of a type");
        (handle, self.layouter[handle])
    }

    fn structure(&mut self, record: &ir::Struct) -> naga::TypeInner {
        let (mut members, mut end, mut alignment) = (Vec::new(), 0, naga::proc::Alignment::ONE);
        for (index, field) in record.fields.iter().enumerate() {
            let (ty, layout) = self.laid_out(&field.ty);
            let offset = layout.alignment.round_up(end);
            members.push(naga::StructMember { name: Some(format!("field{index}")), ty, binding: None, offset });
            (end, alignment) = (offset + layout.size, alignment.max(layout.alignment));
        }
        naga::TypeInner::Struct { members, span: alignment.round_up(end) }
    }
}
