//! Powers by J. C. P. Miller's recurrence, in one step for each pair of a term of the base and a
//! term of the result.
//!
//! On the grid the base is `X^e (a₀ + Σ aᵢ X^dᵢ)`. If `g` is the `n`th power of the bracket `f`,
//! then `f g' = n f' g`, which gives `k a₀ g[k] = Σ (n dᵢ − j) aᵢ g[j]` over `j + dᵢ = k`.

use std::collections::BTreeMap;

use num_traits::Zero;

use super::grid::Grid;
use super::integral::{integral, over};
use super::{Term, Terms, degrees};
use crate::polynomial::{Order, PolynomialError};
use crate::{Integer, Rational};

/// The `n`th power, for `n > 0`; `None` if the monomials of the result do not fit on a grid.
pub(crate) fn rational_power(
    base: &[Term<Rational>],
    n: u32,
    order: Order,
) -> Result<Option<Terms<Rational>>, PolynomialError> {
    let degrees: Option<Vec<u32>> = degrees(base).iter().map(|d| d.checked_mul(n)).collect();
    let Some(grid) = Grid::new(&degrees.ok_or(PolynomialError::ExponentOverflow)?, order) else {
        return Ok(None);
    };
    let (base, denominator) = integral(base);
    let mut base: Vec<(u64, Integer)> =
        base.into_iter().map(|(m, c)| (grid.index(&m), c)).collect();
    base.sort_unstable_by_key(|term| term.0);
    let [(lowest, first), rest @ ..] = &base[..] else {
        return Ok(Some(Vec::new()));
    };
    let last = u64::from(n) * rest.last().map_or(0, |term| term.0 - lowest);

    let mut cells = Vec::new();
    let mut pending = BTreeMap::from([(0, first.pow(n))]);
    while let Some((j, total)) = pending.pop_first() {
        if total.is_zero() {
            continue;
        }
        let value = if j == 0 {
            total
        } else {
            total / (first * Integer::from(j))
        };
        for (index, a) in rest.iter().take_while(|term| term.0 - lowest <= last - j) {
            let d = index - lowest;
            let weight = Integer::from(i128::from(n) * i128::from(d) - i128::from(j));
            *pending.entry(j + d).or_default() += weight * a * &value;
        }
        cells.push((u64::from(n) * lowest + j, value));
    }
    Ok(Some(grid.terms(cells, over(denominator.pow(n)))))
}
