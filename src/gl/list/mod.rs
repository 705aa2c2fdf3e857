//! Display lists. A command is kept as a closure over its arguments; geometry is kept as meshes.

mod builder;

use std::sync::Arc;

use parking_lot::Mutex;

use self::builder::Builder;
use super::array::KeptMesh;
use super::draw::Mesh;
use super::immediate::{Attribute, Primitive};
use super::names::Names;
use super::{Context, Error, Result};

/// `GL_MAX_LIST_NESTING`
pub(super) const MAX_NESTING: u32 = 64;
/// A list that calls itself twice would run for ever, so a call is abandoned after this many that nest too deeply.
const MOST_OVERFLOWS: u32 = 1024;

gl_enum! {
    /// What happens to commands while a list is open.
    pub enum ListMode: "a list mode" {
        Compile = GL_COMPILE,
        CompileAndExecute = GL_COMPILE_AND_EXECUTE,
    }
}

type Command = Box<dyn Fn(&mut Context) -> Result + Send + Sync>;

pub(super) enum Node {
    Attribute(Attribute, [f32; 4]),
    Begin(Primitive),
    End,
    /// Copied into the frame at each call, where it can share a batch.
    Mesh(Box<Mesh>),
    Kept(Box<KeptMesh>),
    Command(Command),
}

pub(super) type SharedLists = Mutex<Names<Arc<[Node]>>>;

struct OpenList {
    name: u32,
    mode: ListMode,
    builder: Box<Builder>,
}

/// Where commands go. One byte tells of lists and of profiles, so that the usual case takes one test.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Route {
    #[default]
    Run,
    Record,
    /// The profile has no lists, and lacks other commands too.
    Check,
}

#[derive(Default)]
pub(super) struct ListCompiler {
    /// `GL_LIST_BASE`
    pub base: u32,
    open: Option<OpenList>,
    route: Route,
    depth: u32,
    overflows: u32,
}

impl ListCompiler {
    /// Whether no list is open, and the context has every command.
    #[inline]
    pub fn runs_unchecked(&self) -> bool {
        self.route == Route::Run
    }

    /// For a profile without lists.
    pub fn close_for_good(&mut self) {
        self.route = Route::Check;
    }

    /// Whether commands go into a list between its `glBegin` and `glEnd`.
    pub fn is_in_primitive(&self) -> bool {
        self.route == Route::Record && self.open.as_ref().is_some_and(|list| list.builder.is_in_primitive())
    }

    /// `GL_LIST_INDEX` and `GL_LIST_MODE`: zeros while no list is open.
    pub fn open_name_and_mode(&self) -> (u32, u32) {
        self.open.as_ref().map_or((0, 0), |list| (list.name, list.mode.into()))
    }
}

impl Context {
    /// Whether commands go into a list. False while a command that was just kept is also being run.
    #[inline]
    pub(super) fn is_compiling(&self) -> bool {
        self.lists.route == Route::Record
    }

