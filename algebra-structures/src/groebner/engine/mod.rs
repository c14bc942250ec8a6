//! The tuned algorithm: all the pairs of one degree are reduced together, as the rows of a matrix.

mod fglm;
mod matrix;
mod pairs;
mod ranking;
mod table;

use itertools::Itertools;

use super::kernel::{Kernel, Row};
use super::report::{GroebnerError, Watch};
use crate::PolynomialError;
use crate::polynomial::sparse::{Term, Terms};
use matrix::Matrix;
use pairs::Pair;
pub(super) use ranking::Ranking;
use table::{Id, Table};

/// Why the engine gave up.
pub(super) enum Stop {
    /// An exponent outgrew its lane; the work can be repeated with wider ones.
    Narrow,
    Failed(GroebnerError),
}

impl From<GroebnerError> for Stop {
    fn from(error: GroebnerError) -> Self {
        Self::Failed(error)
    }
}

fn check_memory(bytes: usize) -> Result<(), Stop> {
    if bytes as u64 > 1 << 32 {
        Err(GroebnerError::TooLarge.into())
    } else {
        Ok(())
    }
}

/// Outside a matrix, the columns of a row are the numbers of its monomials, falling in the order.
struct Element<E> {
    polynomial: Row<E>,
    /// The sugar, less the degree of the leading monomial.
    excess: u64,
}

impl<E> Element<E> {
    fn lead(&self) -> Id {
        self.polynomial.columns[0]
    }
}

pub(super) struct Engine<'a, 'w, K: Kernel> {
    kernel: &'a mut K,
    watch: &'a mut Watch<'w>,
    table: Table,
    elements: Vec<Element<K::Entry>>,
    /// The elements whose leading monomials are minimal, each after that monomial.
    in_use: Vec<(Id, usize)>,
    pairs: Vec<Pair>,
    /// By monomial, its column in the matrix that is being laid out.
    column_of: Vec<u32>,
}

