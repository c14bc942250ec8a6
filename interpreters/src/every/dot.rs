//! Terms as Graphviz graphs.

use alloc::{format, string::String, vec::Vec};
use core::cell::{Cell, RefCell};
use core::fmt;

use algebra_core::Universal;
use algebra_core::describe::{Argument, Operation};

/// Draws each node that it is given. Its `Display` is the graph so far, in the DOT language.
///
/// A [`Dag`](algebra_core::Dag) is drawn with its sharing.
///
/// ```
/// use algebra_core::{Every, Fix};
/// use interpreters::{Arithmetic, Dot};
///
/// let dot = Every(Dot::new());
/// "-x".parse::<Fix<Arithmetic>>()?.interpret(&dot);
/// assert_eq!(
///     dot.0.to_string(),
///     "digraph {\n  ordering=out;\n  n0 [label=\"x\"];\n  n1 [label=\"-\"];\n  n1 -> n0;\n}"
/// );
/// # Ok::<(), algebra_core::ParseError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Dot {
    statements: RefCell<String>,
    nodes: Cell<usize>,
}

/// The carrier of [`Dot`], which has an example: a node of the graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DotNode(usize);

impl Dot {
    /// An empty graph.
    pub fn new() -> Self {
        Self::default()
    }
}

impl Universal for Dot {
    type Carrier = DotNode;

    fn operation(
        &self,
        operation: &'static Operation,
        arguments: Vec<Argument<DotNode>>,
    ) -> DotNode {
        let is_atom = operation.is_atom();
        let symbol = operation
            .symbol()
            .filter(|symbol| !symbol.starts_with(['(', '[', '{']));
        let mut words: Vec<String> =
            Vec::from_iter((!is_atom).then(|| symbol.unwrap_or(operation.name()).into()));
        let mut children = Vec::new();
        for leaf in arguments.into_iter().flat_map(Argument::leaves) {
            match leaf {
                Argument::Child(child) => children.push(child),
                Argument::Value(_, text) => words.push(text),
                _ => {}
            }
        }
        let own = self.nodes.replace(self.nodes.get() + 1);
        let mut statements = self.statements.borrow_mut();
        *statements += &format!("  n{own} [label=\"{}\"];\n", escape(&words.join(" ")));
        statements.extend(
            children
                .iter()
                .map(|child| format!("  n{own} -> n{};\n", child.0)),
        );
        DotNode(own)
    }
}

/// Graphviz reads escapes and HTML entities even in a quoted label.
fn escape(text: &str) -> String {
    let mut label = String::new();
    for c in text.chars() {
        match c {
            '"' | '\\' => label.extend(['\\', c]),
            '&' => label += "&amp;",
            _ if c.is_control() => label.extend(['\\'].into_iter().chain(c.escape_default())),
            _ => label.push(c),
        }
    }
    label
}

impl fmt::Display for Dot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "digraph {{\n  ordering=out;\n{}}}",
            self.statements.borrow()
        )
    }
}
