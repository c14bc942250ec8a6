//! Samples of the standard types.

use core::fmt::Debug;
use core::num::Wrapping;

use algebra_core::monoid;

use super::Source;
use super::source::zigzag;

/// A type whose values the checker can make. Shrinking and enumeration follow from [`Source`].
///
/// ```
/// use algebra_structures::laws::{Laws, Sample, Source};
///
/// #[derive(Debug, PartialEq)]
/// struct Hour(u64);
///
/// impl Sample for Hour {
///     const IS_FINITE: bool = true;
///     fn sample(source: &mut Source) -> Self {
///         Hour(source.below(24))
///     }
/// }
///
/// let report = Laws::new().property("a day ends", |[Hour(h)]: [Hour; 1]| h < 24).assert();
/// assert_eq!((report.cases(), report.is_exhaustive()), (24, true));
/// ```
#[diagnostic::on_unimplemented(
    message = "laws cannot be checked on `{Self}`, because nothing makes samples of it",
    note = "implement `Sample` for it, or give `Laws::equation_over` a function that makes values"
)]
pub trait Sample: Debug + Sized {
    /// Whether [`sample`](Self::sample) reaches every value. Only then is a check exhaustive.
    const IS_FINITE: bool = false;

    /// Makes a value, which depends on nothing but the choices of `source`.
    fn sample(source: &mut Source) -> Self;
}

macro_rules! members {
    ($($type:ty)+) => {$(
        impl Sample for $type {
            const IS_FINITE: bool = true;
            fn sample(source: &mut Source) -> Self {
                source.member()
            }
        }
    )+};
}

members!(() bool char crate::finite::Klein);

macro_rules! integers {
    ($($unsigned:ty, $signed:ty;)+) => {$(
        impl Sample for $unsigned {
            const IS_FINITE: bool = true;
            fn sample(source: &mut Source) -> Self {
                source.up_to(Self::MAX as u64) as Self
            }
        }

        impl Sample for $signed {
            const IS_FINITE: bool = true;
            fn sample(source: &mut Source) -> Self {
                zigzag(source.up_to(<$unsigned>::MAX as u64)) as Self
            }
        }
    )+};
}

integers!(u8, i8; u16, i16; u32, i32; u64, i64; usize, isize;);

impl Sample for u128 {
    const IS_FINITE: bool = true;
    fn sample(source: &mut Source) -> Self {
        Self::from(u64::sample(source)) << 64 | Self::from(u64::sample(source))
    }
}

impl Sample for i128 {
    const IS_FINITE: bool = true;
    fn sample(source: &mut Source) -> Self {
        let n = u128::sample(source);
        (n >> 1) as Self ^ -((n & 1) as Self)
    }
}

macro_rules! floats {
    ($($float:ty)+) => {$(
        /// Finite decimals, from 10⁻⁴ to 10⁸ in size.
        impl Sample for $float {
            fn sample(source: &mut Source) -> Self {
                let digits = source.signed(10_000) as Self;
                match source.signed(4) {
                    places @ 0.. => digits / 10u32.pow(places as u32) as Self,
                    zeros => digits * 10u32.pow(-zeros as u32) as Self,
                }
            }
        }
    )+};
}

floats!(f32 f64);

macro_rules! wrappers {
    ($($wrapper:ident)::+) => {
        impl<T: Sample> Sample for $($wrapper)::+<T> {
            const IS_FINITE: bool = T::IS_FINITE;
            fn sample(source: &mut Source) -> Self {
                Self(Sample::sample(source))
            }
        }
    };
    ($($($wrapper:ident)::+),+) => { $(wrappers!($($wrapper)::+);)+ };
}

wrappers!(
    Wrapping,
    monoid::Sum,
    monoid::Product,
    monoid::Min,
    monoid::Max,
    monoid::First,
    monoid::Last,
    monoid::Dual
);

macro_rules! verdicts {
    ($($verdict:ty),+) => {$(
        impl Sample for $verdict {
            const IS_FINITE: bool = true;
            fn sample(source: &mut Source) -> Self {
                Self(source.member())
            }
        }
    )+};
}

verdicts!(monoid::All, monoid::Any);

macro_rules! tuples {
    ($(($($T:ident),+))+) => {$(
        impl<$($T: Sample),+> Sample for ($($T,)+) {
            const IS_FINITE: bool = $($T::IS_FINITE)&&+;
            fn sample(source: &mut Source) -> Self {
                ($($T::sample(source),)+)
            }
        }
    )+};
}

tuples!((A, B)(A, B, C)(A, B, C, D));

impl<T: Sample, const N: usize> Sample for [T; N] {
    const IS_FINITE: bool = T::IS_FINITE;
    fn sample(source: &mut Source) -> Self {
        core::array::from_fn(|_| T::sample(source))
    }
}

impl<T: Sample> Sample for Option<T> {
    const IS_FINITE: bool = T::IS_FINITE;
    fn sample(source: &mut Source) -> Self {
        bool::sample(source).then(|| T::sample(source))
    }
}

impl<T: Sample> Sample for Vec<T> {
    fn sample(source: &mut Source) -> Self {
        source.list(6, T::sample)
    }
}

impl Sample for String {
    fn sample(source: &mut Source) -> Self {
        const LETTERS: [char; 8] = ['a', 'b', 'c', 'Z', '0', ' ', 'é', '∑'];
        source
            .list(6, |source| LETTERS[source.below(8) as usize])
            .into_iter()
            .collect()
    }
}
