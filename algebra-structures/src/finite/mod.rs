//! Types whose members can be listed, and the functions on them.
//!
//! ```
//! use algebra_structures::finite::{Finite, Function};
//!
//! let nand = Function::new(|(a, b): (bool, bool)| !(a && b));
//! assert_eq!(nand, Function::new(|(a, b): (bool, bool)| !a || !b));
//! assert_eq!(Function::<(bool, bool), bool>::members().count(), 16);
//! ```

mod function;
mod klein;
mod pointwise;

use core::cmp::Ordering;
use core::num::Wrapping;

use crate::number::{Modular, PrimeField};
pub use function::{Function, InverseError};
pub use klein::Klein;

/// A type whose members are numbered from 0 up to its [`COUNT`](Self::COUNT).
///
/// `T::from_index(x.index()) == Some(x)`
///
/// ```
/// use algebra_structures::finite::Finite;
///
/// assert_eq!(<(bool, char)>::COUNT, 2 * 1_112_064);
/// assert!(<Option<bool>>::members().eq([None, Some(false), Some(true)]));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a finite type whose members can be listed",
    note = "implement `Finite` for it: a count, and a number for each member"
)]
pub trait Finite: Sized {
    /// The number of members. To count a type with 2⁶⁴ or more fails to build.
    const COUNT: u64;

    /// The member with this number; `None` from [`COUNT`](Self::COUNT) on.
    fn from_index(index: u64) -> Option<Self>;

    /// The number of this member.
    fn index(&self) -> u64;

    /// Every member, by rising number.
    fn members() -> impl DoubleEndedIterator<Item = Self> + Clone {
        (0..Self::COUNT).filter_map(Self::from_index)
    }
}

/// A count that must fit in a word.
const fn counted(count: Option<u64>) -> u64 {
    count.expect("this type has too many members to count: 2^64 or more")
}

macro_rules! finite {
    ($([$($generics:tt)*] $type:ty: $count:expr, |$index:ident| $member:expr, |$this:ident| $number:expr;)+) => {$(
        impl<$($generics)*> Finite for $type {
            const COUNT: u64 = $count;

            fn from_index($index: u64) -> Option<Self> {
                if $index < Self::COUNT { $member } else { None }
            }

            fn index(&self) -> u64 {
                let $this = self;
                $number
            }
        }
    )+};
}

/// The code points that are no characters.
const SURROGATES: core::ops::Range<u64> = 0xD800..0xE000;
const GAP: u64 = SURROGATES.end - SURROGATES.start;

finite! {
    [] (): 1, |i| Some(()), |_unit| 0;
    [] bool: 2, |i| Some(i == 1), |b| u64::from(*b);
    [] Ordering: 3, |i| Some(i.cmp(&1)), |order| (*order as i64 + 1) as u64;
    [] Klein: 4, |i| Some(Klein::ALL[i as usize]), |k| *k as u64;
    [] char: char::MAX as u64 + 1 - GAP,
        |i| char::from_u32(if i < SURROGATES.start { i } else { i + GAP } as u32),
        |c| u64::from(*c) - if u64::from(*c) < SURROGATES.start { 0 } else { GAP };
    [const N: u64] Modular<N>: N, |i| Some(Self::new(i)), |n| n.value();
    [const N: u64] PrimeField<N>: N, |i| Some(Self::new(i)), |n| n.value();
    [T: Finite] Wrapping<T>: T::COUNT, |i| T::from_index(i).map(Self), |n| n.0.index();
    [T: Finite] Option<T>: counted(T::COUNT.checked_add(1)),
        |i| Some(i.checked_sub(1).and_then(T::from_index)),
        |option| option.as_ref().map_or(0, |x| x.index() + 1);
    [A: Finite, B: Finite] (A, B): counted(A::COUNT.checked_mul(B::COUNT)),
        |i| A::from_index(i / B::COUNT).zip(B::from_index(i % B::COUNT)),
        |pair| pair.0.index() * (Self::COUNT / A::COUNT) + pair.1.index();
}

macro_rules! integers {
    ($($type:ty)+) => {finite! {$(
        [] $type: 1 << <$type>::BITS,
            |i| Some((i as i64 + i64::from(Self::MIN)) as Self),
            |n| n.abs_diff(Self::MIN).into();
    )+}};
}

integers!(u8 u16 u32 i8 i16 i32);
