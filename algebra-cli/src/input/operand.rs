//! A piece of input that remembers where it came from.

use std::fmt::Display;
use std::ops::Range;

use crate::failure::{Excerpt, Failure};

/// A file, or one word of the command line.
pub struct Source {
    /// What an error calls it.
    pub name: String,
    pub text: String,
}

impl Source {
    /// All of the text.
    pub fn whole(&self) -> Operand<'_> {
        Operand {
            source: self,
            start: 0,
        }
    }
}

/// A part of a [`Source`].
#[derive(Clone, Copy)]
pub struct Operand<'a> {
    source: &'a Source,
    start: usize,
}

impl<'a> Operand<'a> {
    /// A failure that points at the bytes `span` of this operand.
    pub fn error_at(self, span: Range<usize>, message: impl Display) -> Failure {
        let span = self.start + span.start..self.start + span.end;
        let place = Excerpt::new(&self.source.name, &self.source.text, span);
        Failure::at(place, message)
    }
}
