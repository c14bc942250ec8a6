//! Interpreters for every signature. They use only the public descriptions, as yours can.

mod dot;
mod measure;
mod sexpr;

pub use dot::{Dot, DotNode};
pub use measure::{Depth, Size};
pub use sexpr::{SExpr, SExprText};
