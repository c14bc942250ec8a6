//! Each chapter of the book as a doctest.
//!
//! A chapter's snippets build on each other, so `build.rs` joins them into one program. The test
//! `pages` checks the snippets that must not compile, and the links.

#[cfg(doctest)]
include!(concat!(env!("OUT_DIR"), "/chapters.rs"));
