//! The error latch, and the messages of `GL_KHR_debug`.

use std::any::Any;
use std::collections::VecDeque;

use super::state::enable::Capability;
use super::{Context, Error, ErrorCode, Result};

/// The greatest length of a message, counting a terminator.
pub(super) const MAX_MESSAGE_LENGTH: usize = 4096;
pub(super) const MAX_LOGGED_MESSAGES: usize = 64;
/// The default group counts.
pub(super) const MAX_GROUP_DEPTH: usize = 64;

gl_enum! {
    /// Who made a message.
    pub enum DebugSource: "a source of debug messages" {
        Api = GL_DEBUG_SOURCE_API,
        WindowSystem = GL_DEBUG_SOURCE_WINDOW_SYSTEM,
        ShaderCompiler = GL_DEBUG_SOURCE_SHADER_COMPILER,
        ThirdParty = GL_DEBUG_SOURCE_THIRD_PARTY,
        Application = GL_DEBUG_SOURCE_APPLICATION,
        Other = GL_DEBUG_SOURCE_OTHER,
    }
}

gl_enum! {
    /// What a message is about.
    pub enum DebugType: "a type of debug message" {
        Error = GL_DEBUG_TYPE_ERROR,
        DeprecatedBehavior = GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR,
        UndefinedBehavior = GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR,
        Portability = GL_DEBUG_TYPE_PORTABILITY,
        Performance = GL_DEBUG_TYPE_PERFORMANCE,
        Marker = GL_DEBUG_TYPE_MARKER,
        PushGroup = GL_DEBUG_TYPE_PUSH_GROUP,
        PopGroup = GL_DEBUG_TYPE_POP_GROUP,
        Other = GL_DEBUG_TYPE_OTHER,
    }
}

gl_enum! {
    /// How much a message matters.
    pub enum DebugSeverity: "a severity" {
        High = GL_DEBUG_SEVERITY_HIGH,
        Medium = GL_DEBUG_SEVERITY_MEDIUM,
        Low = GL_DEBUG_SEVERITY_LOW,
        Notification = GL_DEBUG_SEVERITY_NOTIFICATION,
    }
}

/// A debug message.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DebugMessage {
    /// Who made it.
    pub source: DebugSource,
    /// What it is about.
    pub kind: DebugType,
    /// Its number among the messages of that source and type. For an error, the error's code.
    pub id: u32,
    /// How much it matters.
    pub severity: DebugSeverity,
    /// What it says.
    pub text: String,
}

/// Takes debug messages in place of the log. Any closure over a [`DebugMessage`] is one.
pub trait DebugCallback: Any + Send {
    /// Called during the command that makes the message.
    fn call(&mut self, message: &DebugMessage);
}

impl<F: FnMut(&DebugMessage) + Send + 'static> DebugCallback for F {
    fn call(&mut self, message: &DebugMessage) {
        self(message);
    }
}

/// The messages that one `glDebugMessageControl` selects. `None` matches anything.
#[derive(Clone, Copy, PartialEq)]
struct Selector {
    source: Option<DebugSource>,
    kind: Option<DebugType>,
    severity: Option<DebugSeverity>,
    id: Option<u32>,
}

impl Selector {
    fn matches(&self, message: &DebugMessage) -> bool {
        self.source.is_none_or(|source| source == message.source)
            && self.kind.is_none_or(|kind| kind == message.kind)
            && self.severity.is_none_or(|severity| severity == message.severity)
            && self.id.is_none_or(|id| id == message.id)
    }
}

/// Which messages are enabled. The last rule that matches decides.
type Rules = Vec<(Selector, bool)>;

#[derive(Default)]
pub(super) struct DebugOutput {
    error: Option<ErrorCode>,
    rules: Rules,
    /// For each open group, the message that opened it and the rules outside it.
    groups: Vec<(DebugMessage, Rules)>,
    pub log: VecDeque<DebugMessage>,
    callback: Option<Box<dyn DebugCallback>>,
}

impl DebugOutput {
    pub fn group_depth(&self) -> usize {
        self.groups.len() + 1
    }

    fn is_enabled(&self, message: &DebugMessage) -> bool {
        let rule = self.rules.iter().rfind(|(selector, _)| selector.matches(message));
        rule.map_or(message.severity != DebugSeverity::Low, |&(_, on)| on)
    }

    fn add_rule(&mut self, selector: Selector, on: bool) {
        self.rules.retain(|(earlier, _)| *earlier != selector);
        self.rules.push((selector, on));
    }
}

/// Checks a message that the program made.
fn check_message(source: DebugSource, text: &str) -> Result {
    if !matches!(source, DebugSource::Application | DebugSource::ThirdParty) {
        return Err(invalid_enum!("a program cannot speak as {source}"));
    }
    if text.len() >= MAX_MESSAGE_LENGTH {
        return Err(invalid_value!(
            "a message must be shorter than {MAX_MESSAGE_LENGTH} bytes, and has {}",
            text.len()
        ));
    }
    Ok(())
}

