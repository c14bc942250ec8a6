//! Each mistake in `ui/fail` has its message checked, and a twin of the same name that compiles.

#[test]
fn mistakes_are_explained_and_their_twins_compile() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/ui/fail/*.rs");
    cases.pass("tests/ui/twins.rs");
}
