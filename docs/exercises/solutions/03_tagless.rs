//! A tagless interpreter for dice: find the least and the greatest result of a roll.

trait DiceSym {
    fn lit(n: i64) -> Self;
    /// Any number from 1 to `sides`.
    fn die(sides: i64) -> Self;
    fn sub(a: Self, b: Self) -> Self;
}

/// The least result and the greatest.
#[derive(Debug, PartialEq)]
struct Bounds(i64, i64);

// Your code starts here.
impl DiceSym for Bounds {
    fn lit(n: i64) -> Self {
        Self(n, n)
    }

    fn die(sides: i64) -> Self {
        Self(1, sides)
    }

    fn sub(a: Self, b: Self) -> Self {
        Self(a.0 - b.1, a.1 - b.0)
    }
}
// Your code ends here.

#[test]
fn the_bounds_are_tight() {
    fn damage<E: DiceSym>() -> E {
        E::sub(E::die(20), E::sub(E::die(6), E::lit(2)))
    }
    assert_eq!(damage::<Bounds>(), Bounds(-3, 21));
    assert_eq!(Bounds::sub(Bounds::die(6), Bounds::die(6)), Bounds(-5, 5));
}
