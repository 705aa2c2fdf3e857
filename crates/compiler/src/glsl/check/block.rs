//! Interface blocks: declaring them, `gl_PerVertex`, and reaching their members.

use std::sync::Arc;

use super::operand::{Lock, Operand, Reference};
use super::{Checker, Symbol};
use crate::ShaderKind;
use crate::glsl::bounds;
use crate::glsl::builtin::variables;
use crate::glsl::dialect::Feature;
use crate::glsl::log::{Result, bail, tolerate};
use crate::glsl::syntax::{self, Layout, Name, Qualifiers, Storage};
use crate::glsl::unit::{Builtin, Global, InterfaceBlock, PER_VERTEX, element, holds_sampler};
use crate::ir::{Place, Step, Struct, Temp, Type, VariableId};

struct Member {
    name: Name,
    qualifiers: Qualifiers,
    ty: Type,
}

fn lock(storage: Storage) -> Option<Lock> {
    match storage {
        Storage::Uniform => Some(Lock::Fixed("a uniform")),
        Storage::Input => Some(Lock::Given("an input of the stage")),
        _ => None,
    }
}

impl Checker<'_> {
    pub(super) fn interface_block(&mut self, source: &syntax::Block) -> Result<()> {
        let (name, storage) = (&source.name, source.qualifiers.storage);
        self.at = name.at;
        let layout = self.block_layout(source)?;
        let members = self.members(source, layout)?;
        let mut block = InterfaceBlock {
            name: name.text.to_string(),
            storage,
            packing: layout.packing.unwrap_or_default(),
            instance: source.instance.as_ref().map(|instance| instance.text.to_string()),
            length: self.block_length(source)?,
            members: Vec::new(),
            implicit: false,
        };
        let is_built_in = block.name == PER_VERTEX && storage != Storage::Uniform;
        if is_built_in {
            self.check_per_vertex(&block, &members)?;
        } else {
            self.check_name(name)?;
            if self.lookup(&name.text).is_some() {
                tolerate!(self.log, name.at, "`{}` is already declared", name.text);
            }
        }
        if self.unit.blocks.iter().any(|other| (&other.name, other.storage) == (&block.name, storage)) {
            bail!(name.at, "the block `{}` is already declared, or in use", name.text);
        } else if self.unit.blocks.len() >= bounds::BLOCKS {
            bail!(name.at, "the shader has more than {} blocks", bounds::BLOCKS);
        }

        for member in members {
            let variable = match storage {
                Storage::Output if is_built_in => self.built_in_output(&member)?,
                _ => self.add_member(&block, &member),
            };
            if !is_built_in && source.instance.is_none() {
                self.declare(&member.name, Symbol::Variable(variable, lock(storage)))?;
            } else if !is_built_in {
                self.check_name(&member.name)?;
            }
            block.members.push((member.name.text.to_string(), variable));
        }
        let symbol = Symbol::Block(self.unit.blocks.len());
        match &source.instance {
            Some(instance) if is_built_in => _ = self.symbols.insert(instance.text.clone(), vec![(0, symbol)]),
            Some(instance) => self.declare(instance, symbol)?,
            None => {}
        }
        self.unit.blocks.push(block);
        Ok(())
    }

    /// Checks the block's own qualifiers, and fills its layout out with the defaults.
    fn block_layout(&self, source: &syntax::Block) -> Result<Layout> {
        let Qualifiers { storage, layout, .. } = source.qualifiers;
        if !self.is_global() {
            bail!(self.at, "a block must be declared outside functions");
        } else if source.qualifiers != (Qualifiers { storage, layout, ..Qualifiers::default() }) {
            tolerate!(self.log, self.at, "only the members of a block can have an interpolation, or be invariant");
        }
        match storage {
            Storage::Uniform => {
                self.dialect.require(Feature::UniformBlocks, self.at, "a uniform block")?;
                if source.instance.is_some() && !self.dialect.has(Feature::Glsl150) {
                    tolerate!(self.log, self.at, "the instance name of a block needs `#version 150`");
                }
                let (Layout { packing, row_major, .. }, defaults) = (layout, self.block_defaults);
                self.only(layout, Layout { packing, row_major, ..Layout::default() }, "a uniform block")?;
                Ok(Layout {
                    packing: packing.or(defaults.packing),
                    row_major: row_major.or(defaults.row_major),
                    ..layout
                })
            }
            Storage::Input | Storage::Output => {
                self.dialect.require(Feature::Glsl150, self.at, "a block of varyings")?;
                self.only(layout, Layout::default(), "a block of varyings").map(|()| layout)
            }
            _ => bail!(self.at, "a block holds uniforms, or what passes from one stage to the next"),
        }
    }

    fn block_length(&mut self, source: &syntax::Block) -> Result<Option<u32>> {
        let length =
            if let Type::Array(_, length) = self.with_size(Type::BOOL, &source.array)? { Some(length) } else { None };
        match (source.qualifiers.storage, length) {
            (Storage::Input, _) if self.kind == ShaderKind::Geometry => {
                self.input_length(&source.name.text, length).map(Some)
            }
            (Storage::Uniform, Some(0)) => bail!(self.at, "an array of uniform blocks needs a size"),
            (_, Some(length)) if length as usize > bounds::BLOCKS => {
                bail!(self.at, "an array of blocks has at most {} elements", bounds::BLOCKS)
            }
            _ => Ok(length),
        }
    }

    fn members(&mut self, source: &syntax::Block, outer: Layout) -> Result<Vec<Member>> {
        let (mut members, whole) = (Vec::<Member>::new(), source.qualifiers);
        let is_uniform = whole.storage == Storage::Uniform;
        for declaration in &source.members {
            let (base, mut qualifiers) = (self.type_name(&declaration.ty)?, declaration.qualifiers);
            let row_major = qualifiers.layout.row_major.filter(|_| is_uniform);
            self.only(qualifiers.layout, Layout { row_major, ..Layout::default() }, "a member of a block")?;
            qualifiers.layout.row_major = Some(row_major.or(outer.row_major).unwrap_or(false));
            qualifiers.interpolation = qualifiers.interpolation.or(whole.interpolation);
            qualifiers.centroid |= whole.centroid;
            qualifiers.invariant |= whole.invariant;
            for syntax::Declarator { name, array, .. } in &declaration.declarators {
                self.at = name.at;
                let ty = self.with_size(base.clone(), array)?;
                if ty == Type::Void || holds_sampler(&ty) || is_uniform && matches!(ty, Type::Array(_, 0)) {
                    bail!(name.at, "a member of this block cannot be `{ty}`");
                } else if members.iter().any(|member| member.name.text == name.text) {
                    bail!(name.at, "the member `{}` is already declared", name.text);
                } else if members.len() >= bounds::STRUCT_FIELDS as usize {
                    bail!(name.at, "a block has at most {} members", bounds::STRUCT_FIELDS);
                }
                self.make_integers_flat(&mut qualifiers, &ty)?;
                members.push(Member { name: name.clone(), qualifiers, ty });
            }
        }
        Ok(members)
    }

    fn add_member(&mut self, block: &InterfaceBlock, Member { name, qualifiers, ty }: &Member) -> VariableId {
        let built_in = variables::per_vertex(&name.text, &self.dialect, self.limits);
        let builtin = built_in.map(|(_, slot, count)| Builtin::Input(slot, count));
        let name = if block.instance.is_some() { &format!("{}.{}", block.name, name.text) } else { &*name.text };
        let variable =
            self.ir.variable(block.length.map_or(ty.clone(), |length| Type::array(ty.clone(), length)), false);
        let global = Global { block: Some(block.name.clone()), ..Global::new(name, *qualifiers, builtin, true) };
        self.unit.globals.insert(variable, global);
        variable
    }

    /// A shader may declare `gl_PerVertex` again with some of its members, before it mentions any.
    fn check_per_vertex(&self, block: &InterfaceBlock, members: &[Member]) -> Result<()> {
        let instance = if block.storage == Storage::Input { Some("gl_in") } else { None };
        if self.kind == ShaderKind::Fragment {
            bail!(self.at, "a fragment shader has no `{PER_VERTEX}`");
        } else if block.instance.as_deref() != instance {
            bail!(self.at, "the instance of `{PER_VERTEX}` is `gl_in` for the inputs, and has no name for the outputs");
        } else if let Some(name) = variables::PER_VERTEX_NAMES.iter().find(|name| self.lookup(name).is_some())
            && block.storage == Storage::Output
        {
            bail!(self.at, "`{PER_VERTEX}` must be declared before `{name}` is mentioned");
        }
        for Member { name, ty, .. } in members {
            let is_array = |ty: &Type| matches!(ty, Type::Array(..));
            let fits = |(own, _, count): (Type, usize, u32)| {
                (element(&own), is_array(&own)) == (element(ty), is_array(ty)) && (!is_array(ty) || ty.parts() <= count)
            };
            if !variables::per_vertex(&name.text, &self.dialect, self.limits).is_some_and(fits) {
                bail!(name.at, "`{PER_VERTEX}` has no member `{}` that can be `{ty}`", name.text);
            }
            self.check_not_removed(&name.text)?;
        }
        Ok(())
    }

    fn built_in_output(&mut self, member: &Member) -> Result<VariableId> {
        let Symbol::Variable(variable, _) = self.resolve(&member.name.text)? else { unreachable!("it is built in") };
        self.ir.module.variables[variable.0 as usize].ty = member.ty.clone();
        self.unit.globals.entry(variable).and_modify(|global| global.qualifiers = member.qualifiers);
        Ok(variable)
    }

    /// Whether the shader has declared the `gl_PerVertex` of its outputs.
    pub(super) fn declares_outputs(&self) -> bool {
        self.unit.blocks.iter().any(|block| block.name == PER_VERTEX && block.storage == Storage::Output)
    }

    /// For a built-in variable that is mentioned for the first time.
    pub(super) fn check_not_left_out(&self, name: &str) -> Result<()> {
        if self.declares_outputs() && variables::PER_VERTEX_NAMES.contains(&name) {
            tolerate!(self.log, self.at, "`{name}` is not in `{PER_VERTEX}` as the shader has declared it");
        }
        Ok(())
    }

    /// Declares `gl_in` as it is built in.
    pub(super) fn implicit_inputs(&mut self) -> Result<Symbol> {
        let mut block = InterfaceBlock {
            name: PER_VERTEX.into(),
            storage: Storage::Input,
            packing: Default::default(),
            instance: Some("gl_in".into()),
            length: Some(self.input_length("gl_in", Some(0))?),
            members: Vec::new(),
            implicit: true,
        };
        for name in variables::PER_VERTEX_NAMES {
            let Some((ty, ..)) = variables::per_vertex(name, &self.dialect, self.limits) else { continue };
            let qualifiers = Qualifiers { storage: Storage::Input, ..Qualifiers::default() };
            let variable =
                self.add_member(&block, &Member { name: Name { text: name.into(), at: self.at }, qualifiers, ty });
            block.members.push((name.into(), variable));
        }
        self.unit.blocks.push(block);
        Ok(Symbol::Block(self.unit.blocks.len() - 1))
    }

    /// The instance of a block, or an element of it. Its type only serves for messages and for its length.
    pub(super) fn instance(&self, index: usize, element: Option<Step>) -> Operand {
        let block = &self.unit.blocks[index];
        let one = Type::Struct(Arc::new(Struct { name: block.name.clone(), fields: Vec::new() }));
        let ty = block.length.filter(|_| element.is_none()).map_or(one.clone(), |length| Type::array(one, length));
        Operand { ty, block: Some((index, element)), ..Operand::VOID }
    }

    pub(super) fn block_element(&mut self, index: usize, position: Temp, is_constant: bool) -> Result<Operand> {
        let block = &self.unit.blocks[index];
        let length = block.length.unwrap_or(0);
        let step = match self.known(position).filter(|_| is_constant) {
            Some(known) if known as u32 >= if length == 0 { bounds::BLOCKS as u32 } else { length } => {
                bail!(self.at, "the index {known} is out of range for the block `{}`", block.name)
            }
            Some(known) => {
                for (_, member) in block.members.iter().filter(|_| length == 0) {
                    let reach = &mut self.unit.reach.entry(*member).or_default()[0];
                    *reach = (known as u32 + 1).max(*reach);
                }
                self.work += block.members.len() as u64;
                Step::Constant(known as u32)
            }
            None if length == 0 => bail!(self.at, "an array without a size needs a constant index"),
            None if block.storage == Storage::Uniform => {
                bail!(self.at, "an array of uniform blocks needs a constant index")
            }
            None => Step::Dynamic(position),
        };
        Ok(self.instance(index, Some(step)))
    }

    pub(super) fn block_member(&mut self, index: usize, element: Option<Step>, name: &str) -> Result<Operand> {
        let block = &self.unit.blocks[index];
        let Some(&(_, variable)) = block.members.iter().find(|(member, _)| member == name) else {
            bail!(self.at, "the block `{}` has no member `{name}`", block.name);
        };
        if block.length.is_some() && element.is_none() {
            bail!(self.at, "`{}` is an array of blocks, so it needs an index before `{name}`", block.name);
        } else if block.implicit {
            self.check_not_removed(name)?;
        }
        let (place, read_only) = (Place { variable, path: Vec::from_iter(element) }, lock(block.storage));
        self.unit.globals.entry(variable).and_modify(|global| global.used = true);
        Ok(Operand::at(self.ir.module.place_type(&place), Reference { place, swizzle: None, read_only }))
    }
}
