//! A term as indented text.

use std::fmt::{self, Display, Formatter};

use algebra_core::Fix;
use algebra_core::describe::{Argument, Describe};

/// Below this level a line shows its level as a number. Indenting further would make the text of a
/// long sum quadratic in size.
const DEEPEST_INDENT: usize = 32;

/// One node a line, after `margin`.
pub fn outline<L: Describe>(term: &Fix<L>, margin: &str) -> impl Display {
    fmt::from_fn(move |f| {
        f.write_str(margin)?;
        write_label(term, f)?;

        // The nodes still to be written, each with its level and whether a sibling follows it.
        let mut pending = Vec::from_iter(below(term, 0));
        // For each ancestor but the root, what stands in its column.
        let mut columns = Vec::new();
        while let Some((node, level, has_sibling)) = pending.pop() {
            write!(f, "\n{margin}")?;
            if level <= DEEPEST_INDENT {
                columns.truncate(level - 1);
                columns.iter().try_for_each(|&column| f.write_str(column))?;
                columns.push(if has_sibling { "│   " } else { "    " });
            } else {
                write!(f, "[{level}] ")?;
            }
            f.write_str(if has_sibling {
                "├── "
            } else {
                "└── "
            })?;
            write_label(node, f)?;
            pending.extend(below(node, level));
        }
        Ok(())
    })
}

/// The children of a node at `level`, last first.
fn below<L: Describe>(node: &Fix<L>, level: usize) -> impl Iterator<Item = (&Fix<L>, usize, bool)> {
    let children = node.children().rev().enumerate();
    children.map(move |(later, child)| (child, level + 1, later > 0))
}

/// A number or a name as it is, and any other operation by its symbol.
fn write_label<L: Describe>(node: &Fix<L>, f: &mut Formatter<'_>) -> fmt::Result {
    let operation = L::operation::<Fix<L>>(node.layer());
    match (
        operation.symbol(),
        &L::arguments::<Fix<L>>(node.layer())[..],
    ) {
        (None, [Argument::Value(_, text)]) => f.write_str(text),
        (symbol, _) => f.write_str(symbol.unwrap_or(operation.name())),
    }
}
