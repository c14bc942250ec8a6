//! Free groups, monoids and abelian groups.

use std::cell::Cell;

use algebra_core::{Build, Fix};
use algebra_structures::Integer;
use algebra_structures::free::*;
use algebra_structures::hierarchy::Group;
use algebra_structures::laws::{self, Laws};
use algebra_structures::permutation::Permutation;
use proptest::prelude::*;

use crate::{read, refused, seeded};

type Word = FreeGroup<bool>;

#[test]
fn the_worked_examples() {
    assert_eq!(read::<FreeGroup<char>>("ā b c b b b̄ b̄ a"), read("ā b c a"));
    assert_eq!(
        read::<FreeGroup<char>>("ā b c b b b̄ b̄ a").to_string(),
        "a^-1 b c a"
    );
    assert!(read::<FreeGroup<String>>("a b̄ b ā").is_identity());
}

#[test]
fn every_notation_is_read() {
    for (text, reduced) in [
        (
            "a^-1 a⁻¹ ā a\u{304} a\u{305} a¯ a^(-1) a^{−1} a**-1",
            "a^-9",
        ),
        ("ā^2 a¹⁰", "a^8"),
        ("aba⁻¹b⁻¹[b,a]", "1"),
        ("(a*b)^2 · 1 * (ab)^-3", "b^-1 a^-1"),
        (
            "(a b a^-1)^100000000000000000000",
            "a b^100000000000000000000 a^-1",
        ),
        ("[[a, b], c]^0 x1x_2α₂ᾱ₂x_i", "x1 x_2 x_i"),
        ("é e\u{301} ǖ", "é^2 ü^-1"),
        ("", "1"),
    ] {
        assert_eq!(
            FreeGroup::<String>::parse(text, Spelling::Letters)
                .unwrap()
                .to_string(),
            reduced
        );
    }
    assert_eq!(
        read::<FreeGroup<String>>("up left left^-1 up").to_string(),
        "up^2"
    );
}

#[test]
fn bad_words_are_named() {
    refused::<FreeGroup<String>>(&[
        ("a^", "expected a digit", 2),
        ("a^b", "found `b`", 2),
        ("a^1.5", "found `.`", 3),
        ("a⁻", "raised digit", 4),
        ("a^2^3", "ambiguous", 3),
        ("a (b", "no `)`", 2),
        ("a)", "found `)`", 1),
        ("a *", "found nothing", 3),
        ("a + b", "found `+`", 2),
        ("2 a", "found `2`", 0),
        ("[a]", "two parts", 0),
        ("[a,b,c]", "found `,`", 4),
        ("x āb", "macron inside", 2),
        ("c (a b)^99999999999", "limit of 33554432", 2),
    ]);
    refused::<FreeGroup<char>>(&[("a x1", "`x1`", 2)]);
}

#[test]
fn brackets_nest_to_any_depth() {
    let text = "(a b ".repeat(50_000) + &")".repeat(50_000);
    assert_eq!(read::<FreeGroup<char>>(&text), read("(a b)^50000"));
}

#[test]
fn reduction_compares_each_letter_once_at_most() {
    #[derive(Clone, Copy)]
    struct Counted<'a>(u32, &'a Cell<u32>);
    impl PartialEq for Counted<'_> {
        fn eq(&self, other: &Self) -> bool {
            self.1.set(self.1.get() + 1);
            self.0 == other.0
        }
    }
    let comparisons = Cell::new(0);
    let out = (0..500_000).map(|i| (Counted(i % 3, &comparisons), 1));
    let back = out.clone().rev().map(|(g, _)| (g, -1));
    assert!(FreeGroup::from_iter(out.chain(back)).is_identity());
    assert!(comparisons.get() < 1_000_000);
}

#[test]
fn the_structures_hold() {
    laws::group::<Word>().assert();
    laws::abelian_group::<FreeAbelianGroup<bool>>().assert();
    laws::monoid::<FreeMonoid<u8>>().assert();
    assert!(laws::abelian_group::<Word>().check().is_err());
}

fn pick<T: Clone>([no, yes]: [&T; 2]) -> impl Fn(&bool) -> T {
    move |&g| if g { yes } else { no }.clone()
}

macro_rules! monads {
    ($($name:ident $Free:ident,)+) => {$(
        #[test]
        fn $name() {
            type W = $Free<bool>;
            Laws::new()
                .equation("pure on the left", |[a, b]: [W; 2]| (W::pure(true).bind(pick([&a, &b])), b))
                .equation("pure on the right", |[w]: [W; 1]| (w.bind(|&g| W::pure(g)), w))
                .equation("bind associates", |[w, a, b, c]: [W; 4]| {
                    let (f, g) = (pick([&a, &b]), pick([&c, &a]));
                    (w.bind(&f).bind(&g), w.bind(|x| f(x).bind(&g)))
                })
                .equation("map is bind", |[w]: [W; 1]| (w.map(|_| 0), w.bind(|_| $Free::pure(0))))
                .equation("apply is bind", |[f, w]: [W; 2]| {
                    (f.apply(&w, |a, b| a & b), f.bind(|a| w.bind(|b| W::pure(a & b))))
                })
                .samples(64)
                .assert();
        }
    )+};
}

monads!(groups_are_a_monad FreeGroup, abelian_groups_are_a_monad FreeAbelianGroup, monoids_are_a_monad FreeMonoid,);

#[test]
fn folds_are_homomorphisms() {
    let images: [Permutation; 2] = [read("(1 2 3 4 5)"), read("(1 2)")];
    let image = pick(images.each_ref());
    Laws::new()
        .equation("products", |[a, b]: [Word; 2]| {
            (
                (&a * &b).homomorphism(&image),
                a.homomorphism(&image) * b.homomorphism(&image),
            )
        })
        .equation("abelianization", |[a, b]: [Word; 2]| {
            (
                FreeAbelianGroup::from(&a.conjugate(&b)),
                FreeAbelianGroup::from(&a),
            )
        })
        .equation("through a term", |[w]: [Word; 1]| {
            let term: Fix<GroupF<bool>> = w.interpret(&Build);
            (term.interpret(&Homomorphism(|&g: &bool| Word::pure(g))), w)
        })
        .property("cyclic reduction", |[a, b]: [Word; 2]| {
            let word = a.conjugate(&b);
            let (core, by) = word.cyclic_reduction();
            core.conjugate(&by) == word
                && core.length() <= a.length()
                && (&core * &core).length() == core.length() * Integer::from(2)
        })
        .assert();
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn words_agree_with_cancelling_one_pair_at_a_time(mut letters in prop::collection::vec((prop::char::range('a', 'c'), prop::sample::select(&[1, -1][..])), 0..30), n in -4i64..5) {
        let word: FreeGroup<char> = letters.iter().copied().collect();
        while let Some(at) = letters.windows(2).position(|pair| pair[0] == (pair[1].0, -pair[1].1)) {
            letters.drain(at..at + 2);
        }
        prop_assert_eq!(word.length(), letters.len().into());
        prop_assert_eq!(&word, &letters.into_iter().collect());
        prop_assert_eq!(&word, &read(&word.to_string()));
        let factor = if n < 0 { word.inverse() } else { word.clone() };
        prop_assert_eq!(word.power(n), (0..n.abs()).map(|_| factor.clone()).product());
    }

    #[test]
    fn no_text_panics(text in "[ab1 ()\\[\\],^*{}_ā\u{304}²⁻-]{0,12}") {
        if let Err(error) = text.parse::<FreeGroup<String>>() {
            prop_assert!(text.is_char_boundary(error.offset()));
        }
    }
}
