//! A member's flags, as runtime/src/kernel/flags.ts numbers them. Compiled output stores them.

/// In the order of their bits.
pub const KEYWORDS: [&str; 14] = [
    "public",
    "protected",
    "private",
    "static",
    "const",
    "virtual",
    "override",
    "abstract",
    "proxy",
    "weak",
    "final",
    "bound",
    "readonly",
    "factory",
];

pub const PUBLIC: u32 = 1;
pub const PROTECTED: u32 = 1 << 1;
pub const PRIVATE: u32 = 1 << 2;
pub const STATIC: u32 = 1 << 3;
pub const CONST: u32 = 1 << 4;
pub const VIRTUAL: u32 = 1 << 5;
pub const OVERRIDE: u32 = 1 << 6;
pub const ABSTRACT: u32 = 1 << 7;
pub const PROXY: u32 = 1 << 8;
pub const WEAK: u32 = 1 << 9;
pub const FINAL: u32 = 1 << 10;
pub const BOUND: u32 = 1 << 11;
pub const READONLY: u32 = 1 << 12;
pub const FACTORY: u32 = 1 << 13;
// The next six bits are kept for more keywords.

pub const FIELD: u32 = 1 << 20;
pub const METHOD: u32 = 1 << 21;
pub const ACCESSOR: u32 = 1 << 22;
pub const COMPILED: u32 = 1 << 23;
pub const RESOLVES_VIEW: u32 = 1 << 24;
pub const SHARES_SUPER: u32 = 1 << 25;
pub const HAS_SETTER: u32 = 1 << 26;

pub const ACCESS: u32 = PUBLIC | PROTECTED | PRIVATE;
pub const KIND: u32 = FIELD | METHOD | ACCESSOR;

/// In an outline: a member of the same name came before.
pub const REPEATED: u32 = 1 << 27;
/// The letter for each bit, as in runtime/src/kernel/format.ts.
pub const LETTERS: &str = "urpscvoaxwfbyt------F-A-RSHD";