impl<'w, K: Kernel> Engine<'_, 'w, K> {
    /// Does `work` on an empty engine, with the narrowest lanes that hold its exponents.
    pub fn run<T>(
        kernel: &mut K,
        ranking: &Ranking,
        watch: &mut Watch<'w>,
        work: impl Fn(&mut Engine<'_, 'w, K>) -> Result<T, Stop>,
    ) -> Result<T, GroebnerError> {
        for bits in [8, 16, 32, 64] {
            let mut engine = Engine {
                kernel,
                watch,
                table: Table::new(ranking, bits),
                elements: Vec::new(),
                in_use: Vec::new(),
                pairs: Vec::new(),
                column_of: Vec::new(),
            };
            match work(&mut engine) {
                Ok(result) => return Ok(result),
                Err(Stop::Failed(error)) => return Err(error),
                Err(Stop::Narrow) => {}
            }
        }
        Err(PolynomialError::ExponentOverflow.into())
    }

    /// The reduced basis of the ideal that `generators` span.
    pub fn complete(
        &mut self,
        generators: &[Terms<K::Entry>],
    ) -> Result<Vec<Terms<K::Entry>>, Stop> {
        let mut waiting = Vec::new();
        for f in generators {
            if let Some(degree) = f.iter().map(|term| term.0.degree()).max() {
                waiting.push((degree, self.pack(f)?));
            }
        }
        while let Some(sugar) = self
            .pairs
            .iter()
            .map(|pair| pair.sugar)
            .chain(waiting.iter().map(|f| f.0))
            .min()
        {
            let pairs: Vec<_> = self
                .pairs
                .extract_if(.., |pair| pair.sugar == sugar)
                .collect();
            let rows = waiting
                .extract_if(.., |f| f.0 == sugar)
                .map(|f| f.1)
                .collect();
            let progress = &mut self.watch.progress;
            (progress.degree, progress.basis, progress.pairs) =
                (sugar, self.in_use.len(), self.pairs.len());

            let matrix = self.matrix_of_pairs(&pairs, rows)?;
            // Largest first, so that no leading monomial arrives after a divisor of it.
            for polynomial in self.echelon(matrix)? {
                self.insert(polynomial, sugar)?;
            }
            if self
                .in_use
                .iter()
                .any(|&(lead, _)| self.table.degree(lead) == 0)
            {
                break;
            }
        }
        self.reduced_basis()
    }

    /// Both halves of each S-polynomial become rows. One half for each lcm serves as its pivot.
    fn matrix_of_pairs(
        &mut self,
        pairs: &[Pair],
        mut rows: Vec<Row<K::Entry>>,
    ) -> Result<Matrix<K::Entry>, Stop> {
        let halves = pairs
            .iter()
            .flat_map(|pair| pair.elements.map(|element| (pair.lcm, element)));
        let mut pivots: Vec<Row<K::Entry>> = Vec::new();
        for (lcm, element) in halves.sorted_unstable().dedup() {
            let is_first = pivots.last().is_none_or(|pivot| pivot.columns[0] != lcm);
            let row = self.multiple(element, lcm)?;
            if is_first {
                pivots.push(row)
            } else {
                rows.push(row)
            }
        }
        self.matrix(pivots, rows)
    }

    /// The polynomials with new leading monomials in the reduced echelon form, largest first.
    fn echelon(&mut self, mut matrix: Matrix<K::Entry>) -> Result<Vec<Row<K::Entry>>, Stop> {
        let mut rows = core::mem::take(&mut matrix.rows);
        rows.sort_by_key(|row| (core::cmp::Reverse(row.columns[0]), row.columns.len()));
        let mut found = Vec::new();
        for row in rows {
            if let Some(rest) = self.reduce(&row, &matrix.pivots)? {
                let column = rest.columns[0] as usize;
                found.push(column);
                matrix.pivots[column] = Some(rest);
            }
        }
        self.reduce_pivots(matrix, found)
    }

    /// Reduces the tails of the pivots in `columns`, and returns them as polynomials, largest first.
    fn reduce_pivots(
        &mut self,
        mut matrix: Matrix<K::Entry>,
        mut columns: Vec<usize>,
    ) -> Result<Vec<Row<K::Entry>>, Stop> {
        columns.sort_unstable();
        for &column in columns.iter().rev() {
            if let Some(pivot) = matrix.pivots[column].take() {
                matrix.pivots[column] = self.reduce(&pivot, &matrix.pivots)?;
            }
        }
        let pivots: Vec<_> = columns
            .into_iter()
            .filter_map(|column| matrix.pivots[column].take())
            .collect();
        Ok(pivots
            .into_iter()
            .map(|pivot| matrix.polynomial(pivot))
            .collect())
    }

    fn reduce(
        &mut self,
        row: &Row<K::Entry>,
        pivots: &[Option<Row<K::Entry>>],
    ) -> Result<Option<Row<K::Entry>>, Stop> {
        self.watch.report()?;
        self.watch.progress.rows += 1;
        Ok(self.kernel.reduce(row, pivots))
    }

    /// Takes a Gröbner basis as the elements of an empty engine.
    pub fn adopt(&mut self, basis: &[Terms<K::Entry>]) -> Result<(), Stop> {
        let mut polynomials: Vec<_> = basis.iter().map(|f| self.pack(f)).try_collect()?;
        polynomials.sort_by(|f, g| self.table.compare(f.columns[0], g.columns[0]));
        for mut polynomial in polynomials {
            let lead = polynomial.columns[0];
            if !self
                .in_use
                .iter()
                .any(|&(other, _)| self.table.divides(other, lead))
            {
                self.kernel
                    .normalize(std::rc::Rc::make_mut(&mut polynomial.entries));
                self.in_use.push((lead, self.elements.len()));
                self.elements.push(Element {
                    polynomial,
                    excess: 0,
                });
            }
        }
        Ok(())
    }

    /// Reduces the elements in use by each other, and returns them, smallest first.
    pub fn reduced_basis(&mut self) -> Result<Vec<Terms<K::Entry>>, Stop> {
        self.in_use.sort_by(|a, b| self.table.compare(a.0, b.0));
        let pivots = self
            .in_use
            .iter()
            .map(|&(_, i)| self.elements[i].polynomial.clone())
            .collect();
        let matrix = self.matrix(pivots, Vec::new())?;
        let column = |lead| {
            matrix
                .monomials
                .partition_point(|&m| self.table.compare(m, lead).is_gt())
        };
        let columns = self.in_use.iter().map(|&(lead, _)| column(lead)).collect();
        let mut basis = Vec::new();
        for (place, polynomial) in self
            .reduce_pivots(matrix, columns)?
            .into_iter()
            .rev()
            .enumerate()
        {
            basis.push(self.unpack(&polynomial.columns, &polynomial.entries)?);
            self.elements[self.in_use[place].1].polynomial = polynomial;
        }
        Ok(basis)
    }

    /// The normal form of `f / scale`, as another such quotient.
    pub fn normal_form(
        &mut self,
        f: &[Term<K::Entry>],
        scale: K::Entry,
    ) -> Result<(Terms<K::Entry>, K::Entry), Stop> {
        let packed = self.pack(f)?;
        let mut matrix = self.matrix(Vec::new(), vec![packed])?;
        // The scale rides in a last column, which no pivot touches.
        let Row {
            mut columns,
            entries,
        } = matrix.rows.remove(0);
        columns.push(matrix.pivots.len() as u32);
        matrix.pivots.push(None);
        let row = Row {
            columns,
            entries: entries.iter().cloned().chain([scale]).collect(),
        };
        let mut rest = self
            .reduce(&row, &matrix.pivots)?
            .expect("the scale remains");
        rest.columns.pop();
        let Row { columns, entries } = matrix.polynomial(rest);
        Ok((
            self.unpack(&columns, &entries)?,
            entries[columns.len()].clone(),
        ))
    }

    fn pack(&mut self, f: &[Term<K::Entry>]) -> Result<Row<K::Entry>, Stop> {
        let mut terms: Vec<_> = f
            .iter()
            .map(|(m, c)| self.table.pack(m).map(|id| (id, c.clone())))
            .try_collect()?;
        terms.sort_by(|a, b| self.table.compare(b.0, a.0));
        let (columns, entries): (_, Vec<_>) = terms.into_iter().unzip();
        Ok(Row {
            columns,
            entries: entries.into(),
        })
    }

    fn unpack(&self, monomials: &[Id], entries: &[K::Entry]) -> Result<Terms<K::Entry>, Stop> {
        monomials
            .iter()
            .zip(entries)
            .map(|(&id, c)| Ok((self.table.unpack(id)?, c.clone())))
            .collect()
    }
}
