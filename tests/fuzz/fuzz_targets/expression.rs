//! Arithmetic as the command line reads it.

#![no_main]

use std::sync::LazyLock;

use algebra_core::Parser;
use algebra_fuzz::{Typed, check_error, is_cheap, round_trip};
use interpreters::{Checked, Poly, View};

static LENIENT: LazyLock<Parser<Typed>> = LazyLock::new(|| Parser::new().lenient());
static STRICT: LazyLock<Parser<Typed>> = LazyLock::new(Parser::new);

libfuzzer_sys::fuzz_target!(|text: &str| {
    let term = match LENIENT.parse(text) {
        Ok(term) => term,
        Err(error) => return check_error(text, &error),
    };
    round_trip(&term);
    // A `View` knows only the signatures in use, so not that a `5` would be read as a `lit`.
    let views = (!text.contains("numeral")).then(|| [View::new(), View::parenthesized()]);
    for view in views.into_iter().flatten() {
        let printed = term.interpret(&view).to_string();
        assert_eq!(LENIENT.parse(&printed).as_ref(), Ok(&term), "{printed}");
    }
    if let Ok(strict) = STRICT.parse(text) {
        assert_eq!(strict, term, "leniency changed the meaning");
    }
    for node in LENIENT.parse_spanned(text).unwrap().nodes() {
        let span = node.extract();
        assert!(text.get(span.range()).and(text.get(span.token())).is_some());
    }

    if is_cheap(text) {
        let value = term.try_interpret(&Checked::exact());
        if let (Ok(value), Ok(polynomial)) = (value, Poly::expand(&term)) {
            assert_eq!(polynomial.as_constant(), Some(value));
        }
    }
});
