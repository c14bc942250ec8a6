//! Constant folding, for any language that has these signatures.

use algebra_core::language::Within;
use algebra_core::pass::Rewrite;
use algebra_core::{Build, CloneFunctor, Fix, Has, Language};
use interpreters::{Eval, ExpAlg, ExpF};

use crate::syntax::{ControlF, Strict};

fn literal<L: Has<ExpF>>(node: &Fix<L>) -> Option<i64> {
    match node.project::<ExpF>() {
        Some(ExpF::Lit(n)) => Some(*n),
        _ => None,
    }
}

pub fn fold_constants<L>(program: Fix<L>) -> Fix<L>
where
    L: Language + CloneFunctor + Has<ExpF> + Has<ControlF>,
    Strict: Within<L>,
{
    let eval = Eval::<i64>::new().checked();
    let rule = |node: Fix<L>| {
        if let Some(ControlF::If(test, ..)) = node.project::<ControlF>()
            && let Some(test) = literal(test)
        {
            let taken = node.into_child(if test == 0 { 2 } else { 1 });
            return Rewrite::Changed(
                taken.unwrap_or_else(|| Fix::inject::<ControlF>(ControlF::Block(Vec::new()))),
            );
        }
        // An operation that fails stays, since it may never run.
        let is_constant =
            literal(&node).is_none() && node.children().all(|child| literal(child).is_some());
        match is_constant.then(|| node.clone().narrow::<Strict>().ok()?.interpret(&eval).ok()) {
            Some(Some(value)) => Rewrite::Changed(Build.lit(value)),
            _ => Rewrite::Keep(node),
        }
    };
    program.rewrite_up(rule).term
}
