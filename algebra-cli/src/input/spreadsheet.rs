//! What a spreadsheet writes into a file besides its values.

use super::Source;
use crate::failure::Outcome;

const ERROR_VALUES: [&str; 9] = [
    "#CALC!", "#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#SPILL!", "#VALUE!",
];

/// Empties a first line such as `sep=;`, which only names the separator.
pub fn drop_separator_line(text: &mut String) {
    let first = text.lines().next().unwrap_or_default();
    if let Some(";" | "," | "\t") = first.strip_prefix("sep=") {
        text.drain(..first.len());
    }
}

/// Refuses a cell such as `#N/A`, which would pass for a comment and take the rest of its row along.
pub fn check_cells(source: &Source) -> Outcome {
    let mut start = 0;
    for line in source.text.split('\n') {
        if let Some(at) = line.find('#')
            && let Some(value) = ERROR_VALUES.iter().find(|&v| line[at..].starts_with(v))
        {
            let message = format!("`{value}` is a spreadsheet's error, not a value");
            let span = start + at..start + at + value.len();
            return Err(source.whole().error_at(span, message));
        }
        start += line.len() + 1;
    }
    Ok(())
}
