//! A language of 16 signatures, beside the same operations in one signature.

use std::hint::black_box;

use algebra_core::describe::Assemble;
use algebra_core::language::ApplyRef;
use algebra_core::{CloneFunctor, Dag, Fix, language, signature};
use measure::Race;

struct Mix;

/// Declares the operations twice: split into signatures, and all in `WholeF`.
macro_rules! languages {
    ($module:ident: $($Alg:ident $Layer:ident [$($leaf:ident)*] [$($pair:ident $turn:literal)*])*) => {
        mod $module {
            use super::{Mix, language, signature};

            $(languages!(@one $Alg [$($leaf)*] [$($pair $turn)*]);)*
            language! { pub Split = $($Layer +)*; }
            languages!(@one WholeAlg [$($($leaf)*)*] [$($($pair $turn)*)*]);
        }
    };
    (@one $Alg:ident [$($leaf:ident)*] [$($pair:ident $turn:literal)*]) => {
        #[signature]
        pub trait $Alg<E> {
            $(fn $leaf(&self, n: u64) -> E;)*
            $(fn $pair(&self, a: E, b: E) -> E;)*
        }

        impl $Alg<u64> for Mix {
            $(fn $leaf(&self, n: u64) -> u64 { n })*
            $(fn $pair(&self, a: u64, b: u64) -> u64 { a.rotate_left($turn).wrapping_add(b) })*
        }
    };
}

languages! { single:
    AAlg AF [a] []
    BAlg BF [] [b 1]
    CAlg CF [] [c 2]
    DAlg DF [] [d 3]
    EAlg EF [] [e 4]
    FAlg FF [] [f 5]
    GAlg GF [] [g 6]
    HAlg HF [] [h 7]
    IAlg IF [] [i 8]
    JAlg JF [] [j 9]
    KAlg KF [] [k 10]
    LAlg LF [] [l 11]
    MAlg MF [] [m 12]
    NAlg NF [] [n 13]
    OAlg OF [] [o 14]
    PAlg PF [] [p 15]
}

languages! { triple:
    AAlg AF [a0] [a1 1 a2 2]
    BAlg BF [b0] [b1 3 b2 4]
    CAlg CF [c0] [c1 5 c2 6]
    DAlg DF [d0] [d1 7 d2 8]
    EAlg EF [e0] [e1 9 e2 10]
    FAlg FF [f0] [f1 11 f2 12]
    GAlg GF [g0] [g1 13 g2 14]
    HAlg HF [h0] [h1 15 h2 16]
    IAlg IF [i0] [i1 17 i2 18]
    JAlg JF [j0] [j1 19 j2 20]
    KAlg KF [k0] [k1 21 k2 22]
    LAlg LF [l0] [l1 23 l2 24]
    MAlg MF [m0] [m1 25 m2 26]
    NAlg NF [n0] [n1 27 n2 28]
    OAlg OF [o0] [o1 29 o2 30]
    PAlg PF [p0] [p1 31 p2 32]
}

/// A random tree in the notation of calls, which both languages read.
fn text<L: algebra_core::Language>(leaves: u64, state: &mut u64) -> String {
    *state = state
        .wrapping_mul(6_364_136_223_846_793_005)
        .wrapping_add(1);
    let random = *state >> 33;
    let choices: Vec<_> = L::operations()
        .filter(|operation| (operation.parameters().len() == 1) == (leaves == 1))
        .collect();
    let name = choices[random as usize % choices.len()].name();
    if leaves == 1 {
        return format!("{name}({random})");
    }
    let left = 1 + (random >> 8) % (leaves - 1);
    format!(
        "{name}({}, {})",
        text::<L>(left, state),
        text::<L>(leaves - left, state)
    )
}

fn race<Whole, Split>(title: &str)
where
    Whole: Assemble + CloneFunctor + ApplyRef<Mix, u64>,
    Split: Assemble + CloneFunctor + ApplyRef<Mix, u64>,
{
    for leaves in [501, 500_001] {
        let text = text::<Whole>(leaves, &mut 1);
        let flat: (Dag<Whole>, Dag<Split>) = (text.parse().unwrap(), text.parse().unwrap());
        let trees: (Fix<Whole>, Fix<Split>) = (flat.0.to_fix().unwrap(), flat.1.to_fix().unwrap());
        assert_eq!(
            [
                trees.0.interpret(&Mix),
                trees.1.interpret(&Mix),
                flat.1.interpret(&Mix)
            ],
            [flat.0.interpret(&Mix); 3]
        );
        Race::new(format!("{title}, {} nodes, Fix", flat.0.len()))
            .rival("one signature", || black_box(&trees.0).interpret(&Mix))
            .rival("16 signatures", || black_box(&trees.1).interpret(&Mix))
            .report();
        Race::new(format!("{title}, {} nodes, Dag", flat.0.len()))
            .rival("one signature", || black_box(&flat.0).interpret(&Mix))
            .rival("16 signatures", || black_box(&flat.1).interpret(&Mix))
            .report();
    }
}

fn main() {
    race::<single::WholeF, single::Split>("16 operations");
    race::<triple::WholeF, triple::Split>("48 operations");
}
