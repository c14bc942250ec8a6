//! `#[derive(Monoid)]` on every shape of struct.

#![deny(clippy::pedantic)]

use std::collections::BTreeMap;

use algebra_core::monoid::{Max, Monoid, Semigroup, Sum, fold_map};

#[derive(Monoid, Debug, PartialEq)]
struct Unit;

#[derive(Monoid, Debug, PartialEq)]
struct Generic<'a, T, M, const N: usize>(Vec<T>, Option<Max<&'a str>>, [M; N], Unit)
where
    T: Copy;

#[derive(Monoid)]
struct Trie<K: Ord> {
    count: Sum<u32>,
    children: BTreeMap<K, Trie<K>>,
}

#[test]
fn fields_combine_in_order_and_bounds_fall_on_field_types() {
    let all = fold_map([(1, "b"), (2, "a")], |(n, s)| {
        Generic(vec![n], Some(Max(s)), [s.to_owned()], Unit)
    });
    assert_eq!(
        all,
        Generic(vec![1, 2], Some(Max("b")), ["ba".to_owned()], Unit)
    );
}

#[test]
fn a_struct_may_contain_itself() {
    let leaf = || Trie {
        count: Sum(1),
        children: BTreeMap::new(),
    };
    let branch = || Trie {
        count: Sum(0),
        children: BTreeMap::from([('a', leaf())]),
    };
    assert_eq!(
        Trie::empty().combine(branch()).combine(branch()).children[&'a'].count,
        Sum(2)
    );
}

#[no_implicit_prelude]
mod bare {
    use ::algebra_core as renamed;

    macro_rules! record {
        ($field:ident: $type:ty) => {
            #[derive(renamed::monoid::Monoid)]
            #[monoid(crate = renamed)]
            pub struct Record {
                pub $field: $type,
                pub r#type: (),
            }
        };
    }

    record!(other: renamed::monoid::Sum<u8>);
}

#[test]
fn the_output_needs_nothing_in_scope() {
    assert_eq!(
        fold_map(1..4, |n| bare::Record {
            other: Sum(n),
            r#type: ()
        })
        .other,
        Sum(6)
    );
}
