//! Words of free groups, in both spellings.

#![no_main]

use algebra_fuzz::{check_offset, numbers, read};
use algebra_structures::free::{FreeAbelianGroup, FreeGroup, Spelling};

/// Whether powers of brackets, or commutators, may make a long word that is within the limit.
fn may_be_long(text: &str) -> bool {
    let refused = 4.0 * FreeGroup::<char>::MAX_SYLLABLES as f64;
    let powers: f64 = numbers(text)
        .filter(|n| (2.0..refused).contains(n))
        .product();
    let commutators = text.matches(',').count() as i32;
    text.contains(['(', '[', '{']) && powers * 2f64.powi(commutators) > 2000.0
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    if may_be_long(text) {
        return;
    }
    for spelling in [Spelling::Letters, Spelling::Names] {
        let parse = |text: &str| FreeGroup::<String>::parse(text, spelling);
        match parse(text) {
            Ok(word) => {
                assert_eq!(parse(&word.to_string()).as_ref(), Ok(&word));
                let undone = parse(&format!("({word})^-1 ({word})")).unwrap();
                assert!(undone.is_identity(), "{undone}");
            }
            Err(error) => check_offset(text, &error),
        }
    }
    let word = read::<FreeGroup<char>>(text);
    assert_eq!(
        read::<FreeAbelianGroup<char>>(text),
        word.as_ref().map(Into::into)
    );
});
