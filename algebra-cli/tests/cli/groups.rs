//! `group`, `word` and `number`.

use crate::{algebra, piped, words};

fn run(line: &str) -> crate::Run {
    algebra(&words(line))
}

#[test]
fn a_group_answers_each_question() {
    run("group order '(1 2)' '(1,2,3,4,5,6)'").prints(&["720"]);
    run("group order '()'").prints(&["1"]);
    run("group orbits '(5,2)(7)' '[3,2,1]'").prints(&["1 3", "2 5", "4", "6", "7"]);
    run("group contains '(1,2,3,4)' --element '(1,3)(2,4)'").prints(&["true"]);
    run("group contains --element '(1,3)' '(1,2,3,4)'").prints(&["false"]);
    run("group stabilizer --point 1 '(1,2,3,4)' '(1,3)'").prints(&["(2,4)"]);
    run("group stabilizer --point 2 '(1,2,3)' '()'").prints(&["()"]);
    run("group stabilizer --point 9 '(1,2,3)'").prints(&["(1,2,3)"]);
}

#[test]
fn a_stabilizer_can_be_read_back() {
    let stabilizer =
        run("group stabilizer --point 4 '(1,2,3,4,5,6,7,8,9,10,11)' '(3,7,11,8)(4,10,5,6)'");
    piped(&["group", "order"], stabilizer.success()).prints(&["720"]);
}

#[test]
fn generator_files_may_come_from_gap_or_a_spreadsheet() {
    for file in [
        "Group([ ( 1, 2)\r\n  (11,1\\\r\n2), (1,\r\n 2,3) ])\r\n",
        "sep=,\n\"(1,2)(11,12)\",\n,\n\"(1,2,3)\",\n",
    ] {
        piped(&["group", "order"], file).prints(&["6"]);
        piped(&["group", "order", "(11,12)"], file).prints(&["12"]);
    }
    piped(&["group", "order"], "# nothing\n").fails(1, "has none");
    piped(&["group", "order"], "(1,2)\n(3,4,3)").fails(1, "standard input:2:6");
}

#[test]
fn a_bad_point_is_named() {
    run("group order '(1,2,1)'").fails(1, "the point 1 is repeated");
    run("group orbits '(0,1)'").fails(1, "no point 0");
    run("group order '(1,99999999999)'").fails(1, "99999999999 is past the limit of 10000000");
    run("group contains --element '(2,2)' '(1,2)'").fails(1, "--element:1:4");
    run("group stabilizer --point 0 '(1,2)'").fails(2, "0 is not in 1..=10000000");
    run("group stabilizer '(1,2)'").fails(2, "--point");
    run("group order ' '").fails(1, "expected a permutation");
}

#[test]
fn words_are_reduced() {
    run("word reduce 'ā b c b b b̄ b̄ a'").prints(&["a^-1 b c a"]);
    run("word reduce 'ab b⁻¹'").prints(&["a"]);
    run("word reduce --names 'ab b⁻¹'").prints(&["ab b^-1"]);
    piped(&["word", "reduce"], "a b̄ b ā\n(x1 x2)^2 # twice\n").prints(&["1", "x1 x2 x1 x2"]);
    run("word reduce '(a b)^99999999999'").fails(1, "limit");
    run("word reduce a b").fails(2, "expected one word");
}

#[test]
fn a_number_is_read_in_the_notations_that_it_is_printed_in() {
    let report = run("number 35").success();
    assert!(
        report.contains("C T (C T (C (C T (C T T)) T))\n"),
        "{report}"
    );
    let lines = Vec::from_iter(report.lines());
    for index in [0, 1, 2, 3, 4, 8, 9] {
        let (_, text) = lines[index].split_once(':').unwrap();
        assert_eq!(algebra(&["number", text]).success(), report);
    }
    run("number -1").fails(1, "negative");
    run("number 1,5").fails(1, "comma");
}

#[test]
fn a_tower_is_written_in_the_notations_that_can_hold_it() {
    let report = algebra(&["number", &["2"; 30].join("^")]).success();
    let missing = report.lines().filter(|line| line.contains("none ("));
    let labels = Vec::from_iter(missing.filter_map(|line| line.split(':').next()));
    assert_eq!(labels, ["decimal", "unary", "bijective base 2"]);
}
