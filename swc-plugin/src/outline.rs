//! Writes the outline of a lowered definition: the text that lists its members and what it asks of the runtime.

use std::collections::HashSet;

use crate::flags::{COMPILED, FIELD, LETTERS, METHOD, PUBLIC, REPEATED};
use crate::links::Links;
use crate::members::Member;

pub struct Outline {
    pub text: String,
    /// What each entry's requests were made under.
    pub ids: Vec<String>,
}

const PLAIN_METHOD: u32 = PUBLIC | METHOD | COMPILED;

fn letters_of(member: &Member) -> String {
    let kind = if member.has(COMPILED) { member.flags & !(METHOD | COMPILED) } else { member.flags | FIELD };
    let flags = kind | if member.id == member.name { 0 } else { REPEATED };
    LETTERS.chars().enumerate().filter(|(bit, _)| flags & (1 << bit) != 0).map(|(_, letter)| letter).collect()
}

/// A plain public method is left out, since the runtime finds it among the functions. Not so in a trait, whose members
/// must be known before it is used, nor where a name repeats and the order counts.
pub fn outline_of(members: &[Member], links: &Links, is_trait: bool) -> Outline {
    let lists_all = is_trait || members.iter().any(|member| member.id != member.name);
    let listed = members
        .iter()
        .filter(|member| lists_all || member.flags != PLAIN_METHOD || links.asked.contains_key(&member.id));
    let mut entries: Vec<_> =
        listed.map(|member| (&member.id, format!("{} {}", member.name, letters_of(member)))).collect();
    let ids: HashSet<_> = entries.iter().map(|(id, _)| *id).collect();
    entries.extend(links.asked.keys().filter(|name| !ids.contains(name)).map(|name| (name, format!("{name} "))));

    let mut words = Vec::new();
    for (id, start) in &entries {
        let digits: String = links.kinds_asked(id).into_iter().map(|kind| char::from(b'0' + kind as u8)).collect();
        words.push(format!("{start}{digits}"));
    }
    Outline { text: words.join(" "), ids: entries.into_iter().map(|(id, _)| id.clone()).collect() }
}
