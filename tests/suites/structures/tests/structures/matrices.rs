//! Linear algebra, against Laplace's expansion and its own identities.

use std::fmt::Debug;

use algebra_structures::hierarchy::{CommutativeRing, Field, sum};
use algebra_structures::laws::{Laws, Sample, Source};
use algebra_structures::matrix::SquareMatrix;
use algebra_structures::number::{Dual, GaussianInteger, Modular, PrimeField};
use algebra_structures::polynomial::Univariate;
use algebra_structures::{Integer, Matrix, MatrixError, Rational};
use num_traits::{One, Zero};
use structures_tests::random_matrix;

use crate::read;

/// The determinant by cofactors, in factorial time.
fn laplace<R: CommutativeRing>(a: &Matrix<R>) -> R {
    let Some(n) = a.shape().0.checked_sub(1) else {
        return R::one();
    };
    sum((0..=n).map(|k| {
        let minor = Matrix::from_fn(n, n, |i, j| a[(i + 1, j + usize::from(j >= k))].clone());
        let term = a[(0, k)].clone() * laplace(&minor);
        if k % 2 == 0 { term } else { -term }
    }))
}

fn sparse<R: Sample + Zero>(source: &mut Source, height: u64, width: u64) -> Matrix<R> {
    Matrix::from_fn(height as usize, width as usize, |_, _| {
        match source.below(3) {
            0 => R::zero(),
            _ => R::sample(source),
        }
    })
}

fn square_laws<R: CommutativeRing + Sample + std::fmt::Display>(samples: u64) {
    let square = |source: &mut Source| {
        let n = source.below(5);
        sparse::<R>(source, n, n)
    };
    Laws::new()
        .equation_over("determinant", square, |[a]| {
            (a.determinant(), Ok(laplace(&a)))
        })
        .equation_over("characteristic polynomial", square, |[a]| {
            let shifted = Matrix::identity(a.shape().0).scale(&Univariate::x());
            let shifted = shifted
                .try_sub(&a.clone().map(Univariate::constant))
                .unwrap();
            (a.characteristic_polynomial(), Ok(laplace(&shifted)))
        })
        .equation_over(
            "an inverse exists if the determinant has one",
            square,
            |[a]| {
                let product = a.inverse().and_then(|inverse| a.try_mul(&inverse));
                (
                    product.ok(),
                    laplace(&a)
                        .reciprocal()
                        .map(|_| Matrix::identity(a.shape().0)),
                )
            },
        )
        .samples(samples)
        .assert();
}

#[test]
fn square_matrices_over_domains() {
    square_laws::<Integer>(60);
    square_laws::<Rational>(30);
    square_laws::<PrimeField<3>>(200);
    square_laws::<GaussianInteger>(30);
    square_laws::<Univariate<PrimeField<5>>>(30);
}

#[test]
fn square_matrices_among_zero_divisors() {
    square_laws::<Modular<1>>(10);
    square_laws::<Modular<6>>(300);
    square_laws::<Modular<8>>(200);
    square_laws::<Dual<PrimeField<2>>>(200);
}

#[test]
fn rank_null_space_and_solving_agree() {
    fn check<F: Field + Sample + Debug>() {
        // A product through a narrow middle has a low rank.
        let matrix = |source: &mut Source| {
            let [height, middle, width] = [(); 3].map(|()| 1 + source.below(4));
            sparse::<F>(source, height, middle)
                .try_mul(&sparse(source, middle, width))
                .unwrap()
        };
        Laws::new()
            .equation_over("row rank is column rank", matrix, |[a]| {
                (a.rank(), a.transpose().rank())
            })
            .equation_over("rank and nullity", matrix, |[a]| {
                let null = a.null_space().unwrap();
                let vanishes = a.try_mul(&null).unwrap().rows().flatten().all(F::is_zero);
                (
                    (a.rank().unwrap() + null.rank().unwrap(), vanishes),
                    (a.shape().1, true),
                )
            })
            .equation_over("solving undoes a product", matrix, |[a]| {
                let x = a.transpose();
                let is_determined = a.rank() == Ok(a.shape().1);
                (
                    a.solve(&a.try_mul(&x).unwrap()),
                    is_determined.then_some(x).ok_or(MatrixError::Singular),
                )
            })
            .samples(40)
            .assert();
    }
    check::<Rational>();
    check::<PrimeField<2>>();
}

