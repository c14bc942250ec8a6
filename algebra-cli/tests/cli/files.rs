//! Files as editors, shells and spreadsheets save them.

use crate::{algebra, piped};

const DET: &[&str] = &["matrix", "det"];

#[test]
fn every_form_of_unicode_is_read() {
    for mark in ["", "\u{feff}"] {
        let text = format!("{mark}# α\r\n1 −2\r\n3 4\r\n");
        piped(DET, &*text).prints(&["10"]);
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            piped(DET, Vec::from_iter(text.encode_utf16().flat_map(order))).prints(&["10"]);
        }
    }
}

#[test]
fn a_guessed_code_page_is_told_only_where_it_matters() {
    piped(DET, *b"# caf\xe9\n1 2\n3 4\n").prints(&["-2"]);

    let spaced = *b"1,\xa02\n3,4\n";
    let run = piped(DET, spaced);
    assert_eq!((run.code, &*run.out), (Some(0), "-2\n"));
    assert!(run.err.starts_with("warning:") && run.err.contains("windows-1252"));
    piped(&["matrix", "det", "--encoding", "cp1252"], spaced).prints(&["-2"]);
    piped(&["matrix", "det", "--encoding", "utf-8"], spaced).fails(1, "not valid UTF-8");
}

#[test]
fn rows_are_read_in_every_layout() {
    for text in [
        "1,2\n3,4",
        "1;2;\r3;4;\r",
        "1\t2\n\n3\t4\n\u{1a}",
        "sep=;\r\n\"1\";\"2\"\r\n\"3\";\"4\"\r\n;\r\n",
        "# rows\n 1  2 # first\n 3  4\n",
    ] {
        piped(DET, text).prints(&["-2"]);
    }
}

#[test]
fn what_is_ambiguous_is_named() {
    piped(DET, "1,5;2\n3;4\n").fails(1, "comma");
    piped(DET, "1 000,2\n3,4\n").fails(1, "`1 000`");
}

#[test]
fn an_error_cell_is_no_comment() {
    piped(&["matrix", "rank"], "1,0\n#N/A,1\n").fails(1, "standard input:2:1");
}

#[test]
fn what_is_not_text_is_refused() {
    piped(DET, Vec::from_iter(0..=255)).fails(1, "not text");
    piped(DET, [0; 64]).fails(1, "not text");
    piped(DET, *b"PK\x03\x04").fails(1, "save it as CSV");
    piped(DET, *b"\xff\xfe\0\0\x31\0\0\0").fails(1, "UTF-32");
    piped(DET, *b"\xff\xfe\x31\0\x32").fails(1, "not valid UTF-16LE");
    algebra(&["matrix", "det", "--file", "."]).fails(1, "cannot read .");
}

#[test]
fn a_path_is_a_matrix_but_no_expression() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("re\u{301}sume\u{301}.txt");
    std::fs::write(&file, "5").unwrap();
    algebra(&["matrix", "det", file.to_str().unwrap()]).prints(&["5"]);

    let plain = folder.path().join("sums.txt");
    std::fs::rename(file, &plain).unwrap();
    algebra(&["eval", plain.to_str().unwrap()]).fails(1, "put --file before it");
}
