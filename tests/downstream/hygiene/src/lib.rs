//! The macros, where a careless expansion would break or raise a warning.

#![no_std]
#![no_implicit_prelude]
#![deny(
    warnings,
    missing_docs,
    clippy::pedantic,
    unused_qualifications,
    unreachable_pub
)]

/// Every name that generated code could lean on means something else here.
pub mod shadowed {
    #![allow(dead_code, non_camel_case_types, non_upper_case_globals, missing_docs)]

    use ::facade::kernel::{Functor, Recursive, language, signature};
    use ::facade::meanings::{Compile, Eval, View};

    struct Result;
    struct Option;
    struct Box;
    struct Vec;
    struct String;
    struct Some;
    struct None;
    struct Ok;
    struct Err;
    struct Hole;
    trait Clone {}
    trait Sized {}
    trait FnMut {}
    mod core {}
    mod alloc {}
    mod algebra_core {}
    const f: u8 = 0;
    const layer: u8 = 0;
    const x: u8 = 0;

    /// The user's own types are named as generated parameters would like to be.
    #[derive(::core::clone::Clone)]
    pub struct A;
    pub type M = i64;

    #[signature(crate = ::facade::kernel, derive(Eval, View, Compile))]
    pub trait ShadowAlg<R> {
        fn lit(&self, n: i64) -> R;
        fn var(&self, name: &str) -> R;
        fn add(&self, a: R, b: R) -> R;
        #[eval(b.unwrap_or(a))]
        #[checked]
        fn pick(&self, a: R, b: ::core::option::Option<R>, note: (A, M, &str)) -> R;
    }

    language! { pub Shadow = ShadowF; }

    #[derive(Functor)]
    #[functor(crate = ::facade::kernel)]
    pub struct Both<B>(pub A, pub [B; 2]);

    #[derive(Recursive)]
    #[recursive(crate = ::facade::kernel, borrow)]
    pub enum Chain<'a, R> {
        End(R),
        Next(A, &'a Chain<'a, R>),
    }
}

/// Unusual but legal spellings.
pub mod spelling {
    use ::facade::kernel::{language, signature};
    use ::facade::meanings::View;

    /// Raw identifiers, conditions, and parameters named as the macro's own.
    #[signature(crate = ::facade::kernel, derive(View), layer = Node, layer_attr(non_exhaustive), name = "Stable")]
    pub trait OddAlg<T, F, #[payload] E: ::core::marker::Copy> {
        /// A keyword as a name.
        #[op(syntax = "if {type} then {then}")]
        fn r#if(&self, r#type: T, then: F) -> F;

        /// Never there.
        #[cfg(false)]
        fn absent(&self, missing: NoSuchType) -> T;

        /// Always there.
        #[cfg(true)]
        #[cfg_attr(true, op(like = lit))]
        #[cfg_attr(false, op(nonsense))]
        fn present(&self, value: E) -> T;

        /// Its parameters have no names.
        fn skip(&self, _: bool, _unused: u8) -> F;
    }

    language! { pub Odd<P: ::core::marker::Copy> = Node<P>; }
}

macro_rules! declare {
    ($module:ident, $payload:ty) => {
        /// Declared by a macro that is used twice.
        pub mod $module {
            /// One operation.
            #[::facade::kernel::signature(crate = ::facade::kernel, derive(::facade::meanings::Eval))]
            pub trait ScaleAlg<E> {
                /// A literal.
                fn lit(&self, n: $payload) -> E;
                /// Twice `a`.
                #[eval(a.clone() + a)]
                fn double(&self, a: E) -> E;
            }

            ::facade::kernel::language! { pub Scale = ScaleF; }
        }
    };
}

declare!(first, i64);
declare!(second, i64);

mod restricted {
    #[::facade::kernel::signature(crate = ::facade::kernel)]
    pub(super) trait InnerAlg<E> {
        fn unit(&self) -> E;
    }
}

/// The number of operations in a language that is declared in a function's body.
#[must_use]
pub fn local_operations() -> usize {
    use ::core::iter::Iterator;
    use ::facade::kernel::{Language, language, signature};

    #[signature(crate = ::facade::kernel)]
    trait LocalAlg<E> {
        fn pair(&self, a: E, b: E) -> E;
    }
    language! { Local = restricted::InnerF + LocalF; }
    <Local>::operations().count()
}

/// Variants named as the associated types of the generated impls are.
#[forbid(missing_docs)]
pub mod namesakes {
    /// Its variants are `Layer` and `Sorts`.
    #[::facade::kernel::signature(crate = ::facade::kernel)]
    pub trait LayerAlg<E> {
        /// A branch.
        fn layer(&self, a: E) -> E;
        /// A leaf.
        fn sorts(&self) -> E;
    }

    ::facade::kernel::language! { pub Layers = LayerF; }

    /// A tree.
    #[derive(::facade::kernel::Recursive)]
    #[recursive(crate = ::facade::kernel)]
    pub enum Tree<'a> {
        /// A leaf.
        Base,
        /// A branch.
        Layer {
            /// Its child.
            below: &'a Self,
        },
    }
}
