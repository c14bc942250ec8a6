//! Stored terms, as JSON.

#![no_main]

use algebra_core::{Dag, Every, Fix, Term};
use algebra_fuzz::Everything;
use interpreters::Size;
use serde_json::{from_slice, from_str, to_string};

libfuzzer_sys::fuzz_target!(|json: &[u8]| {
    let Ok(dag) = from_slice::<Dag<Everything>>(json) else {
        assert!(from_slice::<Fix<Everything>>(json).is_err());
        return;
    };
    let saved = to_string(&dag).unwrap();
    let again: Dag<Everything> = from_str(&saved).unwrap();
    assert_eq!(to_string(&again).unwrap(), saved);

    let printed = dag.to_string();
    let parsed: Dag<Everything> = printed.parse().expect(&printed);
    assert!(parsed == dag || saved.contains("NaN"), "{printed}");

    if dag.roots().len() == 1 && dag.interpret(&Every(Size)) < 10_000 {
        let tree: Fix<Everything> = from_slice(json).unwrap();
        let parsed: Fix<Everything> = tree.to_string().parse().expect(&printed);
        assert_eq!(to_string(&parsed).unwrap(), to_string(&tree).unwrap());

        let is_expression = from_slice::<Term<Everything, 0>>(json).is_ok();
        let is_statement = from_slice::<Term<Everything, 1>>(json).is_ok();
        assert_ne!(is_expression, is_statement);
    }
});
