//! The `NAME=VALUE` operands of `eval` and `show`.

use algebra_structures::Rational;
use interpreters::Checked;

use crate::expression::Reader;
use crate::failure::Outcome;
use crate::input::Operand;

/// An interpreter that knows the values among the operands, and the operands that are left.
///
/// A value is an expression, which may use the names given before it.
pub fn bind<'a>(
    reader: &Reader,
    operands: Vec<Operand<'a>>,
) -> Outcome<(Checked<Rational>, Vec<Operand<'a>>)> {
    let (mut eval, mut rest) = (Checked::exact(), Vec::new());
    for operand in operands {
        let Some((left, right)) = operand.sides() else {
            rest.push(operand);
            continue;
        };
        let name = reader.name(left, "x=3")?;
        if eval.variable(&name).is_ok() {
            return Err(left.error(format_args!("`{name}` is given a value twice")));
        }
        let value = reader.parse(right)?.value(&eval)?;
        eval = eval.with(name, value);
    }
    Ok((eval, rest))
}
