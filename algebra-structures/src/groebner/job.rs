//! Chooses the kernel for a field, and the route to the wanted order.

use core::ops::Add;

use super::engine::{Engine, Ranking};
use super::kernel::{AnyField, FractionFree, Kernel, LargePrime, SmallPrime};
use super::report::{GroebnerError, Watch};
use crate::Rational;
use crate::hierarchy::{Field, repeat};
use crate::polynomial::sparse::Terms;
use crate::polynomial::{Monomial, Order};
use crate::specialize::{restore, view};

type Outcome<C> = Result<Vec<Terms<C>>, GroebnerError>;

pub(super) enum Task {
    Basis,
    Eliminate(Vec<u32>),
    /// Reduces the last polynomial by the others, which are a basis.
    NormalForm,
}

/// The terms of an operand may come in any order. Those of a result fall in `order`.
pub(super) struct Job<'a> {
    pub task: Task,
    pub variables: u32,
    pub order: Order,
    pub watch: Watch<'a>,
}

pub(super) fn convert<A, B>(polynomials: Vec<Terms<A>>, f: impl Fn(A) -> B) -> Vec<Terms<B>> {
    polynomials
        .into_iter()
        .map(|terms| terms.into_iter().map(|(m, c)| (m, f(c))).collect())
        .collect()
}

impl Job<'_> {
    pub fn run<F: Field>(self, operands: Vec<Terms<F>>) -> Outcome<F> {
        if let Some(operands) = view::<_, Vec<Terms<Rational>>>(&operands) {
            return self.run_on(FractionFree::default(), operands).map(restore);
        }
        let Some((p, _)) = F::one().prime_residue() else {
            return self.run_on(AnyField::default(), &operands);
        };
        let results = self.run_modulo(
            p,
            convert(operands, |c| c.prime_residue().map_or(0, |r| r.1)),
        )?;
        Ok(convert(results, |n| {
            repeat(F::one(), n, Add::add).unwrap_or_else(F::zero)
        }))
    }

    pub fn run_modulo(self, p: u64, mut operands: Vec<Terms<u64>>) -> Outcome<u64> {
        operands
            .iter_mut()
            .for_each(|f| f.retain(|term| term.1 != 0));
        if p < 1 << 31 {
            self.run_on(SmallPrime::new(p), &operands)
        } else {
            self.run_on(LargePrime::new(p), &operands)
        }
    }

    fn run_on<K: Kernel>(
        mut self,
        mut kernel: K,
        operands: &[Terms<K::Value>],
    ) -> Outcome<K::Value> {
        let mut polynomials = Vec::new();
        // The factor by which the last operand was multiplied.
        let mut scale = kernel.one();
        for f in operands {
            let coefficients;
            (coefficients, scale) =
                kernel.import(&f.iter().map(|term| term.1.clone()).collect::<Vec<_>>());
            polynomials.push(
                f.iter()
                    .map(|term| term.0.clone())
                    .zip(coefficients)
                    .collect(),
            );
        }
        let export = |kernel: &K, f: &Terms<K::Entry>, unit: &K::Entry| {
            f.iter()
                .map(|(m, c)| (m.clone(), kernel.export(c, unit)))
                .collect()
        };
        let wanted = Ranking::new(0..self.variables, self.order);
        let basis = match core::mem::replace(&mut self.task, Task::Basis) {
            Task::Basis => self.basis(&mut kernel, &polynomials, &wanted)?,
            Task::Eliminate(unwanted) => {
                let (first, kept): (Vec<_>, Vec<_>) =
                    (0..self.variables).partition(|v| unwanted.contains(v));
                let blocks = Ranking::new(first, Order::DegRevLex).then(kept, Order::DegRevLex);
                let mut basis = self.basis(&mut kernel, &polynomials, &blocks)?;
                basis.retain(|f| unwanted.iter().all(|&v| f[0].0.exponent(v) == 0));
                self.basis(&mut kernel, &basis, &wanted)?
            }
            Task::NormalForm => {
                let f = polynomials.pop().unwrap_or_default();
                let (rest, scale) = Engine::run(&mut kernel, &wanted, &mut self.watch, |engine| {
                    engine.adopt(&polynomials)?;
                    engine.normal_form(&f, scale.clone())
                })?;
                return Ok(vec![export(&kernel, &rest, &scale)]);
            }
        };
        Ok(basis.iter().map(|f| export(&kernel, f, &f[0].1)).collect())
    }

    /// In an order that is not graded, intermediate degrees and coefficients run wild. So the basis
    /// is found in the cheapest order, and converted.
    fn basis<K: Kernel>(
        &mut self,
        kernel: &mut K,
        generators: &[Terms<K::Entry>],
        wanted: &Ranking,
    ) -> Outcome<K::Entry> {
        let watch = &mut self.watch;
        if wanted.is_graded() || has_coprime_leads(generators, wanted) {
            return Engine::run(kernel, wanted, watch, |engine| engine.complete(generators));
        }
        let cheapest = Ranking::new(0..self.variables, Order::DegRevLex);
        let (graded, converted) = Engine::run(kernel, &cheapest, watch, |engine| {
            Ok((engine.complete(generators)?, engine.change_order(wanted)?))
        })?;
        let basis = match converted {
            Some(basis) => basis,
            None if graded.iter().all(|f| wanted.lead(f) == Some(&f[0].0)) => graded,
            None => {
                // Homogeneous polynomials are completed degree by degree, in any order.
                let extra = self.variables;
                let homogeneous: Vec<_> = graded
                    .into_iter()
                    .map(|f| homogenize(f, extra))
                    .collect::<Result<_, _>>()?;
                let extended = wanted.clone().then([extra], Order::Lex);
                let mut basis = Engine::run(kernel, &extended, watch, |engine| {
                    engine.complete(&homogeneous)
                })?;
                for (monomial, _) in basis.iter_mut().flatten() {
                    *monomial =
                        Monomial::new(monomial.factors().iter().copied().filter(|f| f.0 != extra));
                }
                basis
            }
        };
        Engine::run(kernel, wanted, watch, |engine| {
            engine.adopt(&basis)?;
            engine.reduced_basis()
        })
    }
}

/// Whether the generators are a basis already, by Buchberger's first criterion.
fn has_coprime_leads<C>(generators: &[Terms<C>], ranking: &Ranking) -> bool {
    let leads = generators.iter().filter_map(|f| ranking.lead(f));
    itertools::Itertools::all_unique(&mut leads.flat_map(Monomial::factors).map(|factor| factor.0))
}

/// Fills each term up to the degree of the first with a power of the variable `extra`.
fn homogenize<C>(f: Terms<C>, extra: u32) -> Result<Terms<C>, GroebnerError> {
    let degree = f[0].0.degree();
    let filled = f.into_iter().map(|(monomial, coefficient)| {
        let gap = u32::try_from(degree - monomial.degree())
            .map_err(|_| crate::PolynomialError::ExponentOverflow)?;
        Ok((monomial.times(&Monomial::new([(extra, gap)]))?, coefficient))
    });
    filled.collect()
}
