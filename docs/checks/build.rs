//! Writes a doctest for each chapter.

mod chapter;

use std::path::PathBuf;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed={}", chapter::FOLDER);
    let with_code =
        chapter::chapters().filter(|(_, blocks)| blocks.iter().any(|block| block.kind == "rust"));
    let modules = with_code.map(|(name, blocks)| {
        let doctest = format!("```\n{}```", chapter::program(&blocks, ""));
        format!(
            "#[doc = {doctest:?}]\nmod r#{} {{}}\n",
            name.replace('-', "_")
        )
    });
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets it"));
    fs::write(folder.join("chapters.rs"), modules.collect::<String>())
}
