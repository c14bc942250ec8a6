//! Each problem fails as given, and its solution differs only in the gaps.

use std::fs;

use super::course::EXERCISES;
use super::{Attempt, attempt, report};

/// What shows that a problem fails at its gap, and not by some accident.
fn symptom(name: &str) -> &'static str {
    match name {
        "02_operation" => "cannot find trait `NegAlg`",
        "04_notation" => "`rem` has no meaning for `Eval`",
        "10_laws" => "the law `merging is associative` fails",
        _ => "not yet implemented",
    }
}

#[test]
fn each_problem_fails_at_its_gap() {
    for exercise in EXERCISES {
        match attempt(exercise.name).unwrap() {
            Attempt::Passed => panic!("{} passes as given", exercise.name),
            Attempt::Failed(output) => assert!(output.contains(symptom(exercise.name)), "{output}"),
        }
    }
}

#[test]
fn each_solution_is_its_problem_with_the_gaps_filled() {
    let read = |path: String| fs::read_to_string(&path).expect(&path);
    let outside_gaps = |text: String| -> Vec<String> {
        let parts = text.split("// Your code ").step_by(2);
        parts.map(String::from).collect()
    };
    let compiled = read("solutions/main.rs".into());
    for exercise in EXERCISES {
        let file = format!("{}.rs", exercise.name);
        let [problem, solution] =
            ["problems", "solutions"].map(|folder| outside_gaps(read(format!("{folder}/{file}"))));
        assert_eq!(problem, solution);
        assert!(problem.last().unwrap().contains("#[test]"), "{file}");
        assert!(compiled.contains(&file), "{file}");
        assert!(fs::exists(format!("../src/book/{}.md", exercise.chapter)).unwrap());
    }
    assert_eq!(fs::read_dir("problems").unwrap().count(), EXERCISES.len());
}

#[test]
fn the_report_gives_the_hint_of_the_first_failure() {
    let run = |failing: &[&str]| {
        let mut out = Vec::new();
        let all_pass = report(EXERCISES, &mut out, |name| {
            Ok(if failing.contains(&name) {
                Attempt::Failed(format!("output of {name}"))
            } else {
                Attempt::Passed
            })
        });
        (all_pass.unwrap(), String::from_utf8(out).unwrap())
    };

    let (all_pass, text) = run(&["03_tagless", "05_fold"]);
    assert!(!all_pass);
    assert!(
        text.contains("10 of 12 pass") && text.contains("output of 03_tagless"),
        "{text}"
    );
    assert!(
        text.contains(EXERCISES[2].hint) && !text.contains(EXERCISES[4].hint),
        "{text}"
    );

    let (all_pass, text) = run(&[]);
    assert!(all_pass && !text.contains("Hint"), "{text}");
}
