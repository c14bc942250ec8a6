//! Addition and subtraction, a whole stretch of like columns at a time.

use core::cmp::Ordering;

use super::{Digit, RunTree};
use crate::natural::count::Length;

/// Columns in which each number keeps to one digit. Past its end, a number's digit is 0.
struct Stretch {
    digits: [i8; 2],
    length: Length,
}

/// Cuts two numbers wherever a run of either ends, from the lowest digit up.
fn align(a: &RunTree, b: &RunTree) -> Vec<Stretch> {
    let mut stretches = Vec::with_capacity(a.runs.len() + b.runs.len());
    let [mut a, mut b] = [a, b].map(|n| {
        n.runs
            .iter()
            .rev()
            .map(|(digit, count)| (*digit as i8, Length::from(count.clone())))
    });
    let mut heads = (a.next(), b.next());
    loop {
        let (digits, length);
        (digits, length, heads) = match heads {
            (None, None) => return stretches,
            (Some((x, m)), None) => ([x, 0], m, (a.next(), None)),
            (None, Some((y, n))) => ([0, y], n, (None, b.next())),
            (Some((x, m)), Some((y, n))) => match m.distance(&n) {
                (Ordering::Equal, _) => ([x, y], m, (a.next(), b.next())),
                (Ordering::Less, rest) => ([x, y], m, (a.next(), Some((y, rest)))),
                (Ordering::Greater, rest) => ([x, y], n, (Some((x, rest)), b.next())),
            },
        };
        stretches.push(Stretch { digits, length });
    }
}

/// The highest column that differs decides.
fn order(stretches: &[Stretch]) -> Ordering {
    let mut orders = stretches
        .iter()
        .rev()
        .map(|Stretch { digits: [x, y], .. }| x.cmp(y));
    orders
        .find(|order| order.is_ne())
        .unwrap_or(Ordering::Equal)
}

/// The runs of a result, the lowest first.
#[derive(Default)]
pub(super) struct Digits(Vec<(Digit, Length)>);

impl Digits {
    pub fn push(&mut self, digit: Digit, length: Length) {
        let length = self.pop(digit).plus(length);
        if !length.is_zero() {
            self.0.push((digit, length));
        }
    }

    fn pop(&mut self, digit: Digit) -> Length {
        self.0
            .pop_if(|(highest, _)| *highest == digit)
            .map(|(_, length)| length)
            .unwrap_or_default()
    }

    /// Writes the digits of `Σ worth(column) · 2ᵖˡᵃᶜᵉ`, and gives the carry out of the last column.
    ///
    /// Within a stretch the carry stops changing after a few columns, and the rest are one run.
    fn carry_through(&mut self, stretches: Vec<Stretch>, worth: impl Fn([i8; 2]) -> i8) -> i8 {
        let mut carry = 0;
        for Stretch { digits, mut length } in stretches {
            while !length.is_zero() {
                let total = worth(digits) + carry;
                let digit = if total % 2 == 0 { Digit::I } else { Digit::O };
                let next = (total - digit as i8) / 2;
                if next == carry {
                    self.push(digit, length);
                    break;
                }
                self.push(digit, 1.into());
                (carry, length) = (next, length.less_one());
            }
        }
        carry
    }

    pub fn finish(self) -> RunTree {
        let runs = self
            .0
            .into_iter()
            .rev()
            .map(|(digit, length)| (digit, length.settle()));
        RunTree {
            runs: runs.collect(),
        }
    }
}

impl RunTree {
    pub(in crate::natural) fn plus(&self, other: &Self) -> Self {
        let mut sum = Digits::default();
        match sum.carry_through(align(self, other), |[x, y]| x + y) {
            0 => {}
            1 => sum.push(Digit::O, 1.into()),
            _ => sum.push(Digit::I, 1.into()),
        }
        sum.finish()
    }

    /// How `self` compares with `other`, and how far apart they are.
    pub(in crate::natural) fn distance(&self, other: &Self) -> (Ordering, Self) {
        let (stretches, mut apart) = (align(self, other), Digits::default());
        let order = order(&stretches);
        if apart.carry_through(stretches, |[x, y]| (x - y) * order as i8) < 0 {
            // The digits stand on −1. Now `O (−1) = −1` and `I (−1) = 0`, so they cancel up to an `I`.
            apart.pop(Digit::O);
            let rest = apart.pop(Digit::I).less_one();
            apart.push(Digit::I, rest);
        }
        (order, apart.finish())
    }
}
