//! `algebra matrix`

use crate::{algebra, piped};

#[test]
fn each_operation_in_each_notation() {
    for matrix in ["[[1,2],[3,4]]", "(1 2|3 4)", "1 2\n3 4"] {
        algebra(&["matrix", "det", matrix]).prints(&["-2"]);
        algebra(&["matrix", "inverse", matrix]).prints(&[" -2    1", "3/2 -1/2"]);
        algebra(&["matrix", "charpoly", matrix]).prints(&["x^2 - 5*x - 2"]);
        algebra(&["matrix", "rank", matrix]).prints(&["2"]);
    }
}

#[test]
fn a_printed_matrix_reads_back() {
    let inverse = algebra(&["matrix", "inverse", "(0.5 2|3 -7)"]).success();
    piped(&["matrix", "inverse"], inverse).prints(&["1/2  2", "  3 -7"]);
}

#[test]
fn the_operand_may_be_a_path() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "2,0\n0,3\n").unwrap();
    let path = file.path().to_str().unwrap();
    algebra(&["matrix", "det", path]).prints(&["6"]);
    algebra(&["matrix", "--file", path, "det"]).prints(&["6"]);
    algebra(&["matrix", "det", "absent.csv"]).fails(1, "cannot read absent.csv");
}

#[test]
fn a_matrix_with_no_answer_is_refused() {
    algebra(&["matrix", "inverse", "(1 2|2 4)"]).fails(1, "singular");
    algebra(&["matrix", "det", "(1 2 3|4 5 6)"]).fails(1, "2×3");
    algebra(&["matrix", "det", "[[1,2],[3]]"]).fails(1, "row 2");
    algebra(&["matrix", "det", ""]).fails(1, "no entries");
}
