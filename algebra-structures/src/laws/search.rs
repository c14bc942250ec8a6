//! Looks for a counterexample to one law, and shrinks it.

use core::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

use super::{Report, Source, Violation};

/// The most trials spent on shrinking.
const SHRINK_TRIALS: u32 = 5000;

#[derive(Clone, Copy)]
pub(super) struct Effort {
    pub seed: u64,
    pub samples: u64,
    pub exhaustive: u64,
}

impl Default for Effort {
    fn default() -> Self {
        Self {
            seed: 0,
            samples: 256,
            exhaustive: 1 << 24,
        }
    }
}

type Drawing<'a, T> = Box<dyn Fn(&mut Source) -> T + 'a>;

pub(super) struct Law<'a> {
    pub name: String,
    is_finite: bool,
    /// Draws the values and tries them. The error is the evidence.
    test: Drawing<'a, Result<(), String>>,
    /// Draws the same values and prints them.
    describe: Drawing<'a, Vec<String>>,
}

fn caught<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|payload| {
        let text = payload.downcast_ref::<String>().map(String::as_str);
        let text = text.or(payload.downcast_ref::<&str>().copied());
        format!("it panics: {}", text.unwrap_or("no message"))
    })
}

impl<'a> Law<'a> {
    /// A law in `N` variables of one type.
    pub fn new<T: Debug + 'a, const N: usize>(
        name: String,
        is_finite: bool,
        sample: impl Fn(&mut Source) -> T + 'a,
        test: impl Fn([T; N]) -> Result<(), String> + 'a,
    ) -> Self {
        let draw = move |source: &mut Source| core::array::from_fn(|_| sample(source));
        let describe = |values: [T; N]| values.iter().map(|value| format!("{value:?}")).collect();
        Self::mixed(name, is_finite || N == 0, draw, describe, test)
    }

    /// A law whose variables are drawn together.
    pub fn mixed<V>(
        name: String,
        is_finite: bool,
        draw: impl Fn(&mut Source) -> V + 'a,
        describe: impl Fn(V) -> Vec<String> + 'a,
        test: impl Fn(V) -> Result<(), String> + 'a,
    ) -> Self {
        let draw = Rc::new(draw);
        let again = Rc::clone(&draw);
        Self {
            name,
            is_finite,
            test: Box::new(move |source| test(draw(source))),
            describe: Box::new(move |source| describe(again(source))),
        }
    }

    pub fn check(&self, effort: Effort) -> Result<Report, Violation> {
        let report = |cases, is_exhaustive| Report {
            laws: 1,
            cases,
            is_exhaustive,
        };
        if self.is_finite {
            let mut source = Source::replay(Vec::new());
            for cases in 1..=effort.exhaustive {
                self.attempt(&mut source)?;
                if cases == 1 && source.cases() > effort.exhaustive as f64 {
                    break;
                } else if !source.advance() {
                    return Ok(report(cases, true));
                }
            }
        }
        let mut source = Source::random(effort.seed);
        for _ in 0..effort.samples {
            self.attempt(&mut source)?;
            source.forget();
        }
        Ok(report(effort.samples, false))
    }

    fn run(&self, source: &mut Source) -> Result<(), String> {
        caught(|| (self.test)(source))?
    }

    fn attempt(&self, source: &mut Source) -> Result<(), Violation> {
        self.run(source).map_err(|evidence| {
            let choices = source.made().to_vec();
            let mut failure = Failure {
                law: self,
                choices,
                evidence,
                trials: SHRINK_TRIALS,
            };
            failure.shrink();
            let values = caught(|| (self.describe)(&mut Source::replay(failure.choices)));
            Violation {
                law: self.name.clone(),
                counterexample: values.unwrap_or_default(),
                evidence: failure.evidence,
            }
        })
    }
}

/// The simplest failing choices known.
struct Failure<'l, 'a> {
    law: &'l Law<'a>,
    choices: Vec<u64>,
    evidence: String,
    trials: u32,
}

impl Failure<'_, '_> {
    /// Keeps an edit if the law still fails, on fewer or smaller choices.
    fn improve(&mut self, edit: impl FnOnce(&mut Vec<u64>)) -> bool {
        let Some(trials) = self.trials.checked_sub(1) else {
            return false;
        };
        self.trials = trials;
        let mut choices = self.choices.clone();
        edit(&mut choices);
        let mut source = Source::replay(choices);
        match self.law.run(&mut source) {
            Err(evidence)
                if (source.made().len(), source.made()) < (self.choices.len(), &self.choices) =>
            {
                (self.choices, self.evidence) = (source.made().to_vec(), evidence);
                true
            }
            _ => false,
        }
    }

    fn shrink(&mut self) {
        let mut before = None;
        while before.as_ref() != Some(&self.choices) {
            before = Some(self.choices.clone());
            for length in [16, 8, 6, 5, 4, 3, 2, 1] {
                self.cut(length);
            }
            for at in 0..self.choices.len() {
                self.lower(at);
            }
        }
    }

    /// Removes runs of choices.
    fn cut(&mut self, length: usize) {
        let mut at = 0;
        while at + length <= self.choices.len() {
            at += usize::from(!self.improve(|choices| drop(choices.drain(at..at + length))));
        }
    }

    /// Lowers one choice: to a very small one if that fails too, or else by ever shorter steps.
    fn lower(&mut self, at: usize) {
        let start = self.choices.get(at).copied().unwrap_or(0);
        if (0..start.min(8)).any(|small| self.improve(|choices| choices[at] = small)) {
            return;
        }
        for step in (0..64).rev().map(|bit| 1 << bit) {
            if self.choices.get(at).is_some_and(|&choice| choice > step) {
                self.improve(|choices| choices[at] -= step);
            }
        }
    }
}
