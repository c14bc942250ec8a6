//! Reads the name of a generator, and the macron that inverts it.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::ParseError;
use crate::text::Cursor;

/// Where the name of a generator ends.
///
/// ```
/// use algebra_structures::free::{FreeGroup, Spelling};
///
/// let read = |spelling| FreeGroup::<String>::parse("up p^-1 x1x1", spelling).unwrap().to_string();
/// assert_eq!(read(Spelling::Letters), "u x1^2");
/// assert_eq!(read(Spelling::Names), "up p^-1 x1x1");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Spelling {
    /// One letter, with an index if it has one: `a`, `x1`, `x_1`, `α₂`. So `ab` is a product.
    Letters,
    /// Letters, digits and `_`, as far as they go. So `ab` is one generator.
    Names,
}

/// The macron and the overline, combining and spacing.
fn is_bar(c: char) -> bool {
    matches!(c, '\u{304}' | '\u{305}' | '¯' | '‾')
}

fn is_mark(c: char) -> bool {
    !c.is_ascii() && (is_combining_mark(c) || is_bar(c))
}

fn is_index(c: char) -> bool {
    matches!(c, '0'..='9' | '₀'..='₉' | '_') || is_mark(c)
}

/// Reads the name that begins here with a letter: its composed form, and whether it has a bar.
pub(super) fn name<'a>(
    cursor: &mut Cursor<'a>,
    spelling: Spelling,
) -> Result<(Cow<'a, str>, bool), ParseError> {
    let start = cursor.at;
    cursor.at += cursor.peek().map_or(0, char::len_utf8);
    match spelling {
        Spelling::Names => drop(cursor.take_while(|c| c.is_alphabetic() || is_index(c))),
        // In `x_i`, the letter after `_` is the index.
        Spelling::Letters => {
            while cursor.take_while(is_index).ends_with('_')
                && let Some(index) = cursor.peek().filter(|c| c.is_alphabetic())
            {
                cursor.at += index.len_utf8();
            }
        }
    }
    let written = &cursor.text[start..cursor.at];
    if written.is_ascii() {
        return Ok((written.into(), false));
    }
    let plain: String = written.nfd().filter(|&c| !is_bar(c)).nfc().collect();
    let bars = written.nfd().filter(|&c| is_bar(c)).count();
    if bars > 0
        && spelling == Spelling::Names
        && plain.chars().filter(|c| c.is_alphabetic()).count() > 1
    {
        let message = format!(
            "a macron inside `{written}` is ambiguous: part the letters by spaces, or write `{plain}^-1`"
        );
        return Err(ParseError::new(message, start));
    }
    Ok((plain.into(), bars % 2 == 1))
}
