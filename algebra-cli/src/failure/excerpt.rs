//! A line of input with carets under a part of it.

use std::fmt;
use std::ops::Range;

use unicode_width::UnicodeWidthStr;

/// The most characters shown before the marked part, in it, and after it.
const REACH: usize = 36;

/// A place in the input, with enough of its line to know it by.
#[derive(Debug)]
pub struct Excerpt {
    origin: String,
    line: usize,
    /// Counted in characters, as editors do.
    column: usize,
    before: String,
    marked: String,
    after: String,
}

impl Excerpt {
    /// The bytes `span` of `text`, as far as they are on one line. An empty span marks one column.
    pub fn new(origin: &str, text: &str, span: Range<usize>) -> Self {
        let (earlier, rest) = text.split_at(text.floor_char_boundary(span.start));
        let before = earlier.rsplit('\n').next().unwrap_or(earlier);
        let rest = rest.split('\n').next().unwrap_or(rest);
        let (marked, after) = rest.split_at(rest.ceil_char_boundary(span.len()));
        Self {
            origin: printable(origin),
            line: earlier.matches('\n').count() + 1,
            column: before.chars().count() + 1,
            before: tail(before),
            marked: head(marked),
            after: head(after),
        }
    }
}

impl fmt::Display for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let gutter = " ".repeat(self.line.to_string().len());
        let indent = " ".repeat(self.before.width());
        let carets = "^".repeat(self.marked.width().max(1));
        let shown = [&*self.before, &self.marked, &self.after].concat();
        writeln!(
            f,
            "{gutter}--> {}:{}:{}",
            self.origin, self.line, self.column
        )?;
        writeln!(f, "{} | {shown}", self.line)?;
        writeln!(f, "{gutter} | {indent}{carets}")
    }
}

fn head(text: &str) -> String {
    match text.char_indices().nth(REACH) {
        Some((end, _)) => printable(&text[..end]) + "…",
        None => printable(text),
    }
}

fn tail(text: &str) -> String {
    match text.char_indices().nth_back(REACH) {
        Some((at, cut)) => format!("…{}", printable(&text[at + cut.len_utf8()..])),
        None => printable(text),
    }
}

/// The text with nothing in it that a terminal would obey: no control or direction characters.
pub fn printable(text: &str) -> String {
    let shown = |c: char| match c {
        '\t' => ' ',
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => char::REPLACEMENT_CHARACTER,
        _ if c.is_control() => char::REPLACEMENT_CHARACTER,
        _ => c,
    };
    text.chars().map(shown).collect()
}
