//! Prints sums of terms in one style: `x^2 - 1/3*y + (1 + i)*z`.

use core::fmt::{self, Display, Formatter};

/// Whether `text` has one of `symbols` outside all parentheses.
fn has_bare(text: &str, symbols: &[char]) -> bool {
    let mut depth = 0isize;
    super::outside_names(text).any(|(_, c)| {
        depth += isize::from(c == '(') - isize::from(c == ')');
        depth == 0 && symbols.contains(&c)
    })
}

/// The text of `value`, in parentheses if one of `looser` would otherwise split it.
pub(crate) fn operand(value: &impl Display, looser: &[char]) -> String {
    let text = value.to_string();
    if has_bare(&text, looser) {
        format!("({text})")
    } else {
        text
    }
}

/// `name^exponent`, with nothing for the exponent 0 and the bare name for 1.
pub(crate) fn power_text(name: &str, exponent: u64) -> String {
    match exponent {
        0 => String::new(),
        1 => name.to_owned(),
        _ => format!("{name}^{exponent}"),
    }
}

/// Writes the sum of `coefficient*basis`. An empty basis stands for one.
pub(crate) fn write_sum<C: Display, B: AsRef<str>>(
    f: &mut Formatter<'_>,
    terms: impl IntoIterator<Item = (C, B)>,
) -> fmt::Result {
    let mut text = String::new();
    for (coefficient, basis) in terms {
        let basis = basis.as_ref();
        let signed = operand(&coefficient, if basis.is_empty() { &[] } else { &[' '] });
        let magnitude = signed.strip_prefix('-');
        text += match (text.is_empty(), magnitude.is_some()) {
            (true, false) => "",
            (true, true) => "-",
            (false, false) => " + ",
            (false, true) => " - ",
        };
        match (magnitude.unwrap_or(&signed), basis) {
            (alone, "") | ("1", alone) => text += alone,
            (magnitude, basis) => text.extend([magnitude, "*", basis]),
        }
    }
    f.pad(if text.is_empty() { "0" } else { &text })
}
