//! This interpreter averages readings, and breaks a law. Read the counterexample, and mend it.

use algebra_structures::Rational;
use algebra_structures::laws::{Laws, Source};

trait MeanAlg<E> {
    fn reading(&self, n: i64) -> E;
    fn merge(&self, a: E, b: E) -> E;
}

struct Average;

// Your code starts here.
#[derive(Clone, Debug, PartialEq)]
struct Mean(Rational);

impl Mean {
    fn value(self) -> Rational {
        self.0
    }
}

impl MeanAlg<Mean> for Average {
    fn reading(&self, n: i64) -> Mean {
        Mean(n.into())
    }

    fn merge(&self, a: Mean, b: Mean) -> Mean {
        Mean((a.0 + b.0) / Rational::from(2))
    }
}
// Your code ends here.

#[test]
fn the_grouping_of_readings_does_not_matter() {
    let f = Average;
    let mean =
        |source: &mut Source| source.tree(|s| f.reading(s.signed(9)), |_, a, b| f.merge(a, b));
    let laws = Laws::new().equation_over("merging is associative", mean, |[a, b, c]| {
        let left = f.merge(f.merge(a.clone(), b.clone()), c.clone());
        (left.value(), f.merge(a, f.merge(b, c)).value())
    });
    laws.assert();

    let three = f.merge(f.reading(1), f.merge(f.reading(2), f.reading(4)));
    assert_eq!(three.value().to_string(), "7/3");
}
