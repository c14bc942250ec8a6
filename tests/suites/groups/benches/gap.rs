//! The orders of permutation groups from their bare generators, beside GAP.
//!
//! GAP times itself, so neither its start-up nor its reading of the input is counted. The two take
//! turns, each keeps its best run, and their orders must agree. An argument selects rows.

use std::io::Write;
use std::process::{Command, Stdio};
use std::time::Duration;

use algebra_structures::permutation::{Permutation, PermutationGroup};
use groups_tests::benchmarks;
use itertools::Itertools;
use measure::{Race, human};
use structures_tests::is_selected;

const ROUNDS: usize = 3;

/// GAP's order, and its best time in a second of runs; `None` if it is not installed.
fn gap(generators: &[Permutation]) -> Option<(String, f64)> {
    // Each run makes a new group, since a group remembers its order.
    let script = format!(
        r#"SetPrintFormattingStatus("*stdout*", false);; generators := [{}];; times := [];;
        while Length(times) < 2 or Sum(times) < 10^9 do
          start := NanosecondsSinceEpoch();
          order := Size(Group(generators));
          Add(times, NanosecondsSinceEpoch() - start);
        od;;
        Print("\n", order, " ", Minimum(times), "\n");; QUIT;"#,
        generators.iter().join(",\n")
    );
    let mut command = Command::new("gap");
    command
        .args(["-q", "-b", "-A", "--quitonbreak"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped());
    let mut child = command.spawn().ok()?;
    writeln!(child.stdin.take()?, "{script}").expect("GAP reads its script");
    let output = child.wait_with_output().expect("GAP ends").stdout;
    let output = String::from_utf8_lossy(&output).replace("\\\n", "");
    let answer = output.lines().last().and_then(|line| {
        let (order, time) = line.split_once(' ')?;
        Some((order.to_owned(), time.parse::<f64>().ok()? / 1e9))
    });
    Some(answer.unwrap_or_else(|| panic!("GAP said: {output}")))
}

fn race(title: &str, generators: &[Permutation]) {
    let order = || {
        PermutationGroup::new(generators.to_vec())
            .unwrap()
            .order()
            .clone()
    };
    let (mut ours, mut theirs) = (f64::INFINITY, None::<f64>);
    for _ in 0..ROUNDS {
        let mut race = Race::new(title)
            .budget(Duration::from_secs(1))
            .rival("ours", order);
        ours = ours.min(race.run()[0]);
        if let Some((answer, time)) = gap(generators) {
            assert_eq!(answer, order().to_string(), "{title}: the orders differ");
            theirs = Some(theirs.map_or(time, |best| best.min(time)));
        }
    }
    match theirs {
        Some(time) => println!(
            "{title:<16}{:>12}{:>12}{:>10.4}",
            human(time),
            human(ours),
            ours / time
        ),
        None => println!("{title:<16}{:>12}{:>12}", "not found", human(ours)),
    }
}

fn main() {
    println!("{:<16}{:>12}{:>12}{:>10}", "group", "GAP", "ours", "ratio");
    for (title, generators) in benchmarks().iter().filter(|(title, _)| is_selected(title)) {
        race(title, generators);
    }
}
