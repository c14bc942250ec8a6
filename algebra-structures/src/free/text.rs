//! Reads and prints words.

use core::fmt::{self, Debug, Display};
use core::mem::take;
use core::str::FromStr;
use std::borrow::Cow;

use hashbrown::HashMap;
use num_traits::One;

use super::names::name;
use super::{FreeAbelianGroup, FreeGroup, Spelling};
use crate::hierarchy::{Group, Semigroup};
use crate::text::Cursor;
use crate::{Integer, ParseError};

/// A word whose generators are numbered as they are met, so that each name is made once.
type Numbered = FreeGroup<usize>;

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// A bracket that is not yet closed.
struct Open {
    at: usize,
    closer: char,
    /// What stands before it.
    before: Numbered,
    /// The first half of a commutator, once its comma is read.
    first: Option<Numbered>,
}

struct Reader<'a> {
    cursor: Cursor<'a>,
    open: Vec<Open>,
    /// The product since the last open bracket.
    word: Numbered,
    /// The syllables that powers and commutators may still make.
    allowance: usize,
}

impl Reader<'_> {
    fn one_exponent(&mut self) -> Result<Option<Integer>, ParseError> {
        let cursor = &mut self.cursor;
        cursor.skip_space();
        if cursor.eat(&['^']) || cursor.eat_text("**") {
            cursor.skip_space();
            let brackets = [('(', ')'), ('{', '}')]
                .into_iter()
                .find(|pair| cursor.eat(&[pair.0]));
            cursor.skip_space();
            let exponent = cursor.integer()?;
            cursor.skip_space();
            brackets.map_or(Ok(()), |pair| cursor.require(pair.1))?;
            return Ok(Some(exponent));
        }
        let negative = cursor.eat(&['⁻']);
        let digit = |c| SUPERSCRIPTS.iter().position(|&digit| digit == c);
        let raised = cursor.take_while(|c| !c.is_ascii() && digit(c).is_some());
        if raised.is_empty() {
            return if negative {
                Err(cursor.expected("a raised digit"))
            } else {
                Ok(None)
            };
        }
        let digits: String = raised
            .chars()
            .filter_map(|c| char::from_digit(digit(c)? as u32, 10))
            .collect();
        let size: Integer = digits.parse()?;
        Ok(Some(if negative { -size } else { size }))
    }

    /// The exponent of the factor just read.
    fn exponent(&mut self) -> Result<Integer, ParseError> {
        let Some(exponent) = self.one_exponent()? else {
            return Ok(Integer::one());
        };
        let at = self.cursor.at;
        match self.one_exponent()? {
            Some(_) => Err(ParseError::new(
                "a power of a power is ambiguous: write `(a^2)^3`",
                at,
            )),
            None => Ok(exponent),
        }
    }

    fn spend(
        &mut self,
        made: Option<Numbered>,
        cost: usize,
        at: usize,
    ) -> Result<Numbered, ParseError> {
        let paid = made.and_then(|word| {
            self.allowance = self
                .allowance
                .checked_sub(cost.max(word.syllables().len()))?;
            Some(word)
        });
        let limit = Numbered::MAX_SYLLABLES;
        paid.ok_or_else(|| {
            ParseError::new(
                format!("written out, the word passes the limit of {limit} syllables"),
                at,
            )
        })
    }

    fn close(&mut self, open: Open) -> Result<(), ParseError> {
        let mut inner = take(&mut self.word);
        if let Some(first) = open.first {
            let cost = 2 * (first.syllables().len() + inner.syllables().len());
            let made = (cost <= self.allowance).then(|| first.commutator(&inner));
            inner = self.spend(made, cost, open.at)?;
        } else if open.closer == ']' {
            return Err(ParseError::new(
                "a commutator has two parts, as in `[a, b]`",
                open.at,
            ));
        }
        let exponent = self.exponent()?;
        if !exponent.is_one() {
            let cost = inner.syllables().len();
            inner = self.spend(inner.checked_pow(&exponent), cost, open.at)?;
        }
        self.word = open.before.combine(inner);
        Ok(())
    }

    /// Reads anything but a generator.
    fn punctuation(&mut self, symbol: char) -> Result<(), ParseError> {
        let at = self.cursor.at;
        if self.cursor.eat(&['(', '[']) {
            let (closer, before) = (if symbol == '(' { ')' } else { ']' }, take(&mut self.word));
            self.open.push(Open {
                at,
                closer,
                before,
                first: None,
            });
        } else if let Some(open) = self.open.pop_if(|open| open.closer == symbol) {
            self.cursor.at += 1;
            self.close(open)?;
        } else if let Some(Open {
            closer: ']',
            first: first @ None,
            ..
        }) = self.open.last_mut()
            && self.cursor.eat(&[','])
        {
            *first = Some(take(&mut self.word));
            return Ok(());
        } else if self.cursor.digits() == "1" {
            self.exponent()?;
        } else {
            return Err(ParseError::expected("a generator", self.cursor.text, at));
        }
        Ok(())
    }

    /// Passes a written product sign, which needs a factor after it.
    fn product_sign(&mut self) -> Result<(), ParseError> {
        if self.cursor.eat(&['*', '·', '⋅', '×', '∙']) {
            self.cursor.skip_space();
            if self
                .cursor
                .peek()
                .is_none_or(|c| matches!(c, ')' | ']' | ','))
            {
                return Err(self.cursor.expected("a generator"));
            }
        }
        Ok(())
    }
}

