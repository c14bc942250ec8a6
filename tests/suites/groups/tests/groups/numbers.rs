//! The four signatures, and arithmetic on trees against `num-bigint`.

use algebra_core::{Fix, language, scheme::cata};
use algebra_structures::laws::{self, Sample};
use algebra_structures::natural::*;
use interpreters::{DivF, Eval, ExpF, MulF, PowF, SubF, VarF};
use num_bigint::BigUint;
use num_integer::Integer as _;
use num_traits::{CheckedSub, ToPrimitive};
use proptest::prelude::*;

use crate::{read, refused, seeded};

#[test]
fn the_worked_examples() {
    assert_eq!(
        (Tree::from(20) + Tree::from(15)).to_string(),
        "C T (C T (C (C T (C T T)) T))"
    );
    assert_eq!((Tree::from(42) * Tree::from(10)).to_u64(), Some(420));
    assert_eq!(
        (Tree::from(1234567890) * Tree::from(9876543210)).to_u64(),
        Some(12193263111263526900)
    );
    assert_eq!(
        Tree::from(888).to_string(),
        "C (C T (C T T)) (C T (C T (C T (C (C T T) (C T T)))))"
    );
    assert_eq!(RunTree::from(12).to_string(), "W M (V M (W M M))");

    let mut power = Tree::from(0);
    for expected in [0, 1, 2, 4, 16, 65536] {
        assert_eq!(power.to_u64(), Some(expected));
        power = power.exp2().unwrap();
    }
    assert_eq!(
        power.to_integer(),
        Ok(algebra_structures::Integer::from(1) << 65536)
    );
}

#[test]
fn terms_mean_what_their_signatures_say() {
    for n in 0..300u64 {
        let unary = unfold::<UnaryF>(&n.into()).unwrap();
        let binary: Fix<BinaryF> = convert(&unary).unwrap();
        let tree: Fix<TreeF> = convert(&binary).unwrap();
        let runs: Fix<RunF> = convert(&tree).unwrap();
        let values: [u64; 4] = [
            unary.nodes().count() as u64 - 1,
            binary.cata(|layer| match layer {
                BinaryF::B => 0,
                BinaryF::O(x) => 2 * x + 1,
                BinaryF::I(x) => 2 * x + 2,
            }),
            tree.cata(|layer: TreeF<u64>| match layer {
                TreeF::T => 0,
                TreeF::C(x, y) => (2 * y + 1) << x,
            }),
            cata(RunTree::from(n), |layer: RunF<u64>| match layer {
                RunF::M => 0,
                RunF::V(x, y) => ((y + 1) << (x + 1)) - 1,
                RunF::W(x, y) => ((y + 2) << (x + 1)) - 2,
            }),
        ];
        assert_eq!((values, fold(&runs)), ([n; 4], Ok(n.into())));
        for text in [
            spell(&unary),
            spell(&binary),
            spell(&tree),
            spell(&runs),
            tree.to_string(),
        ] {
            assert_eq!(read::<Tree>(&text), n.into(), "{text}");
        }
    }
    assert_eq!(read::<RunTree>("V M (V M M)"), 3.into());
}

#[test]
fn bad_numbers_are_named() {
    refused::<Tree>(&[
        ("1 - 2", "negative", 2),
        ("1.5", "fractional", 0),
        ("7/2", "remainder", 1),
        ("1/0", "by zero", 1),
        ("2x", "`x`", 1),
        ("9^9^9^9", "limit", 3),
        ("C T", "further subterm", 3),
        ("C T T T", "the end", 6),
        ("C (C T) T", "found `)`", 6),
        ("C T (C T T", "`)`", 10),
        ("C T M", "found `M`", 4),
        ("{{}, a}", "found `a`", 5),
        ("()()", "one pair", 2),
    ]);
}

fn tree<N: Natural>(n: &BigUint) -> N {
    N::from_integer(&read(&n.to_string())).unwrap()
}

