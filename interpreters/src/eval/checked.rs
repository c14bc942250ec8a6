//! Evaluation that returns its failures.

use alloc::string::String;
use core::marker::PhantomData;

use super::{Checkable, Eval, EvalError, Exact};

/// [`Eval`](struct@Eval) with the carrier `Result<T, EvalError>`. The compiler infers `M`, which is
/// [`Floating`](crate::Floating) for floats.
///
/// ```
/// use algebra_core::Fix;
/// use interpreters::{Arithmetic, Eval, EvalError};
///
/// let eval = Eval::<i8>::new().with("x", 100).checked();
/// let value = |text: &str| text.parse::<Fix<Arithmetic>>().unwrap().interpret(&eval);
/// assert_eq!(value("x + 27"), Ok(127));
/// assert_eq!(value("x + 28"), Err(EvalError::Overflow));
/// assert_eq!(value("x / 0"), Err(EvalError::DivisionByZero));
/// assert_eq!(value("y"), Err(EvalError::Unbound("y".into())));
/// ```
#[derive(Clone, Debug)]
pub struct Checked<T, M = Exact> {
    pub(crate) eval: Eval<T>,
    pub(crate) limit: Option<fn(&T) -> bool>,
    /// A power that knows the size of its result beforehand.
    pub(crate) power: Option<PowerHook<T>>,
    policy: PhantomData<fn() -> M>,
}

type PowerHook<T> = fn(&T, &T) -> Result<T, EvalError>;

impl<T, M> Checked<T, M> {
    pub(crate) const fn of(eval: Eval<T>) -> Self {
        Self {
            eval,
            limit: None,
            power: None,
            policy: PhantomData,
        }
    }

    /// With a value for one more variable.
    #[must_use]
    pub fn with(mut self, name: impl Into<String>, value: T) -> Self {
        self.eval = self.eval.with(name, value);
        self
    }

    /// Refuses any result that `fits` does not accept, the steps of a power included. Big integers
    /// never overflow, so without a limit a short program can use all the memory.
    ///
    /// ```
    /// use interpreters::{Eval, EvalError, Integer, PowAlg};
    ///
    /// let eval = Eval::<Integer>::new().checked().limit(|n| n.bits() <= 1000);
    /// let huge = eval.pow(Ok(9.into()), Ok(1_000_000_000.into()));
    /// assert_eq!(huge, Err(EvalError::TooLarge));
    /// ```
    #[must_use]
    pub fn limit(mut self, fits: fn(&T) -> bool) -> Self {
        self.limit = Some(fits);
        self
    }

    /// The value of a variable, for a meaning to use.
    ///
    /// # Errors
    ///
    /// If it has none.
    pub fn variable(&self, name: &str) -> Result<T, EvalError>
    where
        T: Clone,
    {
        self.eval
            .get(name)
            .cloned()
            .ok_or_else(|| EvalError::Unbound(name.into()))
    }
}

impl<T: Checkable<M>, M> Default for Checked<T, M> {
    fn default() -> Self {
        Self::of(Eval::new())
    }
}

#[inline]
pub fn admit<T, M>(checked: &Checked<T, M>, value: T) -> Result<T, EvalError> {
    match checked.limit {
        Some(fits) if !fits(&value) => Err(EvalError::TooLarge),
        _ => Ok(value),
    }
}

/// Nothing implements it. It stands in the bounds of an impl that has a gap.
#[diagnostic::on_unimplemented(
    message = "an operation of `{Self}` has no checked meaning",
    note = "beside each `#[eval(..)]`, put `#[checked]` if it cannot fail, or else `#[checked(..)]` with an expression that may use `?`"
)]
pub trait HasCheckedMeanings {}
