//! What a check found.

use core::fmt;

/// How much was tried, when no law failed.
///
/// ```
/// use algebra_structures::{finite::Klein, laws};
///
/// let report = laws::semigroup::<Klein>().assert();
/// assert_eq!(report.to_string(), "1 law held in all 64 cases");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Report {
    pub(super) laws: usize,
    pub(super) cases: u64,
    pub(super) is_exhaustive: bool,
}

impl Report {
    pub(super) const EMPTY: Self = Self {
        laws: 0,
        cases: 0,
        is_exhaustive: true,
    };

    pub(super) fn join(self, other: Self) -> Self {
        Self {
            laws: self.laws + other.laws,
            cases: self.cases + other.cases,
            is_exhaustive: self.is_exhaustive && other.is_exhaustive,
        }
    }

    /// The number of laws.
    pub fn laws(&self) -> usize {
        self.laws
    }

    /// The number of cases, of all the laws together.
    pub fn cases(&self) -> u64 {
        self.cases
    }

    /// Whether every case of every law was tried, which is a proof.
    pub fn is_exhaustive(&self) -> bool {
        self.is_exhaustive
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            laws,
            cases,
            is_exhaustive,
        } = *self;
        let noun = if laws == 1 { "law" } else { "laws" };
        if is_exhaustive {
            write!(f, "{laws} {noun} held in all {cases} cases")
        } else {
            write!(f, "{laws} {noun} held in a sample of {cases} cases")
        }
    }
}

/// A law that fails, and the values for which it does.
///
/// ```
/// use algebra_structures::laws::Laws;
///
/// let laws = Laws::new().equation("`-` commutes", |[a, b]: [i8; 2]| (a.wrapping_sub(b), b.wrapping_sub(a)));
/// let violation = laws.check().unwrap_err();
/// assert_eq!(violation.counterexample(), ["0", "1"]);
/// assert_eq!(violation.evidence(), "-1 ≠ 1");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Violation {
    pub(super) law: String,
    pub(super) counterexample: Vec<String>,
    pub(super) evidence: String,
}

impl Violation {
    /// The name of the law.
    pub fn law(&self) -> &str {
        &self.law
    }

    /// The value of each variable, as `Debug` prints it. There are none if making them panicked.
    pub fn counterexample(&self) -> &[String] {
        &self.counterexample
    }

    /// The two sides that differ, or the message of a panic.
    pub fn evidence(&self) -> &str {
        &self.evidence
    }
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the law `{}` fails", self.law)?;
        let mut before = " for";
        for (name, value) in ('a'..='z').cycle().zip(&self.counterexample) {
            write!(f, "{before} {name} = {value}")?;
            before = ",";
        }
        write!(f, ": {}", self.evidence)
    }
}

impl core::error::Error for Violation {}
