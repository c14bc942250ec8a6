//! The parser of a user's language, with every form of notation, and with shared nodes.

#![no_main]

use std::sync::LazyLock;

use algebra_core::Parser;
use algebra_fuzz::{Everything, check_error};
use interpreters::View;

static STRICT: LazyLock<Parser<Everything>> = LazyLock::new(Parser::new);
static LENIENT: LazyLock<Parser<Everything>> =
    LazyLock::new(|| Parser::new().lenient().comments("#"));

// Terms are compared in their stored form, since a NaN is not equal to itself.
libfuzzer_sys::fuzz_target!(|text: &str| {
    for parser in [&*STRICT, &*LENIENT] {
        match parser.parse(text) {
            Ok(term) => {
                let stored = serde_json::to_string(&term).unwrap();
                for view in [View::new(), View::parenthesized()] {
                    let printed = term.interpret(&view).to_string();
                    let again = STRICT.parse(&printed).expect(&printed);
                    assert_eq!(serde_json::to_string(&again).unwrap(), stored, "{printed}");
                }
            }
            Err(error) => check_error(text, &error),
        }
        match parser.parse_dag(text) {
            Ok(dag) => {
                let printed = dag.to_string();
                let again = STRICT.parse_dag(&printed).expect(&printed);
                assert!(again == dag || printed.contains("NaN"), "{printed}");
            }
            Err(error) => check_error(text, &error),
        }
    }
});
