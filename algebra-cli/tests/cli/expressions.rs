//! `algebra eval`, `view` and `expand`, and the forms in which people type expressions.

use crate::{algebra, piped};

/// Each expression gives its one line.
#[track_caller]
fn each(command: &[&str], cases: &[(&str, &str)]) {
    let (expressions, results): (Vec<_>, Vec<_>) = cases.iter().copied().unzip();
    piped(command, expressions.join("\n")).prints(&results);
}

#[test]
fn values_are_exact() {
    each(
        &["eval"],
        &[
            ("1/3 - 11/6", "-3/2"),
            ("0.7 + 0.1", "4/5"),
            ("1.5e3 + .5 + 1E-2", "150051/100"),
            ("2^64", "18446744073709551616"),
            ("-9223372036854775808 / -1", "9223372036854775808"),
            ("36893488147419103232 / 2^64", "2"),
            ("(2/3)^-2", "9/4"),
            ("(-1)^(10^30 + 1)", "-1"),
            ("0^0", "1"),
        ],
    );
}

#[test]
fn operators_bind_as_in_print() {
    each(
        &["eval"],
        &[
            ("-3^2", "-9"),
            ("(-3)^2", "9"),
            ("2^2^3", "256"),
            ("2^-1^2", "1/2"),
            ("10 - 3 - 2", "5"),
            ("12/2(3)", "18"),
            ("2 * -3", "-6"),
            ("--5", "5"),
            ("+5", "5"),
        ],
    );
}

#[test]
fn typed_and_pasted_forms_are_read() {
    each(
        &["expand"],
        &[
            ("x**3 − x²", "x^3 - x^2"),
            ("6 ÷ 4 × x·y", "3/2*x*y"),
            ("x\u{a0}+\u{202f}1", "x + 1"),
            ("2⁻²x¹⁰", "1/4*x^10"),
            ("1/2x", "1/2*x"),
            ("(x + 1)(x - 1)", "x^2 - 1"),
            ("y(y + 2)", "y^2 + 2*y"),
            ("xy - x y", "-x*y + xy"),
            ("α x_1 + 2e", "x_1*α + 2*e"),
        ],
    );
}

#[test]
fn a_name_is_the_same_however_its_accents_are_typed() {
    piped(&["expand"], "e\u{301} + é").prints(&["2*é"]);
    algebra(&["eval", "é", "e\u{301}=2"]).prints(&["2"]);
}

#[test]
fn a_formula_in_backticks_is_no_name() {
    algebra(&["expand", "`(x + 1)^2`"]).fails(1, "backtick");
    algebra(&["groebner", "--vars", "``", "1"]).fails(1, "expected a name");
}

#[test]
fn what_is_ambiguous_is_named() {
    algebra(&["eval", "2,5 * 2"]).fails(1, "decimal comma");
    algebra(&["eval", "12 000"]).fails(1, "two numbers in a row");
    algebra(&["eval", "12\u{a0}000"]).fails(1, "two numbers in a row");
    algebra(&["expand", "cos(x)"]).fails(1, "unknown function `cos`");
}

#[test]
fn a_view_has_the_fewest_parentheses_or_all() {
    let fewest = ["a - (b - c)", "(-2)^2", "2^3^2", "-(-x)", "a * -b"];
    each(&["view"], &fewest.map(|text| (text, text)));
    each(
        &["view"],
        &[("((a)+(b*c))", "a + b * c"), ("2x²", "2 * x^2")],
    );
    algebra(&["view", "4(5+6)", "--parens"]).prints(&["(4 * (5 + 6))"]);
}

#[test]
fn a_view_keeps_the_tree_and_the_value() {
    let text = "0.5^2 / 0.25\n2^-0.5e1\n-(2)^2 - -2\n1e30 x⁻¹\n-0 + 1/2x\n(-1.5)^2";
    for command in [&["view"][..], &["view", "--parens"]] {
        let view = piped(command, text).success();
        for check in [&["tree"][..], &["eval", "x=3"]] {
            assert_eq!(piped(check, &*view).success(), piped(check, text).success());
        }
    }
}

#[test]
fn a_value_may_use_earlier_names() {
    algebra(&["eval", "-x + β", "x=-1/2", "β = x²"]).prints(&["3/4"]);
    algebra(&["eval", "x=2", "x^10"]).prints(&["1024"]);
    piped(&["eval", "b=3"], "a = 2\na*b;\n\n# next\na^b,\n").prints(&["6", "8"]);
}

#[test]
fn a_bad_binding_is_refused() {
    algebra(&["eval", "x", "x=1", "x=2"]).fails(1, "`x` is given a value twice");
    algebra(&["eval", "x", "2x=1"]).fails(1, "expected a name");
    algebra(&["eval", "x", "=1"]).fails(1, "expected a name");
    algebra(&["eval", "x", "x="]).fails(1, "operand 2:1:3");
    algebra(&["eval", "x", "x=y"]).fails(1, "`y`");
    algebra(&["eval", "x=1"]).fails(2, "expected an expression");
    algebra(&["eval", "1", "+", "2"]).fails(2, "needs quotes");
}

#[test]
fn an_evaluation_error_points_at_its_operator() {
    for (values, carets) in [
        (["x=0", "y=1"], "  |  ^\n"),
        (["x=1", "y=0"], "  |        ^\n"),
    ] {
        let run = algebra(&["eval", "1/x + 1/y", values[0], values[1]]);
        let report = run.fails(1, "division by zero");
        assert!(
            report.ends_with(&format!("1 | 1/x + 1/y\n{carets}")),
            "{report}"
        );
    }
    algebra(&["eval", "α + rate", "α=1"]).fails(1, "  |     ^^^^\n");
    algebra(&["eval", "1 + 4^0.5"]).fails(1, "operand 1:1:6");
    algebra(&["expand", "x/2 + 2/x"]).fails(1, "operand 1:1:8");
    algebra(&["expand", "x^2 + 2^x"]).fails(1, "operand 1:1:8");
}

#[test]
fn a_file_stops_at_its_first_bad_line() {
    let run = piped(&["eval"], "1 + 1\n# note\n  2 / 0\n3\n");
    assert_eq!((run.code, &*run.out), (Some(1), "2\n"));
    assert!(run.err.contains("standard input:3:5"), "{}", run.err);
}

#[test]
fn what_is_no_expression_is_bad_input() {
    for command in [
        "show", "eval", "view", "expand", "tree", "roots", "groebner",
    ] {
        algebra(&[command, "2 * (x + 1"]).fails(1, "never closed");
        algebra(&[command, "x + 1)"]).fails(1, "closes nothing");
        algebra(&[command, ""]).fails(1, "found the end");
        piped(&[command], "# nothing\n").fails(1, "has none");
        piped(&[command], Vec::from_iter(0..=255)).fails(1, "not text");
    }
}
