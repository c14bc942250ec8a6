//! Beta reduction on erased terms, with the derived substitution.

use algebra_core::describe::Describe;
use algebra_core::pass::{Rewrite, StepLimit};
use algebra_core::{CloneFunctor, Fix, Has};

use crate::syntax::FunctionsF;

/// A parsed term has no types, so it may have no normal form: hence the limit.
pub fn reduce<L: Describe + CloneFunctor + Has<FunctionsF>>(
    term: Fix<L>,
) -> Result<Fix<L>, StepLimit<Fix<L>>> {
    let beta = |node: Fix<L>| {
        if let Some(FunctionsF::Apply(function, argument)) = node.project::<FunctionsF>()
            && let Some(FunctionsF::Lambda(name, body)) = function.project::<FunctionsF>()
            && let Ok(result) = body.substitute(name, argument)
        {
            return Rewrite::Changed(result);
        }
        Rewrite::Keep(node)
    };
    term.rewrite_fixpoint(100, beta).map(|result| result.term)
}
