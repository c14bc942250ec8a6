//! Reads the command line, where an operand may begin with `-` and an option may stand anywhere.

use std::ffi::{OsStr, OsString};

use clap::{CommandFactory, FromArgMatches, Parser};

use crate::command::Command;

const AFTER_HELP: &str = "\
Examples:
  algebra show '(x + 1)^2 * (x - y)' x=3 y=1/2
  algebra eval '0.1 + 2^-3'
  algebra expand '(a + b)^3'
  algebra groebner --order lex 'x^2 + y^2 - 1' 'x - y'
  algebra matrix inverse '[[1,2],[3,4]]'
  algebra matrix det --file rows.csv
  algebra group order '(1,2)' '(1,2,3,4,5,6)'

Exit status: 0 on success, 1 for bad input or a limit, 2 for bad usage.";

/// Exact arithmetic, polynomials, matrices and groups
#[derive(Parser)]
#[command(name = "algebra", bin_name = "algebra", version, after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

/// Every command and option.
pub fn definition() -> clap::Command {
    Arguments::command()
}

/// The command to run, and its definition, from which a later usage error takes its usage line.
///
/// Ends the process after `--help`, `--version` or bad usage.
pub fn parse() -> (Command, clap::Command) {
    let mut root = definition();
    root.build();
    let (words, chosen) = operands_last(&root, std::env::args_os());
    let chosen = chosen.clone();
    match Arguments::from_arg_matches(&root.get_matches_from(words)) {
        Ok(arguments) => (arguments.command, chosen),
        Err(error) => error.exit(),
    }
}

/// Moves the operands behind a `--`, and finds the command that they are for.
///
/// With `clap`'s own `allow_hyphen_values`, a list of operands swallows every option after it.
fn operands_last(
    root: &clap::Command,
    mut words: impl Iterator<Item = OsString>,
) -> (Vec<OsString>, &clap::Command) {
    let mut front = Vec::from_iter(words.next());
    let mut command = root;
    while command.has_subcommands() {
        let word = words.next();
        let inner = word.as_ref().and_then(|word| command.find_subcommand(word));
        front.extend(word);
        match inner {
            Some(inner) => command = inner,
            None => return (front.into_iter().chain(words).collect(), command),
        }
    }

    let mut operands = Vec::new();
    while let Some(word) = words.next() {
        if word == "--" {
            operands.extend(&mut words);
        } else if is_option(&word) {
            let value = takes_value(command, &word).then(|| words.next());
            front.push(word);
            front.extend(value.flatten());
        } else {
            operands.push(word);
        }
    }
    if !operands.is_empty() {
        front.push("--".into());
    }
    front.append(&mut operands);
    (front, command)
}

/// Whether a word has the form of an option. A misspelt `--fiel` has; `-x`, `--x` and `--5` have not.
fn is_option(word: &OsStr) -> bool {
    let Some(long) = word.as_encoded_bytes().strip_prefix(b"--") else {
        return word == "-h";
    };
    let name = long.split(|&byte| byte == b'=').next().unwrap_or(long);
    let letters = name.iter().take_while(|byte| byte.is_ascii_alphabetic());
    letters.count() >= 2 && name.iter().all(|&b| b.is_ascii_alphanumeric() || b == b'-')
}

fn takes_value(command: &clap::Command, word: &OsStr) -> bool {
    let name = word.to_str().and_then(|word| word.strip_prefix("--"));
    let mut options = command.get_opts();
    name.is_some() && options.any(|option| option.get_long() == name)
}
