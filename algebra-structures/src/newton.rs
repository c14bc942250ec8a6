//! The inverse of a real function at a point, by Newton's method.

use crate::number::Dual;

/// The most times that one step is halved in search of an improvement.
const HALVINGS: u32 = 1100;

/// Why Newton's method found no argument.
///
/// ```
/// use algebra_structures::newton::Newton;
///
/// let error = Newton::new().invert(|x| x * x, -1.0).unwrap_err();
/// assert!(error.to_string().starts_with("Newton's method does not converge"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum NewtonError {
    /// The function, its slope or the wanted value is infinite or not a number.
    #[error("Newton's method does not converge: a value or slope at {at} is not finite")]
    NotFinite {
        /// The argument reached.
        at: f64,
    },
    /// No step comes nearer: the function is flat here, turns back, or jumps over the value.
    #[error(
        "Newton's method does not converge: it is stuck at {at}, where the value is off by {miss}"
    )]
    Stuck {
        /// The argument reached.
        at: f64,
        /// The value there, less the wanted one.
        miss: f64,
    },
    /// The steps ran out.
    #[error("Newton's method does not converge in {steps} steps: it reached {at}")]
    OutOfSteps {
        /// The argument reached.
        at: f64,
        /// The steps allowed.
        steps: u32,
    },
}

/// Finds an `x` with `f(x) = y`. A step that does not come nearer is halved until it does.
///
/// ```
/// use algebra_structures::newton::Newton;
///
/// let root = Newton::new().invert(|x| x * x, 2.0)?;
/// assert!((root - 2f64.sqrt()).abs() < 1e-12);
/// assert!(Newton::new().start(-1.0).invert(|x| x * x, 2.0)? < 0.0);
/// # Ok::<(), algebra_structures::newton::NewtonError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Newton {
    start: f64,
    tolerance: f64,
    steps: u32,
}

impl Default for Newton {
    fn default() -> Self {
        Self {
            start: 1.0,
            tolerance: 1e-12,
            steps: 500,
        }
    }
}

impl Newton {
    /// Starts from 1, with a tolerance of 10⁻¹² and at most 500 steps.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the first guess.
    pub fn start(self, start: f64) -> Self {
        Self { start, ..self }
    }

    /// Sets how small the last step must be, relative to the argument. Near an argument of zero the
    /// value must be as near instead.
    pub fn tolerance(self, tolerance: f64) -> Self {
        Self { tolerance, ..self }
    }

    /// Sets the most steps.
    pub fn steps(self, steps: u32) -> Self {
        Self { steps, ..self }
    }

    /// An argument at which `f` has the value `y`. Slopes are estimated from nearby values.
    pub fn invert(&self, f: impl Fn(f64) -> f64, y: f64) -> Result<f64, NewtonError> {
        let slope = |x: f64| {
            let over = |h: f64| (f(x + h) - f(x - h)) / (2.0 * h);
            // A step in proportion to a tiny argument can be lost in the rounding of the value.
            let near = over(x.abs() * 1e-6);
            if near.is_normal() {
                near
            } else {
                over(x.abs().max(1.0) * 1e-6)
            }
        };
        self.solve(&f, slope, y)
    }

    /// [`invert`](Self::invert) with exact slopes, for a function of [`Dual`] numbers.
    ///
    /// ```
    /// use algebra_structures::newton::Newton;
    ///
    /// let omega = Newton::new().invert_dual(|x| x * x.exp(), 1.0)?;
    /// assert!((omega - 0.567143290409784).abs() < 1e-14);
    /// # Ok::<(), algebra_structures::newton::NewtonError>(())
    /// ```
    pub fn invert_dual(
        &self,
        f: impl Fn(Dual<f64>) -> Dual<f64>,
        y: f64,
    ) -> Result<f64, NewtonError> {
        let at = |x| f(Dual::variable(x));
        self.solve(|x| *at(x).value(), |x| *at(x).derivative(), y)
    }

    fn solve(
        &self,
        f: impl Fn(f64) -> f64,
        slope: impl Fn(f64) -> f64,
        y: f64,
    ) -> Result<f64, NewtonError> {
        let (mut at, mut miss) = (self.start, f(self.start) - y);
        for _ in 0..self.steps {
            let slope = slope(at);
            if miss == 0.0 && (slope != 0.0 || y != 0.0 || at.abs() <= self.start.abs()) {
                // Far away, a flat zero is an underflow and no root.
                return Ok(at);
            } else if !(miss.is_finite() && slope.is_finite()) {
                return Err(NewtonError::NotFinite { at });
            }
            let step = miss / slope;
            let tries = core::iter::successors(Some(step), |step| Some(step / 2.0));
            let nearer = (tries
                .take(HALVINGS as usize)
                .map(|step| (at - step, f(at - step) - y)))
            .find(|next| next.0.is_finite() && next.1.abs() < miss.abs());
            let is_settled = step.abs() <= self.tolerance * at.abs();
            let is_at_zero = y == 0.0 && at.abs().max(miss.abs()) <= self.tolerance.powi(2);
            let is_rounding = miss.abs() <= 4.0 * f64::EPSILON * y.abs();
            match nearer {
                _ if is_settled || is_at_zero => return Ok(nearer.map_or(at, |next| next.0)),
                Some(next) => (at, miss) = next,
                None if is_rounding && y != 0.0 => return Ok(at),
                None => return Err(NewtonError::Stuck { at, miss }),
            }
        }
        Err(NewtonError::OutOfSteps {
            at,
            steps: self.steps,
        })
    }
}
