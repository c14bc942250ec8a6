//! Children in containers, and payloads of every kind.

use std::collections::HashSet;

use algebra_core::{Build, Dag, Every, Fix, language, signature};
use interpreters::{Eval, ExpAlg, ExpF, Size, View};

use crate::support::term;

#[derive(Clone, Debug, PartialEq)]
struct Unit(&'static str);

#[signature(derive(View))]
trait RecordAlg<E> {
    fn null(&self) -> E;
    fn record(&self, fields: Vec<(&str, Option<E>)>, pair: (E, Vec<Vec<E>>)) -> E;
    fn tags(
        &self,
        tags: &[&str],
        bytes: &[u8],
        unit: &Unit,
        label: Option<&str>,
        kept: &'static str,
    ) -> E;
}

language! { Records = ExpF + RecordF; }

struct Text;

impl ExpAlg<String> for Text {
    fn lit(&self, n: i64) -> String {
        n.to_string()
    }
    fn add(&self, a: String, b: String) -> String {
        a + &b
    }
}

impl RecordAlg<String> for Text {
    fn null(&self) -> String {
        "null".into()
    }
    fn record(
        &self,
        fields: Vec<(&str, Option<String>)>,
        pair: (String, Vec<Vec<String>>),
    ) -> String {
        format!("{fields:?} {pair:?}").replace(['"', '\\'], "")
    }
    fn tags(
        &self,
        tags: &[&str],
        bytes: &[u8],
        unit: &Unit,
        label: Option<&str>,
        kept: &'static str,
    ) -> String {
        format!(
            "{}{bytes:?}{}{}{kept}",
            tags.concat(),
            unit.0,
            label.unwrap_or_default()
        )
    }
}

fn program<E>(f: &(impl ExpAlg<E> + RecordAlg<E>)) -> E {
    let tags = f.tags(&["a", "b"], &[1], &Unit("m"), Some("l"), "k");
    f.record(
        vec![("x", Some(f.lit(1))), ("y", None)],
        (f.null(), vec![vec![], vec![f.lit(2), tags]]),
    )
}

const TEXT: &str = "[(x, Some(1)), (y, None)] (null, [[], [2, ab[1]mlk]])";

#[test]
fn every_route_to_an_interpreter_passes_the_same_arguments() {
    let tree: Fix<Records> = program(&Build);
    assert_eq!(program(&Text), TEXT);
    assert_eq!(tree.interpret(&Text), TEXT);
    assert_eq!(Dag::<Records>::build(|b| program(b)).interpret(&Text), TEXT);
    assert_eq!(tree.into_interpret(&Text), TEXT);
}

#[test]
fn a_product_of_six_gives_each_its_own_children() {
    let (a, tree, size, doc, b, c): (_, Fix<Records>, _, _, _, _) =
        program(&(Text, Build, Every(Size), View::new(), &Text, Box::new(Text)));
    assert_eq!([a, b, c, tree.interpret(&Text)], [TEXT; 4]);
    assert_eq!(size, 5);
    assert_eq!(
        doc.to_string(),
        r#"record([("x", some(1)), ("y", none)], (null(), [[], [2, tags(["a", "b"], [1], "Unit(\"m\")", some("l"), "k")]]))"#
    );
}

#[test]
fn a_payload_needs_no_traits_at_all() {
    struct Token(u8);
    #[signature]
    trait MoveAlg<E> {
        fn token(&self, token: Token) -> E;
    }
    struct Take;
    impl MoveAlg<u8> for Take {
        fn token(&self, token: Token) -> u8 {
            token.0
        }
    }
    let term: Fix<MoveF> = Build.token(Token(3));
    assert_eq!(term.to_string(), "token(_)");
    assert_eq!(term.into_interpret(&Take), 3);
}

#[signature(derive(Eval, View))]
trait ConstAlg<E, #[payload] T> {
    #[op(syntax = "#{value}")]
    #[eval(value.into(), where T: Into<E>)]
    fn constant(&self, value: T) -> E;
}

language! {
    Constants<T> = ExpF + ConstF<T>;
    Products<T> = Constants<T> + interpreters::MulF;
    Bytes = Products<u8>;
}

#[test]
fn a_payload_may_be_generic() {
    assert_eq!(
        term::<Constants<f32>>("#0.5 + 1").interpret(&Eval::<f64>::new()),
        1.5
    );
    let bytes = term::<Bytes>("#200 * 2");
    assert_eq!(
        (
            bytes.interpret(&Eval::<i64>::new()),
            bytes.interpret(&View::new()).to_string()
        ),
        (400, "#200 * 2".into())
    );
    assert_eq!(Dag::from(term::<Products<u8>>("#1 * #1")).shared().len(), 2);
    assert_eq!(HashSet::from([bytes.clone(), bytes]).len(), 1);
}

#[test]
fn a_signature_may_have_only_default_methods() {
    #[signature(derive(Eval))]
    trait SugarAlg<E>: ExpAlg<E> {
        fn next(&self, a: E) -> E {
            self.add(a, self.lit(1))
        }
        fn total(&self, items: impl IntoIterator<Item = i64>) -> E {
            items
                .into_iter()
                .fold(self.lit(0), |sum, n| self.add(sum, self.lit(n)))
        }
    }
    let both = (Eval::<i64>::new(), Eval::<f64>::new());
    assert_eq!(both.next(both.total([1, 2])), (4, 4.0));
}

#[test]
fn a_signature_may_borrow_for_its_own_lifetime() {
    #[signature]
    trait SliceAlg<'a, E: Clone, const N: usize> {
        fn piece(&self, text: &'a str, counts: [u8; N]) -> E;
    }
    let owner = String::from("text");
    let term: Fix<SliceF<'_, 2>> = Build.piece(&owner, [1, 2]);
    assert_eq!(term.layer(), &SliceF::Piece("text", [1, 2]));
}
