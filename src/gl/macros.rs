//! The opening line of a command, and the table of attribute groups.

/// Opens a command that display lists record, and that is refused between `glBegin` and `glEnd`:
/// `command!(self.depth_func(func));`.
///
/// While a list is open, the call is kept with a copy of its arguments, and is checked when the list runs. Write
/// `&argument` for a slice or string. `command!(anywhere ...)` is for the commands that `glBegin` allows.
/// The same test refuses what the core profile has removed.
macro_rules! command {
    (anywhere $gl:ident.$method:ident($($arguments:tt)*)) => {
        if !$gl.lists.runs_unchecked() {
            if $gl.is_compiling() {
                return command!(@keep $gl $method [] $($arguments)*);
            } else if const { $crate::gl::profile::is_removed(module_path!(), stringify!($method)) } {
                $gl.fixed_function_command()?;
            }
        }
    };
    ($gl:ident.$method:ident($($arguments:tt)*)) => {
        command!(anywhere $gl.$method($($arguments)*));
        $gl.outside_begin_end()?;
    };
    (@keep $gl:ident $method:ident [$($kept:expr,)*]) => {
        $gl.compile(move |gl| gl.$method($($kept),*))
    };
    (@keep $gl:ident $method:ident [$($kept:expr,)*] &$next:ident $(, $($rest:tt)*)?) => {{
        let $next = $next.to_owned();
        command!(@keep $gl $method [$($kept,)* &$next,] $($($rest)*)?)
    }};
    (@keep $gl:ident $method:ident [$($kept:expr,)*] $next:ident $(, $($rest:tt)*)?) => {
        command!(@keep $gl $method [$($kept,)* $next,] $($($rest)*)?)
    };
}

/// Copies the fields of the attribute groups in `mask`, and gives what that changes for draws. After the names of the
/// mask and the two states come rows such as `LINE: line.width => Dirty::VALUES, line.other;`.
macro_rules! copy_groups {
    ($mask:ident, $from:ident, $to:ident; $($group:ident: $($($field:ident).+ $(=> $dirty:expr)?),+;)*) => {{
        #[allow(unused_mut)]
        let mut changes = $crate::gl::Dirty::empty();
        $(if $mask.contains($crate::gl::attrib::AttribMask::$group) {$(
            copy_groups!(@field changes, $from, $to, $($field).+ $(=> $dirty)?);
        )+})*
        changes
    }};
    (@field $changes:ident, $from:ident, $to:ident, $($field:ident).+) => {
        $to.$($field).+.clone_from(&$from.$($field).+)
    };
    (@field $changes:ident, $from:ident, $to:ident, $($field:ident).+ => $dirty:expr) => {
        if $to.$($field).+ != $from.$($field).+ {
            $changes |= $dirty;
            $to.$($field).+.clone_from(&$from.$($field).+);
        }
    };
}
