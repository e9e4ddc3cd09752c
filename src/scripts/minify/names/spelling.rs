//! Gives each variable a name that no other has in the functions where it is seen.
//!
//! Compression rewards repeated text, and any one letter is as short as another. So a letter goes by what the variable
//! is for, and then by its position: `for(i=0,l=e.length;i<l;i++)` comes out the same in every function of every class.
//! Nothing depends on the functions before, so an edit also leaves their neighbours' bytes as they were.

use rustc_hash::FxHashSet;
use swc_core::atoms::Atom;
use swc_core::ecma::ast::EsReserved;

use super::role::Role;
use super::variables::Variable;

/// The commonest letters of code come first, since they take the fewest bits.
const ALPHABET: &str = "etnrsaocudpgmvybwxkjqzilhfESCTANDPIORLMFUBHVWYGKXJQZ_$";
const CAPITALS: &str = ALPHABET.split_at(26).1;

/// The first two are the same whatever the number of parameters. The next are what the parameters have left.
const LOCAL_LETTERS: &str = "sarn";

/// A variable that is seen in more functions gets a capital, which leaves the usual letters free in all of them.
const FEW_FUNCTIONS: usize = 3;

fn letters_for(role: Role) -> &'static str {
    match role {
        Role::Parameter => ALPHABET,
        Role::Index => "i",
        Role::Length => "l",
        Role::This => "h",
        Role::List => "f",
        Role::Other => "",
    }
}

/// The names that are taken in one function.
#[derive(Clone, Copy, Default)]
struct Taken {
    /// A bit for each ASCII character.
    letters: u128,
    /// All longer names before this one count as taken.
    next_long: usize,
}

/// Gives `None` for a variable that keeps its name.
pub fn spell(variables: &[Variable], functions: usize) -> Vec<Option<Atom>> {
    let mut speller = Speller { taken: vec![Taken::default(); functions], kept: FxHashSet::default() };
    for variable in variables.iter().filter(|variable| variable.keeps_name) {
        match variable.name.as_bytes() {
            &[letter] => speller.take_letter(variable, letter),
            _ => drop(speller.kept.insert(&variable.name)),
        }
    }
    // Those of one function choose first, so that it is spelt alike whatever it uses from outside.
    let can_wait = |it: &Variable| it.functions.len() > if it.role == Role::Parameter { FEW_FUNCTIONS } else { 1 };
    let mut spellings = vec![None; variables.len()];
    for is_second_turn in [false, true] {
        for (variable, spelling) in variables.iter().zip(&mut spellings) {
            if !variable.keeps_name && can_wait(variable) == is_second_turn {
                *spelling = Some(speller.one_letter(variable).unwrap_or_else(|| speller.long_name(variable)));
            }
        }
    }
    spellings
}

struct Speller<'a> {
    taken: Vec<Taken>,
    kept: FxHashSet<&'a Atom>,
}

impl Speller<'_> {
    fn take_letter(&mut self, variable: &Variable, letter: u8) {
        variable.functions.iter().for_each(|&function| self.taken[function].letters |= 1 << letter);
    }

    fn one_letter(&mut self, variable: &Variable) -> Option<Atom> {
        let used = variable.functions.iter().fold(0, |used, &function| used | self.taken[function].letters);
        let is_free = |letter: &u8| used & 1 << letter == 0;
        let preferred = if variable.functions.len() > FEW_FUNCTIONS {
            // A letter of its own name, which other classes may have chosen for the same thing.
            let own = variable.name.bytes().filter(u8::is_ascii_alphabetic);
            let own = own.clone().filter(u8::is_ascii_uppercase).chain(own.map(|letter| letter.to_ascii_uppercase()));
            own.chain(CAPITALS.bytes()).find(is_free)
        } else {
            letters_for(variable.role).bytes().chain(LOCAL_LETTERS.bytes()).find(is_free)
        };
        let letter = preferred.or_else(|| ALPHABET.bytes().find(is_free))?;
        self.take_letter(variable, letter);
        Some(Atom::new(&*char::from(letter).encode_utf8(&mut [0])))
    }

    fn long_name(&mut self, variable: &Variable) -> Atom {
        let mut next = variable.functions.iter().fold(ALPHABET.len(), |next, &it| next.max(self.taken[it].next_long));
        loop {
            let name = nth_name(next);
            next += 1;
            if !name.is_reserved_in_any() && name != "eval" && !self.kept.contains(&name) {
                variable.functions.iter().for_each(|&function| self.taken[function].next_long = next);
                return name;
            }
        }
    }
}

fn nth_name(index: usize) -> Atom {
    let digits = std::iter::successors(Some(index), |rest| (rest / ALPHABET.len()).checked_sub(1));
    digits.map(|digit| char::from(ALPHABET.as_bytes()[digit % ALPHABET.len()])).collect::<String>().into()
}
