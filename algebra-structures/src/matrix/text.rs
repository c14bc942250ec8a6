//! Reads and prints matrices.

use core::fmt::{self, Debug, Display};
use core::str::FromStr;

use itertools::Itertools;

use super::{Matrix, MatrixError};
use crate::ParseError;
use crate::text::{Piece, outside_names};

/// One row a line, with the columns aligned. Commas part the entries if one of them has a space.
impl<R: Display> Display for Matrix<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let texts = Matrix::from_fn(self.height, self.width, |i, j| match f.precision() {
            Some(places) => format!("{:.places$}", self[(i, j)]),
            None => self[(i, j)].to_string(),
        });
        let gap = match texts.entries.iter().any(|text| text.contains(' ')) {
            // A single column has no commas to show that its spaces part nothing.
            true if self.width == 1 => {
                return write!(
                    f,
                    "{}",
                    texts
                        .entries
                        .iter()
                        .map(|text| format!("{text},"))
                        .join("\n")
                );
            }
            true => ", ",
            false => " ",
        };
        let widest = |j: usize| texts.rows().map(|row| row[j].chars().count()).max();
        let widths: Vec<_> = (0..self.width).filter_map(widest).collect();
        let padded =
            |(text, width): (&String, &usize)| " ".repeat(width - text.chars().count()) + text;
        let lines = texts
            .rows()
            .map(|row| row.iter().zip(&widths).map(padded).join(gap));
        write!(f, "{}", lines.format("\n"))
    }
}

impl<R: Debug> Debug for Matrix<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.rows()).finish()
    }
}

/// Reads `[[1,2],[3,4]]`, `(1 2|3 4)`, or one row a line.
///
/// The entries of a row are parted by the first of semicolons, tabs, commas and spaces that the
/// matrix has, and may be quoted. Blank lines, `#` comments and a separator at the end of a row are
/// passed over.
impl<R: FromStr<Err: Display + 'static>> FromStr for Matrix<R> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let text = without_comments(text);
        let rows = rows(Piece::new(&text))?;
        let cuts = |separator| {
            rows.iter().any(|row| {
                row.split(|c| c == separator)
                    .is_ok_and(|cells| cells.len() > 1)
            })
        };
        let is_list = |row: &Piece<'_>| row.text.ends_with(',') && self_contained::<R>(row);
        let separator = [';', '\t', ','].into_iter().find(|&c| cuts(c));
        let separator = separator.or(rows.iter().all(is_list).then_some(','));
        let mut values = Vec::new();
        for (i, row) in rows.iter().enumerate() {
            let cells = cells(row.without_end([',', ';']), separator)?;
            let value = |(j, cell): (usize, &Piece<'_>)| {
                entry(*cell)
                    .map_err(|error| error.within(format_args!("row {}, column {}", i + 1, j + 1)))
            };
            values.push(
                cells
                    .iter()
                    .enumerate()
                    .map(value)
                    .collect::<Result<Vec<R>, _>>()?,
            );
        }
        if values.iter().all(Vec::is_empty) {
            return Err(ParseError::new("the matrix has no entries", 0));
        }
        Self::from_rows(values).map_err(|error| match error {
            MatrixError::Ragged { row, .. } => rows[row].error(error),
            _ => ParseError::new(error.to_string(), 0),
        })
    }
}

/// Whether a row is one entry.
fn self_contained<R: FromStr>(row: &Piece<'_>) -> bool {
    row.without_end([',']).text.parse::<R>().is_ok()
}

/// Blanks out comments, so that the rest keeps its offsets.
fn without_comments(text: &str) -> String {
    let lines = text.split('\n').map(|line| {
        let comment = outside_names(line).find(|&(_, c)| c == '#');
        let end = comment.map_or(line.len(), |(at, _)| at);
        line[..end].to_owned() + &" ".repeat(line.len() - end)
    });
    lines.format("\n").to_string()
}

fn rows(whole: Piece<'_>) -> Result<Vec<Piece<'_>>, ParseError> {
    let is_break = |c| matches!(c, '\n' | '\r' | '|');
    let body = whole.without_end([',', ';']);
    let listed = body.inside('[', ']').or(body.inside('(', ')'));
    let is_nested = listed.unwrap_or(body).text.starts_with('[');
    let rows = match listed {
        _ if is_nested => listed
            .unwrap_or(body)
            .split(|c| matches!(c, ',' | ';') || is_break(c))?,
        Some(rows) => rows.split(|c| c == ';' || is_break(c))?,
        None => whole.split(is_break)?,
    };
    let rows = rows
        .into_iter()
        .filter(|row| !row.text.trim_matches([',', ';']).is_empty());
    rows.map(|row| match row.inside('[', ']') {
        None if is_nested => Err(row.error("expected a row in square brackets")),
        inner => Ok(inner.unwrap_or(row)),
    })
    .collect()
}

fn cells(row: Piece<'_>, separator: Option<char>) -> Result<Vec<Piece<'_>>, ParseError> {
    let mut cells =
        row.split(|c| separator.map_or(c.is_ascii_whitespace(), |wanted| c == wanted))?;
    cells.retain(|cell| separator.is_some() || !cell.text.is_empty());
    Ok(cells)
}

fn entry<R: FromStr<Err: Display + 'static>>(cell: Piece<'_>) -> Result<R, ParseError> {
    let cell = cell.inside('"', '"').unwrap_or(cell);
    let is_spaced = |(a, b): (&str, &str)| {
        a.ends_with(|c: char| c.is_ascii_digit())
            && b.trim_start_matches('-')
                .starts_with(|c: char| c.is_ascii_digit())
    };
    match cell.parse() {
        Err(_) if cell.text.is_empty() => Err(cell.error("the entry is empty")),
        Err(_) if cell.text.split_whitespace().tuple_windows().any(is_spaced) => Err(cell.error(format_args!(
            "`{}` is ambiguous: part all entries in one way, with no decimal comma and no space in a number",
            cell.text.escape_debug()
        ))),
        outcome => outcome,
    }
}
