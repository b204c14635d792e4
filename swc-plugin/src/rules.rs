//! The rules that one member can break: runtime/src/features/checks/keywords.ts and rules.ts, which Babel calls directly.

use std::collections::HashMap;

use swc_core::common::Span;

use crate::diagnostics::{Diagnostic, rejection};
use crate::flags::*;
use crate::members::Sample;

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Class,
    Trait,
    Interface,
}

/// A member under check.
pub struct Declaration<'a> {
    pub owner: &'a str,
    pub role: Role,
    pub span: Span,
    pub name: &'a str,
    pub flags: u32,
}

pub fn keyword_flag(word: &str) -> Option<u32> {
    KEYWORDS.iter().position(|keyword| *keyword == word).map(|bit| 1 << bit)
}

fn keywords_in(flags: u32) -> Vec<&'static str> {
    KEYWORDS.into_iter().filter(|word| keyword_flag(word).is_some_and(|flag| flags & flag != 0)).collect()
}

fn advice_for(word: &str) -> String {
    let typed = word.to_lowercase();
    let missing = |from: &str, letters: &str| {
        letters.chars().filter(|letter| !from.contains(*letter)).map(char::len_utf16).sum::<usize>()
    };
    let closest = KEYWORDS
        .into_iter()
        .filter(|keyword| keyword.chars().next() == typed.chars().next())
        .map(|keyword| (missing(keyword, &typed) + missing(&typed, keyword), keyword))
        .min_by_key(|(distance, _)| *distance);
    match closest {
        Some((..3, keyword)) => format!("did you mean '{keyword}'?"),
        _ if word.is_empty() => "remove the stray space".into(),
        _ => "remove it".into(),
    }
}

/// The pieces between runs of what JavaScript calls white space. Only the first and the last can be empty.
pub fn words_of(key: &str) -> Vec<&str> {
    let pieces: Vec<_> =
        key.split(|letter: char| (letter.is_whitespace() && letter != '\u{85}') || letter == '\u{feff}').collect();
    let last = pieces.len() - 1;
    pieces
        .into_iter()
        .enumerate()
        .filter(|(at, piece)| !piece.is_empty() || *at == 0 || *at == last)
        .map(|(_, piece)| piece)
        .collect()
}

/// Splits a key such as `'virtual protected area'`. The flags always include an access level.
pub fn parse_key(key: &str, owner: &str, span: Span) -> Result<(String, u32), Diagnostic> {
    let mut words = words_of(key);
    let name = words.pop().unwrap_or_default();
    if !words.is_empty() && name.is_empty() {
        words.insert(0, "");
    }
    let mut flags = 0;
    for word in words {
        flags |= keyword_flag(word)
            .ok_or_else(|| rejection(span, "UNKNOWN_KEYWORD", &[owner, key, word, &advice_for(word)]))?;
    }
    if flags & ACCESS == 0 {
        let is_underscored = name.strip_prefix('_').is_some_and(|rest| rest.starts_with(|next| next != '_'));
        flags |= if is_underscored { PRIVATE } else { PUBLIC };
    }
    Ok((if name == "constructor" { "__construct" } else { name }.into(), flags))
}

fn is_parameter_name(name: &str) -> bool {
    name.starts_with(|first: char| !first.is_ascii_digit())
        && name.chars().all(|letter| letter.is_ascii_alphanumeric() || "_$".contains(letter))
}

impl Declaration<'_> {
    fn has(&self, flags: u32) -> bool {
        self.flags & flags != 0
    }

    fn reject_if(&self, is_broken: bool, code: &'static str, more: &[&str]) -> Result<(), Diagnostic> {
        if is_broken { Err(rejection(self.span, code, &[&[self.owner, self.name], more].concat())) } else { Ok(()) }
    }

    /// Checks what the key alone shows. `seen` holds the flags of the definition's earlier members.
    pub fn check_key(&self, seen: &mut HashMap<String, u32>) -> Result<(), Diagnostic> {
        let name = self.name;
        self.reject_if(
            seen.get(name).is_some_and(|earlier| (earlier | self.flags) & WEAK == 0),
            "DUPLICATE_MEMBER",
            &[],
        )?;
        seen.insert(name.into(), self.flags);

        let is_reserved = matches!(name, "__initProps" | "__proto__" | "__inst" | "__super");
        self.reject_if(is_reserved || (name == "prototype" && self.has(STATIC | CONST)), "RESERVED_NAME", &[])?;
        for group in [
            ACCESS,
            STATIC | CONST,
            STATIC | VIRTUAL,
            VIRTUAL | FINAL,
            ABSTRACT | PRIVATE,
            ABSTRACT | PROXY,
            ABSTRACT | FINAL,
        ] {
            let present = self.flags & group;
            if present.count_ones() > 1 {
                self.reject_if(true, "KEYWORD_CONFLICT", &keywords_in(present))?;
            }
        }

        let must_be_public =
            self.role == Role::Interface || matches!(name, "__construct" | "__mixin" | "toString" | "__toString");
        self.reject_if(must_be_public && !self.has(PUBLIC), "MUST_BE_PUBLIC", &[])?;
        self.reject_if(
            self.role == Role::Trait && (name == "__construct" || self.has(STATIC | CONST)),
            "TRAIT_MEMBER",
            &[],
        )
    }

    fn check_parameters(&self, value: &Sample) -> Result<(), Diagnostic> {
        let Sample::Array(parameters) = value else { return self.reject_if(true, "BAD_ABSTRACT", &[]) };
        parameters.iter().try_for_each(|parameter| {
            let is_valid = matches!(parameter, Sample::String(name) if is_parameter_name(name));
            self.reject_if(!is_valid, "BAD_PARAMETER", &[&parameter.shown()])
        })
    }

    /// Decides the member's kind, and checks the keywords against it.
    pub fn check_value(mut self, value: &Sample) -> Result<(), Diagnostic> {
        if !self.has(KIND) && *value == Sample::Function {
            self.flags |= METHOD;
        }
        let has_body = self.has(OVERRIDE) && self.has(METHOD);
        if self.role == Role::Interface || (self.has(ABSTRACT) && !has_body) {
            self.check_parameters(value)?;
            self.flags = if self.role == Role::Interface {
                (self.flags & STATIC) | PUBLIC | ABSTRACT | METHOD
            } else {
                self.flags | METHOD
            };
        } else if self.has(PROXY) {
            self.reject_if(!matches!(value, Sample::String(_)), "BAD_PROXY", &[])?;
            self.flags |= METHOD;
        } else if !self.has(KIND) {
            self.flags |= FIELD;
        }

        let is_constructor = self.name == "__construct";
        self.reject_if(is_constructor && (self.has(STATIC) || !self.has(METHOD)), "BAD_CONSTRUCTOR", &[])?;
        let forbidden = if self.has(FIELD) {
            VIRTUAL | FINAL | BOUND | FACTORY
        } else {
            CONST | READONLY | if is_constructor { BOUND } else { FACTORY } | if self.has(ACCESSOR) { BOUND } else { 0 }
        };
        self.reject_if(self.has(forbidden), "MISPLACED_KEYWORD", &keywords_in(self.flags & forbidden))?;
        let is_shared_state = self.has(ACCESSOR) || (self.has(FIELD) && !self.has(PRIVATE));
        self.reject_if(self.role == Role::Trait && is_shared_state, "TRAIT_MEMBER", &[])
    }
}
