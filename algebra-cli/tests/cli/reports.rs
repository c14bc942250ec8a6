//! How an error shows its place.

use crate::{algebra, piped};

#[test]
fn the_caret_is_under_the_fault() {
    let report = piped(&["matrix", "det"], "# rows\r\n1\t2\r\n3\t4漢\r\n").fails(1, "column 2");
    let place = " --> standard input:3:4\n3 | 3 4漢\n  |    ^^\n";
    assert!(report.ends_with(place), "{report}");
}

#[test]
fn wide_characters_before_the_fault_move_the_caret() {
    let report = algebra(&["matrix", "det", "漢字 )"]).fails(1, "operand 1:1:4");
    assert!(report.ends_with("1 | 漢字 )\n  |      ^\n"), "{report}");
}

#[test]
fn a_long_line_is_cut_around_the_fault() {
    let half = "1 ".repeat(250_000);
    let report = piped(&["matrix", "rank"], format!("{half}] {half}")).fails(1, ":1:500001");
    let column = |line, symbol| {
        let line: &str = report.lines().nth(line).unwrap();
        line.chars().position(|c| c == symbol).unwrap()
    };
    assert_eq!(column(2, ']'), column(3, '^'));
    assert!(report.len() < 300, "{report}");
}

#[test]
fn a_long_quotation_is_cut() {
    let report = piped(&["matrix", "rank"], "1 ".repeat(9999) + ",2").fails(1, "is ambiguous");
    assert!(report.len() < 700, "{report}");
}

#[test]
fn input_cannot_steer_the_terminal() {
    let report = algebra(&["matrix", "det", "1 \u{1b}c\u{202e}"]).fails(1, "column 2");
    assert!(!report.contains(['\u{1b}', '\u{202e}']), "{report:?}");
}
