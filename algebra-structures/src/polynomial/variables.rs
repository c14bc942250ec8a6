//! Sets of variables as types.

use core::fmt::Debug;

/// An ordered set of variables. Declare one with [`variables!`](crate::variables).
///
/// ```
/// use algebra_structures::{polynomial::Variables, variables};
///
/// variables! { Plane { x, y } }
/// assert_eq!((Plane::NAMES, Plane::y.index()), (&["x", "y"][..], 1));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a set of variables",
    note = "declare one with `variables! {{ Plane {{ x, y }} }}`"
)]
pub trait Variables: Copy + Debug + Eq + 'static {
    /// The names, all different, from the first variable to the last.
    const NAMES: &'static [&'static str];

    /// This variable's place in [`NAMES`](Self::NAMES).
    fn index(self) -> usize;
}

/// Has a variable of the same name for every variable of `V`.
///
/// [`variables!`](crate::variables) implements it and checks that it is true.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not declared to include the variables of `{V}`",
    note = "name the smaller set where the larger is declared: `variables! {{ {Self}: {V} {{ … }} }}`"
)]
pub trait Includes<V: Variables>: Variables {}

/// Declares sets of variables for [`Multivariate`](crate::polynomial::Multivariate) polynomials.
///
/// Each set is an enum with a variant for each variable, and a function `generators` that gives the
/// variables as polynomials. Sets named after a colon can be injected into the new one.
///
/// ```
/// use algebra_structures::polynomial::{Lex, Multivariate};
/// use algebra_structures::{Integer, variables};
///
/// variables! {
///     pub Plane { x, y }
///     pub Space: Plane { x, y, z }
/// }
///
/// let [x, y] = Plane::generators::<Integer, Lex>();
/// let z = Multivariate::variable(Space::z);
/// assert_eq!(((x * y).inject::<Space>() + z).to_string(), "x*y + z");
/// ```
#[macro_export]
macro_rules! variables {
    ($($(#[$meta:meta])* $vis:vis $Set:ident $(: $($Part:ty),+)? { $($name:ident),+ $(,)? })+) => {$(
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[allow(non_camel_case_types)]
        $vis enum $Set {
            $(#[doc = ::core::concat!("The variable `", ::core::stringify!($name), "`.")] $name),+
        }

        impl $Set {
            /// Each variable as a polynomial, in the order of declaration.
            #[allow(dead_code)]
            $vis fn generators<R: $crate::hierarchy::Arithmetic, O: $crate::polynomial::MonomialOrder>()
                -> [$crate::polynomial::Multivariate<R, Self, O>; [$(::core::stringify!($name)),+].len()]
            {
                [$($crate::polynomial::Multivariate::variable(Self::$name)),+]
            }
        }

        impl $crate::polynomial::Variables for $Set {
            const NAMES: &'static [&'static str] = &[$(::core::stringify!($name)),+];

            fn index(self) -> usize {
                self as usize
            }
        }

        impl $crate::polynomial::Includes<$Set> for $Set {}

        $($(
            impl $crate::polynomial::Includes<$Part> for $Set {}

            const _: () = ::core::assert!(
                $crate::__private::includes::<$Set, $Part>(),
                ::core::concat!(
                    "`", ::core::stringify!($Set), "` must list every variable of `",
                    ::core::stringify!($Part), "`",
                ),
            );
        )+)?
    )+};
    ($($other:tt)*) => {
        ::core::compile_error!(
            "expected `Name { x, y }` or `Name: Smaller { x, y, z }`, with at least one variable"
        );
    };
}

/// Whether `W` has every name that `V` has.
pub const fn includes<W: Variables, V: Variables>() -> bool {
    let mut wanted = V::NAMES;
    while let [name, rest @ ..] = wanted {
        if place(W::NAMES, name).is_none() {
            return false;
        }
        wanted = rest;
    }
    true
}

pub(super) const fn place(names: &[&str], name: &str) -> Option<u32> {
    let mut index = 0;
    while index < names.len() {
        if same(names[index].as_bytes(), name.as_bytes()) {
            return Some(index as u32);
        }
        index += 1;
    }
    None
}

const fn same(a: &[u8], b: &[u8]) -> bool {
    match (a, b) {
        ([x, a @ ..], [y, b @ ..]) => *x == *y && same(a, b),
        _ => a.len() == b.len(),
    }
}
