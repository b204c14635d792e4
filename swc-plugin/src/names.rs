use std::collections::{HashMap, HashSet};

use swc_core::atoms::Atom;

/// Hands out names that nothing in the file uses, so that SWC's hygiene pass never renames one of the user's instead.
/// Definitions side by side share theirs, and nested ones do not.
pub struct Names {
    given: HashMap<String, Atom>,
    taken: HashSet<Atom>,
    next_suffix: HashMap<String, u32>,
}

impl Names {
    pub fn new(taken: HashSet<Atom>) -> Self {
        Names { given: HashMap::new(), taken, next_suffix: HashMap::new() }
    }

    /// The same `purpose` always gets the same name.
    pub fn name_for(&mut self, purpose: String, hint: &str) -> Atom {
        if let Some(name) = self.given.get(&purpose) {
            return name.clone();
        }
        let letters: String = hint
            .trim_start_matches('_')
            .chars()
            .filter(|letter| letter.is_ascii_alphanumeric() || "_$".contains(*letter))
            .collect();
        let stem = format!("_{}", if letters.is_empty() { "key" } else { &letters });
        let suffix = self.next_suffix.entry(stem.clone()).or_default();
        loop {
            *suffix += 1;
            let name = Atom::from(if *suffix > 1 { format!("{stem}{suffix}") } else { stem.clone() });
            if self.taken.insert(name.clone()) {
                self.given.insert(purpose, name.clone());
                return name;
            }
        }
    }
}
