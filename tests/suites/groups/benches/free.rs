//! Long words, words for group elements, and arithmetic on trees. An argument selects rows.

use std::time::Instant;

use algebra_structures::Integer;
use algebra_structures::free::FreeGroup;
use algebra_structures::natural::{Natural, RunTree, Tree};
use algebra_structures::permutation::PermutationGroup;
use groups_tests::benchmarks;
use measure::{Race, human};
use structures_tests::is_selected;

fn time<T>(title: &str, work: impl Fn() -> T) {
    if is_selected(title) {
        println!(
            "{title:<56}{:>10}",
            human(Race::new(title).rival("ours", work).run()[0])
        );
    }
}

/// Half the letters cancel nothing, and the other half then cancel them all.
fn reduction() {
    for exponent in 5..=7 {
        let half = 10usize.pow(exponent) / 2;
        let out = (0..half).map(|i| (['a', 'b', 'c'][i % 3], 1));
        let letters = out.clone().chain(out.rev().map(|(g, _)| (g, -1)));
        let text: String = letters.clone().map(|(g, n)| format!("{g}^{n} ")).collect();
        time(&format!("reduce 10^{exponent} letters"), || {
            assert!(FreeGroup::from_iter(letters.clone()).is_identity())
        });
        time(&format!("read and reduce 10^{exponent} letters"), || {
            assert!(text.parse::<FreeGroup<char>>().unwrap().is_identity());
        });
    }
}

fn spelling() {
    for (name, generators) in benchmarks() {
        let title = format!("words for 100 elements of {name}");
        if is_selected(&title) {
            let (group, start) = (PermutationGroup::new(generators).unwrap(), Instant::now());
            let letters: Integer = group
                .random_elements(0)
                .take(100)
                .map(|g| group.word(&g).unwrap().length())
                .sum();
            let mean = letters / Integer::from(100);
            println!(
                "{title:<56}{:>10}, {mean} letters each",
                human(start.elapsed().as_secs_f64())
            );
        }
    }
}

fn trees<N: Natural>(name: &str) {
    let [tower, lower] = [100, 99].map(|height| N::tower(height).unwrap());
    if is_selected(name) {
        let peak = allocation_counter::measure(|| {
            let tower = N::tower(100).unwrap();
            assert!(tower.successor().unwrap() < tower.double().unwrap());
        });
        println!(
            "{:<56}{:>10} bytes at most",
            format!("{name}: tower, all four steps"),
            peak.bytes_max
        );
    }
    time(&format!("{name}: tower, build"), || N::tower(100));
    time(&format!("{name}: tower, increment"), || tower.successor());
    time(&format!("{name}: tower, compare with one lower"), || {
        tower > lower
    });
    time(&format!("{name}: tower, double"), || tower.double());
    time(&format!("{name}: tower, refuse as an integer"), || {
        tower.to_integer().unwrap_err()
    });
    let [a, b] = ["3^6309", "7^3562"].map(|text| text.parse::<N>().unwrap());
    time(&format!("{name}: 10,000 bits, add"), || a.try_add(&b));
    time(&format!("{name}: 10,000 bits, multiply"), || a.try_mul(&b));
}

fn main() {
    reduction();
    spelling();
    trees::<RunTree>("RunTree");
    trees::<Tree>("Tree");
}