fn read<G: Clone + PartialEq>(
    text: &str,
    spelling: Spelling,
    generator: impl Fn(&str) -> Result<G, String>,
) -> Result<FreeGroup<G>, ParseError> {
    let mut reader = Reader {
        cursor: Cursor::new(text),
        open: Vec::new(),
        word: Numbered::default(),
        allowance: Numbered::MAX_SYLLABLES,
    };
    let (mut numbers, mut generators) = (HashMap::<Cow<'_, str>, usize>::new(), Vec::new());
    loop {
        reader.cursor.skip_space();
        let at = reader.cursor.at;
        let Some(symbol) = reader.cursor.peek() else {
            break;
        };
        if symbol.is_alphabetic() {
            let (name, barred) = name(&mut reader.cursor, spelling)?;
            let number = match numbers.get(&name) {
                Some(&number) => number,
                None => {
                    generators
                        .push(generator(&name).map_err(|message| ParseError::new(message, at))?);
                    *numbers.entry(name).or_insert(generators.len() - 1)
                }
            };
            let exponent = reader.exponent()?;
            reader
                .word
                .push(number, if barred { -exponent } else { exponent });
        } else {
            reader.punctuation(symbol)?;
        }
        if !matches!(symbol, '(' | '[' | ',') {
            reader.product_sign()?;
        }
    }
    match reader.open.last() {
        Some(open) => Err(ParseError::new(
            format!("this bracket has no `{}`", open.closer),
            open.at,
        )),
        None => Ok(reader.word.map(|&number| generators[number].clone())),
    }
}

impl<G: Clone + PartialEq + for<'a> From<&'a str>> FreeGroup<G> {
    /// Reads a word over `String`, `Arc<str>` or the like.
    ///
    /// | Written | Is |
    /// |---|---|
    /// | `a b`, `a*b`, `a·b` | a product |
    /// | `a^-1`, `a^(-1)`, `a^{-1}`, `a⁻¹`, `ā` | the inverse |
    /// | `a^3`, `a**3`, `a³`, `(a b)^-2` | a power |
    /// | `[a, b]` | the commutator `a b a^-1 b^-1` |
    /// | `1` | the empty word |
    ///
    /// Powers of brackets, and commutators, may make [`MAX_SYLLABLES`](Self::MAX_SYLLABLES) in all.
    pub fn parse(text: &str, spelling: Spelling) -> Result<Self, ParseError> {
        read(text, spelling, |name| Ok(name.into()))
    }
}

/// [`FreeGroup::parse`] with [`Spelling::Names`].
impl FromStr for FreeGroup<String> {
    type Err = ParseError;
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::parse(text, Spelling::Names)
    }
}

/// As [`FreeGroup::parse`] with [`Spelling::Letters`], but a letter has no index.
impl FromStr for FreeGroup<char> {
    type Err = ParseError;
    fn from_str(text: &str) -> Result<Self, ParseError> {
        read(text, Spelling::Letters, |name| {
            name.parse()
                .map_err(|_| format!("the generator `{name}` is more than one character"))
        })
    }
}

impl<G: Clone + Ord> FromStr for FreeAbelianGroup<G>
where
    FreeGroup<G>: FromStr<Err = ParseError>,
{
    type Err = ParseError;
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Ok(Self::from(&text.parse::<FreeGroup<G>>()?))
    }
}

fn write<'a, G: 'a>(
    f: &mut fmt::Formatter<'_>,
    syllables: impl ExactSizeIterator<Item = (&'a G, &'a Integer)>,
    name: impl Fn(&G, &mut fmt::Formatter<'_>) -> fmt::Result,
) -> fmt::Result {
    if syllables.len() == 0 {
        return f.write_str("1");
    }
    for (index, (generator, exponent)) in syllables.enumerate() {
        f.write_str(if index == 0 { "" } else { " " })?;
        name(generator, f)?;
        if !exponent.is_one() {
            write!(f, "^{exponent}")?;
        }
    }
    Ok(())
}

macro_rules! printed {
    ($($Word:ident $Style:ident),+) => {$(
        impl<G: $Style> $Style for $Word<G> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write(f, self.syllables(), G::fmt)
            }
        }
    )+};
}

printed!(FreeGroup Display, FreeGroup Debug, FreeAbelianGroup Display, FreeAbelianGroup Debug);