#[test]
fn cayley_and_hamiltons_theorem() {
    type M = SquareMatrix<Modular<12>, 4>;
    let laws = Laws::new().equation("a matrix is a root", |[a]: [M; 1]| {
        (
            a.characteristic_polynomial()
                .unwrap()
                .evaluate_in(&a, |&c| M::scalar(c)),
            M::zero(),
        )
    });
    laws.samples(30).assert();
}

#[test]
fn large_answers_agree_with_a_prime_field() {
    type F = PrimeField<1_000_000_007>;
    let a = random_matrix(100, 20);
    assert_eq!(a.determinant().map(F::from), a.map(F::from).determinant());
    let a = random_matrix(40, 20);
    let whole = a.characteristic_polynomial().unwrap();
    assert_eq!(
        Ok(whole.map(F::from)),
        a.map(F::from).characteristic_polynomial()
    );
}

#[test]
fn large_inverses_multiply_back() {
    let hilbert = Matrix::from_fn(14, 14, |i, j| Rational::one() / Rational::from(i + j + 1));
    assert!(
        hilbert
            .inverse()
            .unwrap()
            .rows()
            .flatten()
            .all(Rational::is_integer)
    );
    for a in [hilbert, random_matrix(24, 30).map(Rational::from)] {
        assert_eq!(
            a.try_mul(&a.inverse().unwrap()),
            Ok(Matrix::identity(a.shape().0))
        );
    }
}

#[test]
fn what_has_no_answer_is_an_error() {
    let m = read::<Matrix<Rational>>;
    let wide = m("(1 2 3|4 5 6)");
    let mismatch = |right| {
        Err(MatrixError::ShapeMismatch {
            left: (2, 3),
            right,
        })
    };
    assert_eq!(wide.try_mul(&wide), mismatch((2, 3)));
    assert_eq!(wide.try_add(&wide.transpose()), mismatch((3, 2)));
    assert_eq!(wide.solve(&m("1")), mismatch((1, 1)));
    assert_eq!(
        wide.determinant(),
        Err(MatrixError::NotSquare { shape: (2, 3) })
    );
    assert_eq!(m("(1 2|2 4)").inverse(), Err(MatrixError::Singular));
    assert_eq!(
        m("(1 2|2 4)").solve(&m("(1|3)")),
        Err(MatrixError::Inconsistent)
    );
}

#[test]
fn every_notation_reads_alike() {
    let wanted = Matrix::from([["1", "-2"], ["3/2", "4"]]).map(read::<Rational>);
    for text in [
        "[[1,-2],[3/2,4]]",
        "[ [1, −2],\n  [1.5, 4], ]",
        "(1 -2|3/2 4)",
        "[1 -2; 3/2 4]",
        "\u{feff}1,-2\r\n\"1.5\",4\r\n\r\n",
        "# a comment\n1\t-2\n15e-1\t4",
        "1;-2;\n3/2;4;",
        &wanted.to_string(),
    ] {
        assert_eq!(text.parse().as_ref(), Ok(&wanted), "{text}");
    }
}

#[test]
fn bad_text_is_placed() {
    let error = |text: &str| text.parse::<Matrix<Rational>>().unwrap_err().to_string();
    assert_eq!(
        error("[[1,2],[3]]"),
        "row 2 has length 1, but the first row has length 2 (at byte 8)"
    );
    assert_eq!(
        error("(1 2|3 x)"),
        "row 2, column 2: expected a digit, found `x` (at byte 7)"
    );
    assert_eq!(error("[[1,2]"), "this `[` has no partner (at byte 0)");
    assert_eq!(error("[]"), "the matrix has no entries (at byte 0)");
    assert!(error("1,5 2\n3 4,5").contains("ambiguous"));
    assert!(error("1,5;2\n3;4").contains("ambiguous"));
}
