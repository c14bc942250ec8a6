//! `algebra divide`, `gcd`, `roots` and `groebner`

use crate::{algebra, piped};

#[test]
fn division_gives_quotient_and_remainder() {
    algebra(&["divide", "t^3 - 2", "2t - 2"]).prints(&["1/2*t^2 + 1/2*t + 1/2", "-1"]);
    algebra(&["divide", "-x^2 y + y", "x y - 1"]).prints(&["-x", "-x + y"]);
    piped(&["divide"], "x² − 1,\r\nx − 1\r\n").prints(&["x + 1", "0"]);
    algebra(&["divide", "x", "x - x"]).fails(1, "operand 2:1:1");
}

#[test]
fn two_operands_are_needed() {
    for command in ["divide", "gcd"] {
        algebra(&[command, "x"]).fails(2, "expected two polynomials, found 1");
        piped(&[command], "x\ny\nz").fails(1, "expected two polynomials, found 3");
    }
}

#[test]
fn a_gcd_is_monic_unless_both_are_integers() {
    algebra(&["gcd", "6x^2 - 6", "4x + 4"]).prints(&["x + 1"]);
    algebra(&["gcd", "a^2 - b^2", "3a b - 3b^2"]).prints(&["a - b"]);
    algebra(&["gcd", "-2^70", "6^3"]).prints(&["8"]);
    algebra(&["gcd", "0", "0"]).prints(&["0"]);
    algebra(&["gcd", "6", "4x"]).prints(&["1"]);
}

#[test]
fn roots_rise_and_repeat() {
    algebra(&["roots", "(3x - 1)^2 (x + 5)(x^2 - 2)"]).prints(&["-5", "1/3", "1/3"]);
    algebra(&["roots", "4t^2 = 9"]).prints(&["-3/2", "3/2"]);
    algebra(&["roots", "7"]).prints(&[]);
    algebra(&["roots", "x = x"]).fails(1, "every number");
    algebra(&["roots", "x + y"]).fails(1, "one variable");
    algebra(&["roots", "x = 1 = 2"]).fails(1, "operand 1:1:7");
}

#[test]
fn a_basis_follows_the_order_and_the_variables() {
    let basis = |options: &[&str]| {
        let text = piped(&[&["groebner"], options].concat(), "x = y^2\ny^3 = 1").success();
        let mut lines = Vec::from_iter(text.lines().map(String::from));
        lines.sort();
        lines
    };
    assert_eq!(basis(&[]), ["x*y - 1", "x^2 - y", "y^2 - x"]);
    assert_eq!(basis(&["--order", "lex"]), ["-y^2 + x", "y^3 - 1"]);
    assert_eq!(
        basis(&["--order=lex", "--vars", "y, x"]),
        ["-x^2 + y", "x^3 - 1"]
    );
    assert_eq!(basis(&["--order", "revlex"]), ["-x^2 + y", "x^3 - 1"]);
}

#[test]
fn a_basis_may_be_modular_or_trivial() {
    algebra(&["groebner", "--modulus", "7", "3x + 1"]).prints(&["x - 2"]);
    algebra(&["groebner", "-x", "x + 1"]).prints(&["1"]);
    algebra(&["groebner", "0"]).prints(&[]);
}

#[test]
fn a_bad_system_is_refused_at_its_cause() {
    algebra(&["groebner", "--modulus", "9", "x"]).fails(1, "prime");
    algebra(&["groebner", "--modulus", "5", "x", "y/10"]).fails(1, "operand 2:1:1");
    algebra(&["groebner", "--vars", "x,y", "x", "y", "z"]).fails(1, "operand 3:1:1");
    algebra(&["groebner", "--vars", "x,2", "x"]).fails(1, "--vars:1:3");
    algebra(&["groebner", "--vars", "x,x", "x"]).fails(1, "twice");
    algebra(&["groebner", "--modulus", "-7", "x"]).fails(2, "a prime below");
    algebra(&["groebner", "--order", "best", "x"]).fails(2, "degrevlex");
}
