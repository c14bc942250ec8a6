//! Links and pictures, in the book and in the manual.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use pulldown_cmark::{Event, Parser, Tag};

fn pages(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path());
    paths
        .flat_map(|path| {
            if path.is_dir() {
                pages(&path)
            } else {
                vec![path]
            }
        })
        .filter(|path| path.extension().is_some_and(|extension| extension == "md"))
        .collect()
}

/// The local files that a page links to or shows.
fn targets(page: &Path) -> Vec<PathBuf> {
    let text = fs::read_to_string(page).unwrap();
    let urls = Parser::new(&text).filter_map(|event| match event {
        Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => Some(dest_url),
        _ => None,
    });
    urls.filter(|url| !url.contains(':') && !url.starts_with('#'))
        .map(|url| page.with_file_name(url.split('#').next().unwrap()))
        .collect()
}

#[test]
fn every_link_leads_to_a_file_of_the_built_book() {
    let root = fs::canonicalize("src").unwrap();
    let mut broken: Vec<_> = pages(&root).iter().flat_map(|page| targets(page)).collect();
    broken.retain(|target| {
        !target
            .canonicalize()
            .is_ok_and(|file| file.starts_with(&root))
    });
    assert!(broken.is_empty(), "these are linked to: {broken:#?}");
}

#[test]
fn the_summary_lists_every_page() {
    let summary = PathBuf::from("src/SUMMARY.md");
    let mut listed = BTreeSet::from_iter(targets(&summary));
    listed.insert(summary);
    let mut missing = pages(Path::new("src"));
    missing.retain(|page| !listed.contains(page));
    assert!(missing.is_empty(), "SUMMARY.md lacks {missing:?}");
}
