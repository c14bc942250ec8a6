//! Remembers the sums and differences of large subtrees, for as long as the outermost one takes.
//!
//! Adding two subtrees adds and subtracts several pairs of their own subtrees. Among towers those are
//! the same few pairs again and again, and to work each out anew is exponential in the height.

use core::cell::RefCell;
use core::cmp::Ordering;
use std::sync::Arc;

use hashbrown::HashMap;

use super::count::{Count, Subtree};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Operation {
    Plus,
    Distance,
}

type Question = (Operation, Arc<Subtree>, Arc<Subtree>);

/// A sign and a size.
type Answer = (Ordering, Count);

thread_local! {
    /// `None` while no answer is being worked out.
    static KNOWN: RefCell<Option<HashMap<Question, Answer>>> = const { RefCell::new(None) };
}

/// The answer to `question`, by `work` unless it is known.
pub(super) fn recall(question: Question, work: impl FnOnce() -> Answer) -> Answer {
    let (is_outermost, known) = KNOWN.with_borrow_mut(|known| {
        (
            known.is_none(),
            known.get_or_insert_default().get(&question).cloned(),
        )
    });
    if let Some(answer) = known {
        return answer;
    }
    let answer = work();
    KNOWN.with_borrow_mut(|known| match known {
        Some(answers) if !is_outermost => drop(answers.insert(question, answer.clone())),
        _ => *known = None,
    });
    answer
}
