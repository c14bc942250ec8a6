//! Names in backticks, which may hold any character.

/// The characters of `text` with their offsets, except those of names in backticks. A backtick
/// that is never closed is a character like any other, for the reader of the entry to refuse.
pub(crate) fn outside_names(text: &str) -> impl Iterator<Item = (usize, char)> {
    // Once one search has failed all later ones would, and to repeat it would take quadratic time.
    let (mut resume, mut may_close) = (0, true);
    text.char_indices().filter(move |&(at, c)| {
        if c == '`' && at >= resume && may_close {
            match closing(&text[at + 1..]) {
                Some(length) => resume = at + length + 2,
                None => may_close = false,
            }
        }
        at >= resume
    })
}

/// The offset of the first backtick that is not escaped.
fn closing(text: &str) -> Option<usize> {
    let mut escaped = false;
    text.bytes().position(|byte| {
        let closes = byte == b'`' && !escaped;
        escaped = byte == b'\\' && !escaped;
        closes
    })
}
