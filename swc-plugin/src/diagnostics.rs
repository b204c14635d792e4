use serde_json::Value;
use swc_core::common::Span;
use swc_core::plugin::errors::HANDLER;

/// The runtime's own tables, so that a definition is refused in the same words at build time.
const TABLES: [&str; 5] = [
    include_str!("../../runtime/src/features/checks/refusals.json"),
    include_str!("../../runtime/src/features/bases/refusals.json"),
    include_str!("../../runtime/src/features/interfaces/refusals.json"),
    include_str!("../../runtime/src/features/traits/refusals.json"),
    include_str!("../../runtime/src/language/trait-refusals.json"),
];

/// Why a definition was left to the runtime.
#[derive(Clone, Copy)]
pub struct NotLowered {
    pub reason: &'static str,
    pub span: Span,
}

pub struct Diagnostic {
    pub code: &'static str,
    pub text: String,
    pub span: Span,
}

/// The table's text for `code`. `details` fill its `{0}`, `{1}` and so on.
pub fn rejection(span: Span, code: &'static str, details: &[&str]) -> Diagnostic {
    let tables = TABLES.map(|table| serde_json::from_str::<Value>(table).unwrap_or_default());
    let mut rest = tables.iter().find_map(|table| table[code][1].as_str()).unwrap_or(code);
    let mut text = String::new();
    while let Some((before, after)) = rest.split_once('{') {
        text.push_str(before);
        let placeholder =
            after.split_once('}').and_then(|(index, tail)| Some((*details.get(index.parse::<usize>().ok()?)?, tail)));
        let (detail, tail) = placeholder.unwrap_or(("{", after));
        text.push_str(detail);
        rest = tail;
    }
    Diagnostic { code, text: text + rest, span }
}

pub fn label(name: Option<&str>) -> &str {
    name.unwrap_or("(anonymous)")
}

/// Fails the build with all of a file's problems, each with its code frame.
pub fn report(mut diagnostics: Vec<Diagnostic>) {
    diagnostics.sort_by_key(|diagnostic| diagnostic.span.lo);
    for Diagnostic { code, text, span } in diagnostics {
        HANDLER.with(|handler| handler.struct_span_err(span, &format!("{text} [{code}]")).emit());
    }
}