    /// Runs commands that no open list records.
    pub(super) fn outside_list<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let route = std::mem::take(&mut self.lists.route);
        let outcome = work(self);
        self.lists.route = route;
        outcome
    }

    /// Keeps a node in the open list, and runs it too under `GL_COMPILE_AND_EXECUTE`.
    #[inline(never)]
    pub(super) fn compile_node(&mut self, node: Node) -> Result {
        let mut outcome = Ok(());
        if self.lists.open.as_ref().is_some_and(|list| list.mode == ListMode::CompileAndExecute) {
            self.lists.route = Route::Run;
            outcome = self.run(&node);
            self.lists.route = Route::Record;
        }
        if let Some(list) = &mut self.lists.open {
            list.builder.add(node, &mut self.recorder);
        }
        outcome
    }

    #[cold]
    pub(super) fn compile(&mut self, command: impl Fn(&mut Context) -> Result + Send + Sync + 'static) -> Result {
        self.compile_node(Node::Command(Box::new(command)))
    }

    pub(super) fn compile_mesh(&mut self, mesh: Mesh) -> Result {
        self.compile_node(Node::Mesh(Box::new(mesh)))
    }

    /// Refuses a command that lists record, for callers that check raw arguments themselves. An open list keeps the
    /// error and raises it each time it runs, as OpenGL asks; otherwise it is returned.
    #[doc(hidden)]
    pub fn refuse(&mut self, error: Error) -> Result {
        if self.is_compiling() { self.compile(move |_| Err(error.clone())) } else { Err(error) }
    }

    #[inline]
    fn run(&mut self, node: &Node) -> Result {
        match node {
            Node::Attribute(attribute, value) => self.attribute(*attribute, *value),
            Node::Begin(primitive) => self.begin(*primitive)?,
            Node::End => self.end()?,
            Node::Mesh(mesh) => self.outside_begin_end().and_then(|()| self.draw_mesh(mesh))?,
            Node::Kept(mesh) => self.outside_begin_end().and_then(|()| self.draw_kept_mesh(mesh))?,
            Node::Command(command) => command(self)?,
        }
        Ok(())
    }

    /// `glNewList`. The list of that name is replaced at [`Context::end_list`].
    pub fn new_list(&mut self, name: u32, mode: ListMode) -> Result {
        self.compatibility_command()?;
        self.outside_begin_end()?;
        match (name, &self.lists.open) {
            (0, _) => return Err(invalid_value!("0 cannot be the name of a list")),
            (_, Some(list)) => return Err(invalid_operation!("list {} is still open", list.name)),
            _ => {}
        }
        self.lists.open = Some(OpenList { name, mode, builder: Box::default() });
        self.lists.route = Route::Record;
        Ok(())
    }

    /// `glEndList`
    pub fn end_list(&mut self) -> Result {
        self.outside_begin_end()?;
        let list = self.lists.open.take().ok_or_else(|| invalid_operation!("no list is open"))?;
        self.lists.route = Route::Run;
        let no_room = |error| gl_error!(OutOfMemory, "list {}: {error}", list.name);
        let nodes = list.builder.finish(&mut self.recorder).map_err(no_room)?.into();
        self.shared.lists.lock().insert(list.name, nodes);
        Ok(())
    }

    /// `glCallList`. Every command of the list runs; the first error among them is returned.
    pub fn call_list(&mut self, name: u32) -> Result {
        command!(anywhere self.call_list(name));
        let lists = &mut self.lists;
        if lists.depth == 0 {
            lists.overflows = 0;
        } else if lists.depth == MAX_NESTING || lists.overflows >= MOST_OVERFLOWS {
            lists.overflows = lists.overflows.saturating_add(1);
            warn_once!("display lists nest more than {MAX_NESTING} deep; the calls past that are left out");
            return Ok(());
        }
        let Some(nodes) = self.shared.lists.lock().get(name).cloned() else { return Ok(()) };
        self.lists.depth += 1;
        let outcome = first_error(nodes.iter().map(|node| self.run(node)));
        self.lists.depth -= 1;
        outcome
    }

    /// `glCallLists`. The list base is added to each name, and wraps round.
    pub fn call_lists(&mut self, names: &[u32]) -> Result {
        command!(anywhere self.call_lists(&names));
        let base = self.lists.base;
        first_error(names.iter().map(|name| self.call_list(base.wrapping_add(*name))))
    }

    /// `glListBase`
    pub fn list_base(&mut self, base: u32) -> Result {
        command!(self.list_base(base));
        self.lists.base = base;
        Ok(())
    }

    /// `glGenLists`: the first of `count` empty lists in a row, or 0 if there is no such run of names.
    pub fn gen_lists(&mut self, count: u32) -> Result<u32> {
        /// Each name takes memory. A font with every Unicode character needs about a million.
        const MOST: u32 = 1 << 22;
        self.compatibility_command()?;
        self.outside_begin_end()?;
        if count > MOST {
            return Err(gl_error!(OutOfMemory, "{count} lists: at most {MOST} can be made at once"));
        }
        let mut lists = self.shared.lists.lock();
        let Some(first) = lists.free_run(count).filter(|_| count > 0) else { return Ok(0) };
        let empty: Arc<[Node]> = Arc::new([]);
        (0..count).for_each(|index| lists.insert(first + index, Arc::clone(&empty)));
        Ok(first)
    }

    /// `glDeleteLists`
    pub fn delete_lists(&mut self, first: u32, count: u32) -> Result {
        self.compatibility_command()?;
        self.outside_begin_end()?;
        if count > 0 {
            self.shared.lists.lock().remove_range(first..=first.saturating_add(count - 1));
        }
        Ok(())
    }

    /// `glIsList`
    pub fn is_list(&self, name: u32) -> Result<bool> {
        self.compatibility_command()?;
        self.outside_begin_end()?;
        Ok(self.shared.lists.lock().is_used(name))
    }
}

/// Goes through all the outcomes, unlike `try_for_each`.
#[inline]
fn first_error(outcomes: impl Iterator<Item = Result>) -> Result {
    outcomes.reduce(Result::and).unwrap_or(Ok(()))
}
