//! Monomial orders, as values and as types.

use core::cmp::Ordering;
use core::fmt::{self, Debug};
use core::str::FromStr;

use super::Monomial;
use crate::ParseError;

/// A monomial order chosen at run time.
///
/// ```
/// use algebra_structures::polynomial::Order;
///
/// assert_eq!("degrevlex".parse(), Ok(Order::default()));
/// assert_eq!(Order::Lex.to_string(), "lex");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Order {
    /// See [`Lex`].
    Lex,
    /// See [`RevLex`].
    RevLex,
    /// See [`DegLex`].
    DegLex,
    /// See [`DegRevLex`].
    #[default]
    DegRevLex,
}

impl Order {
    const ALL: [Self; 4] = [Self::Lex, Self::RevLex, Self::DegLex, Self::DegRevLex];

    pub(crate) fn compare(self, a: &Monomial, b: &Monomial) -> Ordering {
        let by_degree = || a.degree().cmp(&b.degree());
        match self {
            Self::Lex => a.compare_from_first(b),
            Self::RevLex => a.compare_from_last(b),
            Self::DegLex => by_degree().then_with(|| a.compare_from_first(b)),
            Self::DegRevLex => by_degree().then_with(|| b.compare_from_last(a)),
        }
    }

    /// Whether the total degree is compared first.
    pub(crate) fn is_graded(self) -> bool {
        matches!(self, Self::DegLex | Self::DegRevLex)
    }

    /// Whether exponents are compared from the last variable.
    pub(crate) fn starts_from_last(self) -> bool {
        matches!(self, Self::RevLex | Self::DegRevLex)
    }
}

impl fmt::Display for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

impl FromStr for Order {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let found = Self::ALL
            .into_iter()
            .find(|order| order.to_string().eq_ignore_ascii_case(text));
        found.ok_or_else(|| {
            ParseError::new(
                format!("`{text}` is not lex, revlex, deglex or degrevlex"),
                0,
            )
        })
    }
}

mod sealed {
    pub trait Sealed {}
}

/// A monomial order in a type: [`Lex`], [`RevLex`], [`DegLex`] or [`DegRevLex`].
///
/// ```
/// use algebra_structures::polynomial::{Lex, MonomialOrder, Order};
///
/// assert_eq!(Lex::ORDER, Order::Lex);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a monomial order",
    note = "the orders are `Lex`, `RevLex`, `DegLex` and `DegRevLex`"
)]
pub trait MonomialOrder: sealed::Sealed + Copy + Debug + Eq + 'static {
    /// The same order as a value.
    const ORDER: Order;
}

macro_rules! orders {
    ($($(#[$doc:meta])+ $name:ident)+) => {$(
        $(#[$doc])+
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $name {}

        impl sealed::Sealed for $name {}

        impl MonomialOrder for $name {
            const ORDER: Order = Order::$name;
        }
    )+};
}

orders! {
    /// The higher power of the first variable wins, then of the second: `x > y^2 > y`.
    Lex
    /// [`Lex`] with the variables reversed: `y > x^2 > x`.
    RevLex
    /// The higher total degree wins, and [`Lex`] breaks ties: `x*z > y^2 > x`.
    DegLex
    /// The higher total degree wins, then the *lower* power of the last variable: `y^2 > x*z > x`.
    /// Gröbner bases are usually cheapest in this order.
    DegRevLex
}
