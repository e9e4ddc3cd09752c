//! Counts the labels that are open. The parser compares each with all the others, and keeps an error for every pair
//! that is alike, so a long run of them would take all the memory there is.

use swc_core::ecma::parser::unstable::Token;

use crate::base::limits;

/// The keys of nested objects count too, and the limit on brackets bounds those.
const MOST_OPEN: usize = 2 * limits::SCRIPT_BRACKETS;

#[derive(Clone, Default)]
pub struct OpenLabels {
    /// For each `?` that still lacks its colon, the number of brackets around it.
    questions: Vec<usize>,
    /// For each other colon, the stack in use there. The parser is inside its statement until it uses no more than that.
    stack_depths: Vec<usize>,
}

impl OpenLabels {
    /// Takes each `?` and `:`, and the `.` of `?.`. Tells whether there is still room.
    pub fn note(&mut self, token: Token, open_brackets: usize, stack_depth: usize) -> bool {
        if token == Token::QuestionMark {
            self.questions.push(open_brackets);
        } else if self.questions.pop_if(|brackets| *brackets == open_brackets).is_none() {
            self.stack_depths.truncate(self.stack_depths.partition_point(|&outer| outer < stack_depth));
            self.stack_depths.push(stack_depth);
        }
        self.stack_depths.len() <= MOST_OPEN
    }
}
