//! From a payload to the number type.

use num_traits::FromPrimitive;

use super::{EvalError, fail};

/// A number type that can stand for some values of the primitive `P`.
#[diagnostic::on_unimplemented(
    message = "a literal of `{P}` cannot become a `{Self}`",
    note = "implement `num_traits::FromPrimitive` for `{Self}`, and for float literals `PartialEq` too"
)]
pub trait Literal<P>: Sized {
    fn of(payload: P) -> Option<Self>;
}

macro_rules! integers {
    ($($primitive:ident $convert:ident)*) => {$(
        impl<T: FromPrimitive> Literal<$primitive> for T {
            #[inline]
            fn of(payload: $primitive) -> Option<T> {
                T::$convert(payload)
            }
        }
    )*};
}

integers! {
    i8 from_i8 i16 from_i16 i32 from_i32 i64 from_i64 i128 from_i128 isize from_isize
    u8 from_u8 u16 from_u16 u32 from_u32 u64 from_u64 u128 from_u128 usize from_usize
}

impl<T: FromPrimitive + PartialEq> Literal<f64> for T {
    #[inline]
    fn of(payload: f64) -> Option<T> {
        // `from_f64` cuts off the fraction for a type that has none.
        let truncates = || T::from_f64(0.5) == T::from_u8(0);
        T::from_f64(payload).filter(|_| payload % 1.0 == 0.0 || !truncates())
    }
}

impl<T: FromPrimitive + PartialEq> Literal<f32> for T {
    #[inline]
    fn of(payload: f32) -> Option<T> {
        Self::of(f64::from(payload))
    }
}

#[inline]
pub fn try_literal<P, T: Literal<P>>(payload: P) -> Result<T, EvalError> {
    T::of(payload).ok_or(EvalError::Overflow)
}

#[inline]
pub fn literal<P, T: Literal<P>>(payload: P) -> T {
    T::of(payload).unwrap_or_else(|| fail(EvalError::Overflow))
}
