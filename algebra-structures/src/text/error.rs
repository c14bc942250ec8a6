//! The error of every `FromStr` in this crate.

/// Text that is not a value of the wanted carrier: why, and where.
///
/// ```
/// let error = "12a".parse::<algebra_structures::Integer>().unwrap_err();
/// assert_eq!(error.offset(), 2);
/// assert_eq!(error.to_string(), "expected a digit, found `a` (at byte 2)");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message} (at byte {offset})")]
pub struct ParseError {
    message: String,
    offset: usize,
}

impl ParseError {
    pub(crate) fn new(message: impl Into<String>, offset: usize) -> Self {
        Self {
            message: message.into(),
            offset,
        }
    }

    /// Says that `wanted` should stand at `offset` of `text`.
    pub(crate) fn expected(wanted: &str, text: &str, offset: usize) -> Self {
        let found = match text[offset..].chars().next() {
            Some(found) => format!("`{}`", found.escape_debug()),
            None => "nothing".to_owned(),
        };
        Self::new(format!("expected {wanted}, found {found}"), offset)
    }

    /// The same error, for a text that began at `start` of a longer one.
    pub(crate) fn shifted(mut self, start: usize) -> Self {
        self.offset += start;
        self
    }

    /// The same error, with the part of the value in which it arose.
    pub(crate) fn within(self, part: impl core::fmt::Display) -> Self {
        Self::new(format!("{part}: {}", self.message), self.offset)
    }

    /// The cause, without the place.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The place, in bytes from the start of the text.
    pub fn offset(&self) -> usize {
        self.offset
    }
}
