//! `cargo check` of a large language, beside a hand-written enum with the same three interpreters.

use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

/// Each signature has five operations: a literal, two binary ones and two unary ones.
const PER_SIGNATURE: usize = 5;

fn derived(signatures: usize) -> String {
    let mut source =
        "use algebra_core::{Fix, language, signature};\nuse interpreters::{Eval, Poly, View};\n"
            .to_owned();
    for n in 0..signatures {
        write!(
            source,
            "#[signature(derive(Eval, View, Poly))]
            pub trait S{n}Alg<E> {{
                #[op(like = lit, call)] fn lit{n}(&self, n: i64) -> E;
                #[op(like = add, infix = \"plus{n}\")] fn add{n}(&self, a: E, b: E) -> E;
                #[op(like = mul, infix = \"times{n}\")] fn mul{n}(&self, a: E, b: E) -> E;
                #[op(like = neg, prefix = \"minus{n}\")] fn neg{n}(&self, a: E) -> E;
                #[eval(a.clone() + a)] #[poly(a.clone() + a)] fn twice{n}(&self, a: E) -> E;
            }}\n"
        )
        .unwrap();
    }
    let members: Vec<_> = (0..signatures).map(|n| format!("S{n}F")).collect();
    source
        + &format!(
            "language! {{ pub Big = {}; }}
            pub fn all(term: &Fix<Big>) -> (i64, String, String) {{
                (term.interpret(&Eval::new()), term.interpret(&View::new()).to_string(), Poly::expand(term).unwrap().to_string())
            }}",
            members.join(" + ")
        )
}

fn by_hand(signatures: usize) -> String {
    let each = |template: &str| {
        (0..signatures)
            .map(|n| template.replace('#', &n.to_string()))
            .collect::<String>()
    };
    let variants = each(
        "Lit#(i64), Add#(Box<Big>, Box<Big>), Mul#(Box<Big>, Box<Big>), Neg#(Box<Big>), Twice#(Box<Big>),\n",
    );
    let eval = each(
        "Big::Lit#(n) => *n, Big::Add#(a, b) => eval(a) + eval(b), Big::Mul#(a, b) => eval(a) * eval(b),
        Big::Neg#(a) => -eval(a), Big::Twice#(a) => { let a = eval(a); a + a }\n",
    );
    let view = each(
        r#"Big::Lit#(n) => format!("lit#({n})"), Big::Add#(a, b) => wrap(at > 50, format!("{} plus# {}", view(a, 50), view(b, 51))),
        Big::Mul#(a, b) => wrap(at > 60, format!("{} times# {}", view(a, 60), view(b, 61))),
        Big::Neg#(a) => wrap(at > 70, format!("minus# {}", view(a, 70))), Big::Twice#(a) => format!("twice#({})", view(a, 0)),"#,
    );
    let poly = each(
        "Big::Lit#(n) => Polynomial::constant((*n).into()), Big::Add#(a, b) => poly(a) + poly(b), Big::Mul#(a, b) => poly(a) * poly(b),
        Big::Neg#(a) => -poly(a), Big::Twice#(a) => { let a = poly(a); a.clone() + a }\n",
    );
    format!(
        "use interpreters::Polynomial;
        #[derive(Clone, Debug, PartialEq, Eq, Hash)] pub enum Big {{ {variants} }}
        fn wrap(needed: bool, text: String) -> String {{ if needed {{ format!(\"({{text}})\") }} else {{ text }} }}
        pub fn eval(term: &Big) -> i64 {{ match term {{ {eval} }} }}
        pub fn view(term: &Big, at: u8) -> String {{ match term {{ {view} }} }}
        pub fn poly(term: &Big) -> Polynomial {{ match term {{ {poly} }} }}"
    )
}

/// The time to check `source` from scratch, with its dependencies already built.
fn check(project: &Path, source: &str) -> f64 {
    fs::write(project.join("src/lib.rs"), source).unwrap();
    let start = Instant::now();
    let status = Command::new(env!("CARGO"))
        .args(["check", "--quiet"])
        .current_dir(project)
        .env("CARGO_INCREMENTAL", "0")
        .status();
    assert!(status.unwrap().success());
    start.elapsed().as_secs_f64()
}

fn main() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let project = Path::new(env!("CARGO_TARGET_TMPDIR")).join("large-language");
    fs::create_dir_all(project.join("src")).unwrap();
    fs::copy(root.join("Cargo.lock"), project.join("Cargo.lock")).unwrap();
    let manifest = format!(
        "[workspace]\n[package]\nname = \"large\"\nedition = \"2024\"\n[dependencies]\nalgebra-core.path = {:?}\ninterpreters.path = {:?}\n",
        root.join("algebra-core"),
        root.join("interpreters")
    );
    fs::write(project.join("Cargo.toml"), manifest).unwrap();
    check(&project, "");

    println!("operations   by hand   derived   ratio   derived, an operation");
    for signatures in [4, 10, 20, 40] {
        let (mut hand, mut ours) = (f64::INFINITY, f64::INFINITY);
        for _ in 0..3 {
            hand = hand.min(check(&project, &by_hand(signatures)));
            ours = ours.min(check(&project, &derived(signatures)));
        }
        let operations = signatures * PER_SIGNATURE;
        println!(
            "{operations:>10}{hand:>8.2} s{ours:>8.2} s{:>7.1}x{:>8.1} ms",
            ours / hand,
            1e3 * ours / operations as f64
        );
    }
}
