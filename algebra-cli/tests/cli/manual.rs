//! The manual's transcripts are what the binary prints.

use crate::{algebra, words};

const PAGE: &str = include_str!("../../../docs/src/manual/command-line.md");

#[test]
fn every_transcript_is_true() {
    let page = PAGE.replace("\r\n", "\n");
    let blocks = page
        .split("```")
        .filter_map(|block| block.strip_prefix("console\n"));
    let transcripts = Vec::from_iter(blocks.flat_map(|block| block.split("$ algebra ").skip(1)));
    assert!(!transcripts.is_empty());
    for transcript in transcripts {
        let (line, shown) = transcript.split_once('\n').unwrap();
        let run = algebra(&words(line));
        assert_eq!(run.out + &run.err, shown, "{line}");
    }
}
