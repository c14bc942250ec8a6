//! The laws, and the meaning, of each instance.

use std::collections::{BTreeMap, HashMap};
use std::fmt::Debug;
use std::num::Wrapping;

use algebra_core::monoid::{
    All, Any, Dual, First, Last, Max, Min, Monoid, Product, Semigroup, Sum, fold_map,
};
use proptest::collection::{btree_map, btree_set, hash_map, hash_set, vec, vec_deque};
use proptest::option;
use proptest::prelude::*;

fn check_laws<M: Monoid + Clone + PartialEq + Debug>([a, b, c]: [M; 3], count: u64) {
    let join = |x: &M, y: &M| x.clone().combine(y.clone());
    assert_eq!(join(&join(&a, &b), &c), join(&a, &join(&b, &c)));
    assert_eq!(join(&M::empty(), &a), a);
    assert_eq!(join(&a, &M::empty()), a);
    assert_eq!(a.clone().times(count), fold_map(0..count, |_| a.clone()));
}

macro_rules! laws {
    ($($name:ident: $values:expr,)*) => {
        proptest! {
            #![proptest_config(crate::seeded(64))]
            $(
                #[test]
                fn $name(a in $values, b in $values, c in $values, count in 0..20u64) {
                    check_laws([a, b, c], count);
                }
            )*
        }
    };
}

fn text() -> impl Strategy<Value = String> {
    vec(prop::char::range('a', 'e'), 0..4).prop_map(String::from_iter)
}

laws! {
    sum: any::<i32>().prop_map(|n| Sum(i64::from(n))),
    product: any::<u64>().prop_map(|n| Product(Wrapping(n))),
    min: any::<i8>().prop_map(Min),
    max: (-9.0..9.0f64).prop_map(Max),
    truth: any::<(bool, bool)>().prop_map(|(a, b)| (All(a), Any(b))),
    first: option::of(0..9).prop_map(First),
    last: option::of(0..9).prop_map(Last),
    dual: text().prop_map(Dual),
    string: text(),
    vector: vec(0..9, 0..4),
    deque: vec_deque(0..9, 0..6),
    optional: option::of(text().prop_map(Max)),
    nested: (text(), [text(), text()], text().prop_map(Box::new), Just(())),
    sets: (btree_set(0..9, 0..4), hash_set(0..9, 0..4)),
    maps: (btree_map(0..4, text(), 0..4), hash_map(0..4, text(), 0..4)),
}

#[test]
fn maps_combine_a_shared_key_from_left_to_right() {
    let pairs = || [(1, "a"), (2, "b"), (1, "c")].map(|(key, text)| (key, text.to_owned()));
    let merged = [(1, "ac".to_owned()), (2, "b".to_owned())];
    assert_eq!(
        fold_map(pairs(), |pair| BTreeMap::from([pair])),
        merged.clone().into()
    );
    assert_eq!(
        fold_map(pairs(), |pair| HashMap::from([pair])),
        merged.into()
    );
}

#[test]
fn an_extreme_keeps_a_nan_wherever_it_comes() {
    for values in [
        [f64::NAN, 1.0, 2.0],
        [1.0, f64::NAN, 2.0],
        [1.0, 2.0, f64::NAN],
    ] {
        let (Min(least), Max(greatest)) = fold_map(values, |x| (Min(x), Max(x)));
        assert!(least.is_nan() && greatest.is_nan());
    }
}

#[test]
fn repetition_is_logarithmic_and_does_not_overshoot() {
    assert_eq!(Sum(1u64).times(u64::MAX), Sum(u64::MAX));
    assert_eq!(Product(2u64).times(63), Product(1 << 63));
    assert_eq!(Vec::<u8>::new().times(u64::MAX).combine(vec![1]), [1]);
}
