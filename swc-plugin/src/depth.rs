//! Measures how deeply a serialized tree nests, without recursion. Decoding one that is too deep would trap.

use crate::options::Options;
use crate::recognise::PACKAGE;

// In levels of the serialized tree. A term of `a + b + ...` takes 2, and a call of `a.b().c()...` takes 5.
// The host's call stack ends at about 3,000 while a method is rewritten, and past 5,100 while the tree is decoded.
const MAX_TO_REWRITE: usize = 2600;
const MAX_TO_DECODE: usize = 5100;

fn mentions(tree: &[u8], word: &str) -> bool {
    tree.windows(word.len()).any(|window| window == word.as_bytes())
}

fn mentions_language(tree: &[u8], options: &Options) -> bool {
    mentions(tree, PACKAGE) || options.replaces.iter().any(|name| mentions(tree, name))
}

/// Whether a tree that cannot be decoded may hold work for the plugin. If not, it is handed back as it came.
pub fn may_have_work(tree: &[u8], options: &Options) -> bool {
    let has_errors = options.error_classes && (mentions(tree, "Error") || mentions(tree, "Exception"));
    options.es3 || has_errors || mentions_language(tree, options)
}

pub fn is_too_deep(tree: &[u8], options: &Options) -> bool {
    exceeds(tree, MAX_TO_REWRITE) && (mentions_language(tree, options) || exceeds(tree, MAX_TO_DECODE))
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
