//! Arguments, help, and the ends of the pipes.

use std::process::{Command, Stdio};

use crate::{BINARY, algebra, words};

/// The commands that `--help` lists.
fn commands() -> Vec<String> {
    let help = algebra(&["--help"]).success();
    let listed = help.lines().skip_while(|&line| line != "Commands:").skip(1);
    let names = listed.map_while(|line| line.split_whitespace().next());
    names
        .filter(|&name| name != "help")
        .map(Into::into)
        .collect()
}

#[test]
fn every_help_has_examples_and_they_run() {
    let commands = commands();
    assert!(commands.contains(&"matrix".to_owned()));
    let pages = commands.iter().map(|command| algebra(&[command, "-h"]));
    for page in pages.chain([algebra(&["--help"])]) {
        let page = page.success();
        let examples = page
            .lines()
            .filter_map(|line| line.strip_prefix("  algebra "));
        let examples = Vec::from_iter(examples.filter(|example| !example.contains("--file")));
        assert!(!examples.is_empty(), "{page}");
        for example in examples {
            let mut words = words(example);
            words.truncate(words.iter().take_while(|&&w| w != ">" && w != "|").count());
            assert_ne!(algebra(&words).success(), "", "{example}");
        }
    }
}

#[test]
fn the_version_is_the_package_s() {
    algebra(&["--version"]).prints(&[concat!("algebra ", env!("CARGO_PKG_VERSION"))]);
}

#[test]
fn completions_know_every_command() {
    let commands = commands();
    for shell in ["bash", "elvish", "fish", "powershell", "zsh"] {
        let script = algebra(&["completions", shell]).success();
        assert!(commands.iter().all(|name| script.contains(name)), "{shell}");
    }
}

#[test]
fn bad_usage_ends_with_2() {
    algebra(&[]).fails(2, "Usage:");
    algebra(&["matrx"]).fails(2, "'matrix'");
    algebra(&["matrix", "det"]).fails(2, "required");
    algebra(&["matrix", "trace", "1"]).fails(2, "charpoly");
    algebra(&["matrix", "det", "1", "2"]).fails(2, "unexpected");
    algebra(&["matrix", "det", "--fiel", "rows"]).fails(2, "'--file'");
    algebra(&["matrix", "det", "1", "--file"]).fails(2, "a value is required");
    algebra(&["matrix", "det", "1", "--file", "-"]).fails(2, "cannot be used with");
    algebra(&["matrix", "det", "1", "--encoding", "runes"]).fails(2, "windows-1251");
}

#[test]
fn an_operand_may_begin_with_a_minus() {
    algebra(&["matrix", "det", "-3/2"]).prints(&["-3/2"]);
    algebra(&["matrix", "det", "-1 2|3 4", "--encoding=utf-8"]).prints(&["-10"]);
    algebra(&["matrix", "det", "--", "--help"]).fails(1, "expected a digit");
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    for words in [
        &["matrix", "det", "1e99999"][..],
        &["completions", "zsh"],
        &["--help"],
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = Command::new(BINARY);
        let output = command
            .args(words)
            .stdout(writer)
            .stderr(Stdio::piped())
            .output()
            .unwrap();
        assert_eq!(
            (output.status.code(), &*output.stderr),
            (Some(0), &b""[..]),
            "{words:?}"
        );
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    let full = std::fs::File::options()
        .write(true)
        .open("/dev/full")
        .unwrap();
    let output = Command::new(BINARY)
        .args(["matrix", "det", "1"])
        .stdout(full)
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(output.stderr.starts_with(b"error: cannot write the result"));
}

#[test]
#[cfg(unix)]
fn an_operand_that_is_not_unicode_is_bad_input() {
    use std::os::unix::ffi::OsStrExt;
    let mut command = assert_cmd::Command::new(BINARY);
    command
        .args(["matrix", "det"])
        .arg(std::ffi::OsStr::from_bytes(b"\xff"));
    crate::Run::of(&mut command).fails(1, "operand 1 is not valid Unicode");
}
