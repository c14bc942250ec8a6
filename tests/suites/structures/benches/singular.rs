//! Gröbner bases and Fateman's product, beside Singular.
//!
//! Singular times itself, so its start-up is not counted. The two take turns, and each keeps its
//! best round. Singular also checks our answer against its own. An argument selects the rows whose titles contain it.

use std::hint::black_box;
use std::io::Write;
use std::process::{Command, Stdio};
use std::time::Instant;

use algebra_structures::Polynomial;
use algebra_structures::groebner::{System, SystemBasis};
use measure::human;
use num_traits::One;
use structures_tests::{cyclic, is_selected, katsura};

const ROUNDS: usize = 3;

/// The lines that Singular prints for a script; `None` if it is not installed.
fn singular(script: &str) -> Option<Vec<String>> {
    let mut command = Command::new("Singular");
    command.args(["-q", "--ticks-per-sec", "1000000"]);
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .ok()?;
    writeln!(child.stdin.take()?, "{script}; quit;").expect("Singular reads its script");
    let output = child.wait_with_output().expect("Singular ends").stdout;
    Some(
        String::from_utf8_lossy(&output)
            .lines()
            .map(str::to_owned)
            .collect(),
    )
}

/// The same work in Singular's language.
struct Peer<'a> {
    setup: &'a str,
    work: &'a str,
    /// Whether the `result` of the work equals the ideal `ours`, polynomial by polynomial.
    agrees: &'a str,
}

impl Peer<'_> {
    fn best_time(&self, runs: usize) -> Option<f64> {
        let timed = format!("start = rtimer; {}; print(rtimer - start);", self.work);
        let lines = singular(&format!(
            "int start; {}; {}",
            self.setup,
            timed.repeat(runs)
        ))?;
        let seconds = lines.iter().map(|line| match line.parse::<f64>() {
            Ok(ticks) => ticks / 1e6,
            Err(_) => panic!("Singular said: {lines:?}"),
        });
        seconds.reduce(f64::min)
    }

    fn check(&self, title: &str, ours: &[Polynomial]) {
        let Self {
            setup,
            work,
            agrees,
        } = self;
        let script = format!(
            "{setup}; {work}; ideal ours = {}; print({agrees})",
            listed(ours)
        );
        if let Some(verdict) = singular(&script) {
            assert_eq!(verdict, ["1"], "{title}: the answers differ");
        }
    }
}

fn listed(polynomials: &[Polynomial]) -> String {
    let texts: Vec<_> = polynomials.iter().map(Polynomial::to_string).collect();
    texts.join(",\n")
}

fn race<T>(
    title: &str,
    runs: usize,
    peer: &Peer<'_>,
    ours: impl Fn() -> T,
    answer: fn(&T) -> &[Polynomial],
) {
    if !is_selected(title) {
        return;
    }
    peer.check(title, answer(&ours()));
    let (mut own, mut other) = (f64::INFINITY, Vec::new());
    for _ in 0..ROUNDS {
        for _ in 0..runs {
            let start = Instant::now();
            black_box(ours());
            own = own.min(start.elapsed().as_secs_f64());
        }
        other.extend(peer.best_time(runs));
    }
    let comparison = match other.into_iter().reduce(f64::min) {
        Some(other) => format!("Singular {:>10}  {:.2}x", human(other), own / other),
        None => "Singular is not installed".to_owned(),
    };
    println!("{title:<22} ours {:>10}  {comparison}", human(own));
}

fn groebner(name: &str, polynomials: Vec<Polynomial>, modulus: u64) {
    let variables = polynomials[0].variables().collect::<Vec<_>>().join(",");
    let input = listed(&polynomials);
    let peer = Peer {
        setup: &format!(
            "ring R = {modulus}, ({variables}), dp; option(redSB); ideal input = {input}; ideal result"
        ),
        work: "result = std(input)",
        agrees: "matrix(ours) == matrix(simplify(ideal(result[sortvec(result)]), 1))",
    };
    let (title, system) = match modulus {
        0 => (format!("{name} over Q"), System::new(polynomials)),
        p => (
            format!("{name} mod {p}"),
            System::new(polynomials).modulus(p),
        ),
    };
    race(
        &title,
        1,
        &peer,
        || system.basis().unwrap(),
        SystemBasis::polynomials,
    );
}

fn fateman() {
    let variables = ["x", "y", "z", "t"].map(Polynomial::variable);
    let base = variables.into_iter().sum::<Polynomial>() + Polynomial::one();
    let f = base.try_pow(&15.into()).unwrap();
    let peer = Peer {
        setup: "ring R = 0, (t,x,y,z), Dp; poly f = (1 + x + y + z + t)^15; poly result",
        work: "result = f * (f + 1)",
        agrees: "ours[1] == result",
    };
    let product = || f.clone().try_mul(&f + Polynomial::one()).unwrap();
    race("f * (f + 1)", 10, &peer, product, std::slice::from_ref);
}

fn main() {
    groebner("cyclic-7", cyclic(7), 32003);
    groebner("katsura-8", katsura(8), 32003);
    groebner("katsura-9", katsura(9), 32003);
    groebner("cyclic-6", cyclic(6), 0);
    groebner("katsura-7", katsura(7), 0);
    fateman();
}
