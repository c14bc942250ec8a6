//! Finds the chapters, and the code in them.

use std::fs;
use std::path::Path;

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};

/// Relative to the package, where Cargo runs both build scripts and tests.
pub const FOLDER: &str = "src/book";

/// A fenced block.
pub struct Block {
    /// What follows the opening fence: `rust`, `rust,compile_fail`, `text` or `sh`.
    pub kind: String,
    pub code: String,
}

/// The name and the blocks of each chapter.
pub fn chapters() -> impl Iterator<Item = (String, Vec<Block>)> {
    let paths = fs::read_dir(FOLDER)
        .unwrap()
        .map(|entry| entry.unwrap().path());
    paths
        .filter(|path| path.extension().is_some_and(|extension| extension == "md"))
        .map(|path| {
            (
                path.file_stem().unwrap().display().to_string(),
                blocks(&path),
            )
        })
}

fn blocks(path: &Path) -> Vec<Block> {
    let text = fs::read_to_string(path).unwrap();
    let mut events = Parser::new(&text);
    let mut blocks = Vec::new();
    while let Some(event) = events.next() {
        let Event::Start(Tag::CodeBlock(block)) = event else {
            continue;
        };
        // Any other kind could be Rust that is never compiled.
        let kind = match block {
            CodeBlockKind::Fenced(kind)
                if ["rust", "rust,compile_fail", "text", "sh"].contains(&&*kind) =>
            {
                kind.into_string()
            }
            other => panic!("{}: unknown kind of block: {other:?}", path.display()),
        };
        let lines = events.by_ref().map_while(|event| match event {
            Event::Text(text) => Some(text.into_string()),
            _ => None,
        });
        blocks.push(Block {
            kind,
            code: lines.collect(),
        });
    }
    blocks
}

/// A program of the snippets among `blocks` that compile, and then `last` in a scope of its own.
pub fn program(blocks: &[Block], last: &str) -> String {
    let snippets = blocks.iter().filter(|block| block.kind == "rust");
    let body: String = snippets.map(|block| block.code.as_str()).collect();
    format!(
        "fn main() -> Result<(), Box<dyn std::error::Error>> {{\n{body}{{\n{last}}}\nOk(())\n}}\n"
    )
}
