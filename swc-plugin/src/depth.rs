//! Measures how deeply a serialized tree nests, without recursion. Decoding one that is too deep would trap.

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
pub fn exceeds(bytes: &[u8], limit: usize) -> bool {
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
