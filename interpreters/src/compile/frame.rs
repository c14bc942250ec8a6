//! What compiled code runs on.

use alloc::{sync::Arc, vec::Vec};

use algebra_core::code::Fuel;

use crate::EvalError;

/// The step budget of a new frame.
const STEPS: u64 = 100_000_000;

/// A variable's place in the frames of the [`Compile`](struct@crate::Compile) that gave it, which
/// has an example. It means nothing in another's.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Slot {
    pub(super) index: usize,
    pub(super) name: Arc<str>,
}

/// The variables, the step budget and the further state of one run.
/// [`Compiled`](crate::Compiled) has an example.
#[derive(Clone, Debug)]
pub struct Frame<T, X = ()> {
    values: Vec<Option<T>>,
    /// What loops spend, so that they end. It starts at 10⁸ steps.
    pub fuel: Fuel,
    /// Your own state.
    pub state: X,
}

impl<T, X> Frame<T, X> {
    pub(super) fn new(state: X) -> Self {
        Self {
            values: Vec::new(),
            fuel: Fuel::new(STEPS),
            state,
        }
    }

    /// A variable's value.
    ///
    /// # Errors
    ///
    /// If it has none.
    #[inline]
    pub fn get(&self, slot: &Slot) -> Result<&T, EvalError> {
        match self.values.get(slot.index) {
            Some(Some(value)) => Ok(value),
            _ => Err(unbound(slot)),
        }
    }

    /// Gives a variable a value.
    #[inline]
    pub fn set(&mut self, slot: &Slot, value: T) {
        self.replace(slot, Some(value));
    }

    /// Gives a variable a value or none, and returns what it had: the two ends of a `let`.
    #[inline]
    pub fn replace(&mut self, slot: &Slot, value: Option<T>) -> Option<T> {
        if slot.index >= self.values.len() {
            self.values.resize_with(slot.index + 1, || None);
        }
        core::mem::replace(&mut self.values[slot.index], value)
    }
}

#[cold]
fn unbound(slot: &Slot) -> EvalError {
    EvalError::Unbound((*slot.name).into())
}
