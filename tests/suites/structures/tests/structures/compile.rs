//! What must not compile, with its message. `twins.rs` has the right form of each.

#[test]
fn false_claims_do_not_compile() {
    let cases = trybuild::TestCases::new();
    cases.pass("tests/ui/twins.rs");
    cases.compile_fail("tests/ui/fail/*.rs");
}
