//! What the fuzz targets share.

mod cost;
mod languages;

use std::fmt::{Debug, Display};
use std::str::FromStr;

use algebra_structures::ParseError;

pub use cost::{is_cheap, numbers};
pub use languages::{Everything, Typed};

/// What a value prints must read back as that value.
#[track_caller]
pub fn round_trip<T: Display + Debug + PartialEq + FromStr<Err: Display>>(value: &T) {
    let printed = value.to_string();
    match printed.parse::<T>() {
        Ok(again) => assert_eq!(&again, value, "printed as {printed:?}"),
        Err(error) => panic!("{value:?} printed as {printed:?}, which does not parse: {error}"),
    }
}

/// A text is a value that round-trips, or an error with a cause and a place inside the text.
#[track_caller]
pub fn read<T: Display + Debug + PartialEq + FromStr<Err = ParseError>>(text: &str) -> Option<T> {
    text.parse::<T>()
        .inspect(round_trip)
        .inspect_err(|error| check_offset(text, error))
        .ok()
}

/// An error of a carrier's parser has a cause, and a place between two characters of the text.
#[track_caller]
pub fn check_offset(text: &str, error: &ParseError) {
    assert!(text.is_char_boundary(error.offset()), "{error}");
    assert!(!error.message().is_empty());
}

/// An error of a language's parser blames whole characters of the text.
#[track_caller]
pub fn check_error(text: &str, error: &algebra_core::ParseError) {
    assert!(text.get(error.range()).is_some(), "{error:?}");
    assert!(!error.message().is_empty());
}
