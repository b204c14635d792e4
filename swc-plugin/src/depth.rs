//! Measures how deeply a serialized tree nests, without recursion. Decoding one that is too deep would trap.

use swc_core::common::{BytePos, Span};
use swc_core::plugin::proxies::TransformPluginProgramMetadata;

use crate::error_classes::may_have_error_class;
use crate::options::Options;
use crate::recognise::PACKAGE;

// In levels of the serialized tree. A term of `a + b + ...` takes 2, and a call of `a.b().c()...` takes 5.
// The host's call stack ends at about 3,000 while a tree is rewritten.
const MAX_DEPTH: usize = 2600;

fn mentions(tree: &[u8], word: &str) -> bool {
    tree.windows(word.len()).any(|window| window == word.as_bytes())
}

/// Whether a tree that cannot be decoded may hold work for the plugin. If not, it is handed back as it came.
pub fn may_have_work(tree: &[u8], options: &Options, metadata: &TransformPluginProgramMetadata) -> bool {
    options.es3
        || mentions(tree, PACKAGE)
        || options.replaces.iter().any(|name| mentions(tree, name))
        || (options.error_classes && program_span(tree).is_none_or(|span| may_have_error_class(span, metadata)))
}

pub fn is_too_deep(tree: &[u8]) -> bool {
    exceeds(tree, MAX_DEPTH)
}

/// The program's span comes first, so it is the first two numbers.
fn program_span(tree: &[u8]) -> Option<Span> {
    let mut at = 0;
    let mut next_number = || loop {
        let (argument, end) = header_argument(tree, at)?;
        let kind = tree[at] >> 5;
        at = end;
        if kind == 0 {
            return argument.try_into().ok().map(BytePos);
        }
    };
    Some(Span { lo: next_number()?, hi: next_number()? })
}

/// An argument of the header byte that starts at `at`, and where the header ends.
fn header_argument(bytes: &[u8], at: usize) -> Option<(u64, usize)> {
    let width = match bytes.get(at)? & 0x1f {
        small @ ..24 => return Some((small.into(), at + 1)),
        wide @ 24..28 => 1 << (wide - 24),
        _ => return None,
    };
    let digits = bytes.get(at + 1..at + 1 + width)?;
    Some((digits.iter().fold(0, |value, byte| value << 8 | u64::from(*byte)), at + 1 + width))
}

/// Whether the CBOR item in `bytes` has more than `limit` levels of arrays, maps and tags.
fn exceeds(bytes: &[u8], limit: usize) -> bool {
    // How many items each open level still has to come.
    let mut open: Vec<u64> = Vec::new();
    let mut at = 0;
    while let Some((argument, end)) = header_argument(bytes, at) {
        if let Some(remaining) = open.last_mut() {
            *remaining -= 1;
        }
        let kind = bytes[at] >> 5;
        at = end;
        match kind {
            2 | 3 => at = at.saturating_add(argument.try_into().unwrap_or(usize::MAX)),
            4 => open.push(argument),
            5 => open.push(argument.saturating_mul(2)),
            6 => open.push(1),
            _ => {}
        }
        if open.len() > limit {
            return true;
        }
        while open.last() == Some(&0) {
            open.pop();
        }
    }
    false
}
