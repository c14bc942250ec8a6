//! Numbers that no big integer holds.

use algebra_structures::natural::*;
use proptest::prelude::*;

use crate::{read, refused, seeded};

fn a_hundred_twos<N: Natural>() {
    let memory = allocation_counter::measure(|| {
        let tower = N::tower(100).unwrap();
        let (next, twice) = (tower.successor().unwrap(), tower.double().unwrap());
        assert!(N::tower(99).unwrap() < tower && tower < next && next < twice);
    });
    assert!(memory.bytes_max < 100 * 1000, "{memory:?}");

    let tower = N::tower(100).unwrap();
    assert_eq!(tower.double(), tower.try_mul(&2.into()));
    assert_eq!(
        tower.successor().unwrap().predecessor().as_ref(),
        Ok(&tower)
    );
    assert_eq!(
        read::<N>(&tower.successor().unwrap().to_string()),
        tower.successor().unwrap()
    );
    assert_eq!(tower.to_integer(), Err(NaturalError::TooManyBits));
    assert_eq!(
        tower.to_term::<TreeF>().unwrap().nodes().count(),
        2 * 101 + 1
    );
    assert_eq!(tower.to_term::<UnaryF>(), Err(NaturalError::TooLarge));
    assert_eq!(tower.to_term::<BinaryF>(), Err(NaturalError::TooLarge));
}

#[test]
fn a_tower_takes_under_a_kilobyte_a_level() {
    a_hundred_twos::<RunTree>();
    a_hundred_twos::<Tree>();
    a_hundred_twos::<HereditarySet>();
}

#[test]
fn only_runs_hold_the_number_before_a_tower() {
    assert_eq!(
        Tree::tower(100).unwrap().predecessor(),
        Err(NaturalError::TooLarge)
    );
    let tower = RunTree::tower(100).unwrap();
    assert_eq!(
        tower.predecessor().unwrap().bits(),
        RunTree::tower(99).unwrap()
    );
}

#[test]
fn the_tallest_tower_fits_the_stack_and_a_taller_is_refused() {
    let tower = RunTree::tower(MAX_HEIGHT).unwrap();
    assert_eq!(tower.double().unwrap() - &tower, tower);
    assert_eq!(RunTree::tower(u32::MAX), Err(NaturalError::TooTall));
    let deep = "C (".repeat(20_000) + "T" + &") T".repeat(20_000);
    refused::<Tree>(&[
        (&deep, "500 levels", 0),
        (&("{".repeat(20_000) + &"}".repeat(20_000)), "500 levels", 0),
    ]);
}

/// Each level asks several questions of the next, so this ends only if their answers are shared.
#[test]
fn differences_of_towers_multiply() {
    let [a, b, c] = [40, 39, 38].map(|height| RunTree::tower(height).unwrap());
    let (x, y) = (&a - &b, &b - &c);
    assert_eq!(&x * &y + &a * &c + &b * &b, &a * &b + &b * &c);
}

#[test]
fn sharing_cannot_hide_a_huge_tree() {
    let doubled = (0..100).try_fold(Tree::tower(6).unwrap(), |n, _| {
        Tree::from_list([n.clone(), n])
    });
    assert_eq!(doubled, Err(NaturalError::TooLarge));
}

/// Exponents on both sides of 2⁶², 2⁶⁴ and 2¹²⁸, where a count changes its form, and towers.
fn exponent() -> impl Strategy<Value = RunTree> {
    let near = prop::sample::select(
        &[
            "3",
            "2^62",
            "2^63",
            "2^64",
            "2^64 + 2^62",
            "2^65",
            "2^128",
            "2^2^64",
        ][..],
    );
    let base = prop_oneof![3 => near.prop_map(read), 1 => (6u32..30).prop_map(|height| RunTree::tower(height).unwrap())];
    (base, 0u64..6)
        .prop_map(|(base, step): (RunTree, _)| base + RunTree::from(step) - RunTree::from(3))
}

/// Sums and differences of powers of two.
fn giant() -> impl Strategy<Value = RunTree> {
    prop::collection::vec((exponent(), any::<bool>()), 0..4).prop_map(|terms| {
        terms
            .into_iter()
            .fold(RunTree::from(0), |sum, (exponent, subtract)| {
                let power = exponent.exp2().unwrap();
                sum.try_sub(&power)
                    .ok()
                    .filter(|_| subtract)
                    .unwrap_or_else(|| sum + power)
            })
    })
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn giants_are_a_semiring(a in giant(), b in giant(), c in giant()) {
        prop_assert_eq!((&a + &b) + &c, &a + (&b + &c));
        prop_assert_eq!(&(&a + &b - &b), &a);
        prop_assert_eq!(&a * (&b + &c), &a * &b + &c * &a);
        prop_assert_eq!((&a + &c).cmp(&(&b + &c)), a.cmp(&b));
        if let (Ok(x), Ok(y)) = (a.convert::<Tree>(), b.convert::<Tree>()) {
            prop_assert_eq!(x.cmp(&y), a.cmp(&b));
            prop_assert_eq!((&x + &y).convert(), Ok(&a + &b));
            prop_assert_eq!((x * y).convert(), Ok(a * b));
        }
    }

    #[test]
    fn exponents_add(x in exponent(), y in exponent(), a in giant()) {
        let (power, product) = (x.exp2()?, (&x + &y).exp2()?);
        prop_assert_eq!(&(&power * y.exp2()?), &product);
        prop_assert_eq!(product.bits(), (&x + &y).successor()?);
        prop_assert_eq!(power.try_pow(&y)?, (&x * &y).exp2()?);
        prop_assert_eq!((&a * &power + &x).div_rem(&power)?, (a, x));
    }
}
