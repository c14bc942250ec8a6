//! A piece of input that remembers where it came from.

use std::fmt::Display;
use std::ops::Range;

use algebra_structures::ParseError;
use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::failure::{Excerpt, Failure, Outcome};

/// A file, or one word of the command line.
pub struct Source {
    /// What an error calls it.
    pub name: String,
    pub text: String,
}

impl Source {
    /// Composes accents with their letters, so that `é` is one name however it was typed.
    pub fn new(name: String, mut text: String) -> Self {
        if !is_nfc(&text) {
            text = text.nfc().collect();
        }
        Self { name, text }
    }

    /// All of the text.
    pub fn whole(&self) -> Operand<'_> {
        Operand {
            source: self,
            start: 0,
            text: &self.text,
        }
    }

    /// One operand for each line that has more than a comment.
    pub fn lines(&self) -> impl Iterator<Item = Operand<'_>> {
        let mut start = 0;
        let lines = self.text.split('\n').map(move |line| {
            let content = line.find('#').unwrap_or(line.len());
            let operand = self.whole().slice(start..start + content);
            start += line.len() + 1;
            operand.unwrapped()
        });
        lines.filter(|line| !line.text.is_empty())
    }
}

/// A part of a [`Source`].
#[derive(Clone, Copy)]
pub struct Operand<'a> {
    source: &'a Source,
    start: usize,
    text: &'a str,
}

impl<'a> Operand<'a> {
    pub fn text(self) -> &'a str {
        self.text
    }

    /// A failure that points at the bytes `span` of this operand.
    pub fn error_at(self, span: Range<usize>, message: impl Display) -> Failure {
        let span = self.start + span.start..self.start + span.end;
        let place = Excerpt::new(&self.source.name, &self.source.text, span);
        Failure::at(place, message)
    }

    /// A failure that points at all of this operand.
    pub fn error(self, message: impl Display) -> Failure {
        self.error_at(0..self.text.len(), message)
    }

    /// Reads the text with one of the readers of `algebra-structures`, and points at its error.
    pub fn parse_with<T>(self, read: impl FnOnce(&'a str) -> Result<T, ParseError>) -> Outcome<T> {
        read(self.text)
            .map_err(|error| self.error_at(error.offset()..error.offset() + 1, error.message()))
    }

    /// The two sides of the first `=`, if there is one.
    pub fn sides(self) -> Option<(Self, Self)> {
        let at = self.text.find('=')?;
        let (left, right) = (self.slice(0..at), self.slice(at + 1..self.text.len()));
        Some((left.trimmed(), right.trimmed()))
    }

    /// The parts between the commas.
    pub fn items(self) -> impl Iterator<Item = Self> {
        let mut start = 0;
        self.text.split(',').map(move |text| {
            let item = self.slice(start..start + text.len());
            start += text.len() + 1;
            item.trimmed()
        })
    }

    fn slice(self, span: Range<usize>) -> Self {
        Self {
            source: self.source,
            start: self.start + span.start,
            text: &self.text[span],
        }
    }

    /// Without the white space around it. Joined files can have a byte-order mark on any line.
    fn trimmed(self) -> Self {
        let rest = self
            .text
            .trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        let start = self.text.len() - rest.len();
        self.slice(start..start + rest.trim_end().len())
    }

    /// Without the separators after it, and the quotes that a spreadsheet puts around a cell.
    fn unwrapped(self) -> Self {
        let is_filler = |c: char| c.is_whitespace() || matches!(c, ',' | ';');
        let cell = self
            .slice(0..self.text.trim_end_matches(is_filler).len())
            .trimmed();
        match cell
            .text
            .strip_prefix('"')
            .and_then(|rest| rest.strip_suffix('"'))
        {
            Some(inner) if !inner.contains('"') => cell.slice(1..1 + inner.len()).trimmed(),
            _ => cell,
        }
    }
}