fn agree<N: Natural>(a: &BigUint, b: &BigUint) {
    let [x, y]: [N; 2] = [a, b].map(tree);
    assert_eq!(x.to_integer().unwrap().to_string(), a.to_string());
    assert_eq!((x.cmp(&y), x.cmp(&x)), (a.cmp(b), a.cmp(a)));
    assert_eq!(x.bits(), a.bits().into());
    assert_eq!(x.successor(), Ok(tree(&(a + 1u8))));
    assert_eq!(
        x.predecessor().ok(),
        a.checked_sub(&1u8.into()).as_ref().map(tree)
    );
    assert_eq!(x.try_add(&y), Ok(tree(&(a + b))));
    assert_eq!(x.try_sub(&y).ok(), a.checked_sub(b).as_ref().map(tree));
    assert_eq!(x.try_mul(&y), Ok(tree(&(a * b))));
    assert_eq!(x.gcd(&y), Ok(tree(&a.gcd(b))));
    assert_eq!(
        x.div_rem(&y).ok(),
        (b.bits() > 0).then(|| (tree(&(a / b)), tree(&(a % b))))
    );
    assert_eq!(y.try_pow(&2.into()), Ok(tree(&b.pow(2))));
}

fn dense(bytes: usize) -> impl Strategy<Value = BigUint> {
    prop::collection::vec(any::<u8>(), bytes).prop_map(|bytes| BigUint::from_bytes_le(&bytes))
}

/// Numbers of this many bits with few runs, which are multiplied on the trees.
fn striped(bits: u32, runs: usize) -> impl Strategy<Value = BigUint> {
    let ones = |count: u32| (BigUint::from(1u8) << count) - 1u8;
    prop::collection::vec(0..bits, 0..runs)
        .prop_map(move |ends| ends.into_iter().fold(ones(bits), |n, end| n ^ ones(end)))
}

fn generic_checks<N: Natural + Sample>() {
    laws::semiring::<N>()
        .samples(40)
        .equation("text", |[n]: [N; 1]| (read(&n.to_string()), n))
        .assert();
    for (a, b) in itertools::iproduct!(0..20u8, 0..20u8) {
        agree::<N>(&a.into(), &b.into());
        let power = N::from(a.into()).try_pow(&u64::from(b % 6).into());
        assert_eq!(power, Ok(u64::from(a).pow(u32::from(b % 6)).into()));
    }
}

language! { Unsigned = ExpF + MulF + SubF + DivF + PowF + VarF; }

macro_rules! carriers {
    ($($name:ident $N:ident,)+) => {$(
        #[test]
        fn $name() {
            generic_checks::<$N>();
            let term: Fix<Unsigned> = read("(x^(1 + 2) * 4 - 2) / 2");
            let eval = Eval::<$N>::new().with("x", 3.into());
            assert_eq!(term.interpret(&eval), $N::from(53));
            assert!(read::<Fix<Unsigned>>("x - 4").interpret(&eval.checked()).is_err());
        }
    )+};
}

carriers!(trees Tree, run_trees RunTree, sets HereditarySet, parentheses Parentheses,);

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn ten_thousand_bits(a in prop_oneof![dense(1250), striped(10_000, 20)], b in prop_oneof![dense(1250), striped(10_000, 20)]) {
        agree::<RunTree>(&a, &b);
        agree::<Tree>(&a, &b);
    }

    #[test]
    fn ten_thousand_bits_by_sixteen(a in dense(1250), b in dense(2)) {
        prop_assert_eq!(tree::<Tree>(&a) * tree::<Tree>(&b), tree(&(&a * &b)));
        prop_assert_eq!(tree::<RunTree>(&a) * tree::<RunTree>(&b), tree(&(a * b)));
    }
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn around_a_word(a in striped(66, 6), b in prop_oneof![striped(64, 4), dense(3)]) {
        agree::<Tree>(&a, &b);
        agree::<RunTree>(&a, &b);
    }

    #[test]
    fn no_text_panics(text in "[CT(), {}∅]{0,10}") {
        if let Err(error) = text.parse::<Tree>() {
            prop_assert!(text.is_char_boundary(error.offset()));
        }
    }
}

#[test]
fn long_terms_fit_a_small_stack() {
    let work = || {
        let n: Tree = read("3^6400");
        assert_eq!(read::<Tree>(&n.to_string()), n);
        assert_eq!(
            Tree::from_term(&n.to_term::<BinaryF>().unwrap()),
            Ok(n.clone())
        );
        assert_eq!(
            Tree::from_term(&n.to_term::<RunF>().unwrap()),
            Ok(n.clone())
        );
        assert_eq!(&n * &n - &n, &n * n.predecessor().unwrap());
    };
    std::thread::Builder::new()
        .stack_size(256 << 10)
        .spawn(work)
        .unwrap()
        .join()
        .unwrap();
}