impl Context {
    /// Treats a command's error as C does: latches it for [`Context::get_error`], logs it, and makes a debug message.
    #[cold]
    #[doc(hidden)]
    pub fn report(&mut self, command: &str, error: Error) {
        let code = error.code();
        self.debug.error.get_or_insert(code);
        // Asking for state that may not exist is how programs find out what a driver has.
        let is_probe = code == ErrorCode::InvalidEnum && command.starts_with("glGet");
        log::log!(if is_probe { log::Level::Info } else { log::Level::Warn }, "{code} in {command}: {error}");
        if self.state.enables.has(Capability::DebugOutput) {
            let mut text = format!("{code} in {command}: {error}");
            while text.len() >= MAX_MESSAGE_LENGTH {
                text.pop();
            }
            let (source, kind, severity) = (DebugSource::Api, DebugType::Error, DebugSeverity::High);
            self.emit(DebugMessage { source, kind, id: code.into(), severity, text });
        }
    }

    /// `glGetError`: takes the first error since the last call that no method could return, such as those of C calls.
    pub fn get_error(&mut self) -> Result<Option<ErrorCode>> {
        self.outside_begin_end()?;
        Ok(self.debug.error.take())
    }

    fn emit(&mut self, message: DebugMessage) {
        let debug = &mut self.debug;
        if !self.state.enables.has(Capability::DebugOutput) || !debug.is_enabled(&message) {
            return;
        }
        if let Some(callback) = &mut debug.callback {
            callback.call(&message);
        } else if debug.log.len() < MAX_LOGGED_MESSAGES {
            debug.log.push_back(message);
        }
    }

    /// `glDebugMessageCallback`. Without a callback, messages wait for [`Context::take_debug_message`].
    pub fn debug_message_callback(&mut self, callback: Option<Box<dyn DebugCallback>>) -> Result {
        self.outside_begin_end()?;
        self.debug.callback = callback;
        Ok(())
    }

    /// The callback, if it is a `T`.
    #[doc(hidden)]
    pub fn debug_callback<T: DebugCallback>(&self) -> Option<&T> {
        (self.debug.callback.as_deref()? as &dyn Any).downcast_ref()
    }

    /// `glDebugMessageControl`. `None` is `GL_DONT_CARE`, and no `ids` is all of them.
    pub fn debug_message_control(
        &mut self,
        source: Option<DebugSource>,
        kind: Option<DebugType>,
        severity: Option<DebugSeverity>,
        ids: &[u32],
        enabled: bool,
    ) -> Result {
        self.outside_begin_end()?;
        let selector = Selector { source, kind, severity, id: None };
        if ids.is_empty() {
            self.debug.add_rule(selector, enabled);
        } else if source.is_none() || kind.is_none() || severity.is_some() {
            return Err(invalid_operation!("a list of ids needs a source and a type, and no severity"));
        }
        for &id in ids {
            self.debug.add_rule(Selector { id: Some(id), ..selector }, enabled);
        }
        Ok(())
    }

    /// `glDebugMessageInsert`
    pub fn debug_message_insert(&mut self, message: DebugMessage) -> Result {
        self.outside_begin_end()?;
        check_message(message.source, &message.text)?;
        self.emit(message);
        Ok(())
    }

    /// `glGetDebugMessageLog` for one message: takes the oldest, unless it and a terminator need more than `room` bytes.
    pub fn take_debug_message(&mut self, room: usize) -> Result<Option<DebugMessage>> {
        self.outside_begin_end()?;
        let fits = self.debug.log.front().is_some_and(|message| message.text.len() < room);
        Ok(if fits { self.debug.log.pop_front() } else { None })
    }

    /// `glPushDebugGroup`
    pub fn push_debug_group(&mut self, source: DebugSource, id: u32, text: &str) -> Result {
        self.outside_begin_end()?;
        check_message(source, text)?;
        if self.debug.group_depth() == MAX_GROUP_DEPTH {
            return Err(gl_error!(StackOverflow, "there are already {MAX_GROUP_DEPTH} debug groups"));
        }
        let (kind, severity) = (DebugType::PushGroup, DebugSeverity::Notification);
        let message = DebugMessage { source, kind, id, severity, text: text.to_owned() };
        self.debug.groups.push((message.clone(), self.debug.rules.clone()));
        self.emit(message);
        Ok(())
    }

    /// `glPopDebugGroup`
    pub fn pop_debug_group(&mut self) -> Result {
        self.outside_begin_end()?;
        let (opening, rules) =
            self.debug.groups.pop().ok_or_else(|| gl_error!(StackUnderflow, "only the default debug group is left"))?;
        self.debug.rules = rules;
        self.emit(DebugMessage { kind: DebugType::PopGroup, ..opening });
        Ok(())
    }
}
