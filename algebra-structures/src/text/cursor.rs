//! A place in a text, for the readers that go through it once.

use super::ParseError;

/// A text, and how many of its bytes have been read.
pub(crate) struct Cursor<'a> {
    pub text: &'a str,
    pub at: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    pub fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|c| !wanted(c)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    pub fn digits(&mut self) -> &'a str {
        self.take_while(|c| c.is_ascii_digit())
    }

    pub fn skip_space(&mut self) {
        self.take_while(|c| c.is_whitespace() || c == '\u{feff}');
    }

    /// Passes the next character if it is one of `symbols`.
    pub fn eat(&mut self, symbols: &[char]) -> bool {
        let found = self.peek().filter(|c| symbols.contains(c));
        self.at += found.map_or(0, char::len_utf8);
        found.is_some()
    }

    pub fn eat_text(&mut self, text: &str) -> bool {
        let found = self.rest().starts_with(text);
        self.at += if found { text.len() } else { 0 };
        found
    }

    /// Passes `symbol`, which must come next.
    pub fn require(&mut self, symbol: char) -> Result<(), ParseError> {
        let found = self.eat(&[symbol]).then_some(());
        found.ok_or_else(|| self.expected(&format!("`{symbol}`")))
    }

    pub fn expected(&self, wanted: &str) -> ParseError {
        ParseError::expected(wanted, self.text, self.at)
    }
}
