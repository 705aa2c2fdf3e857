//! How large a shader may be. These bound the time, memory and stack that any source can cost.

/// Bytes of source, over all strings.
pub const SOURCE_BYTES: usize = 4 << 20;
/// Tokens in the source, and again tokens that macro expansion handles.
pub const TOKENS: usize = 1 << 20;
/// Characters in a name or a number.
pub const TOKEN_LENGTH: usize = 1 << 15;
/// Statements within statements, macro calls within arguments, and parentheses in `#if`.
pub const NESTING: usize = 64;
/// Brackets and operators that wait for an operand at one time.
pub const EXPRESSION_NESTING: usize = 1024;
/// Structs and arrays within each other. WGSL promises 15 levels, and a matrix takes two.
pub const TYPE_NESTING: u32 = 13;
/// Fields of a struct, with those of the structs within it.
pub const STRUCT_FIELDS: u32 = 1023;
/// Scalars in one value.
pub const TYPE_COMPONENTS: u32 = 65535;
/// Scalars in all the variables of a stage.
pub const STAGE_COMPONENTS: u64 = 1 << 18;
/// Interface blocks in a shader, and elements in an array of them.
pub const BLOCKS: usize = 256;
/// Overloads of one function name.
pub const OVERLOADS: usize = 1024;
/// Scalars that a shader's operations produce.
pub const WORK: u64 = 1 << 22;
/// Statements of a stage once every call is inlined, as drivers do.
pub const INLINED_STATEMENTS: u64 = 1 << 20;
/// Calls and statements within each other, from `main` down.
pub const CALL_NESTING: usize = 128;
/// Parameters of a stage.
pub const PARAMETERS: usize = 2000;
/// Bytes in the names of all active uniforms.
pub const UNIFORM_NAME_BYTES: usize = 4 << 20;
