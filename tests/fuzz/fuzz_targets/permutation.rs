//! Permutations, alone and in lists of generators.

#![no_main]

use algebra_fuzz::{check_offset, numbers, read};
use algebra_structures::permutation::{Generators, Permutation, PermutationGroup};

libfuzzer_sys::fuzz_target!(|text: &str| {
    // A large point that is allowed costs a large table. A line may be cut inside a number.
    let joined = text.replace(['\\', '\r', '\n'], "");
    let slow = 2000.0..=f64::from(Permutation::MAX_POINT);
    if numbers(text)
        .chain(numbers(&joined))
        .any(|n| slow.contains(&n))
    {
        return;
    }
    let single = read::<Permutation>(text);
    if let Some(permutation) = &single {
        assert_eq!(format!("{permutation:#}").parse().as_ref(), Ok(permutation));
    }

    let generators = match text.parse::<Generators>() {
        Ok(generators) => generators,
        Err(error) => return check_offset(text, &error),
    };
    let listed = generators.permutations();
    if let (Some(single), [only]) = (&single, listed) {
        assert_eq!(single, only);
    }
    let again: Generators = format!("Group({listed:?})").parse().unwrap();
    assert_eq!(again.permutations(), listed);
    assert_eq!(
        generators.orbits().concat().len(),
        generators.degree() as usize
    );

    if generators.degree() <= 12 {
        let group = PermutationGroup::new(listed.to_vec()).unwrap();
        assert!(listed.iter().all(|generator| group.contains(generator)));
    }
});
