//! Gröbner bases and Fateman's product, beside Singular.
//!
//! Singular times itself, so its start-up is not counted. The two take turns, and each keeps its
//! best round. An argument selects the rows whose titles contain it.

use std::hint::black_box;
use std::io::Write;
use std::process::{Command, Stdio};
use std::time::Instant;

use algebra_structures::Polynomial;
use algebra_structures::groebner::System;
use measure::human;
use num_traits::One;
use structures_tests::{cyclic, katsura};

const ROUNDS: usize = 3;

/// Singular's best time for `work` in seconds, and the size of the `result` that it assigns.
fn singular(setup: &str, work: &str, runs: usize) -> Option<(f64, usize)> {
    let timed = format!("start = rtimer; {work}; print(rtimer - start);\n").repeat(runs);
    let script = format!(
        "system(\"--ticks-per-sec\", 1000000); int start; {setup};\n{timed} print(size(result)); quit;"
    );
    let mut child = Command::new("Singular")
        .arg("-q")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .ok()?;
    child.stdin.take()?.write_all(script.as_bytes()).ok()?;
    let output = String::from_utf8(child.wait_with_output().ok()?.stdout).ok()?;
    let number = |line: &str| {
        line.trim()
            .parse()
            .unwrap_or_else(|_| panic!("Singular said: {output}"))
    };
    let mut numbers: Vec<usize> = output.lines().map(number).collect();
    let size = numbers.pop()?;
    Some((numbers.into_iter().min()? as f64 / 1e6, size))
}

fn race(
    title: &str,
    target: f64,
    runs: usize,
    (setup, work): (&str, &str),
    ours: impl Fn() -> usize,
) {
    if std::env::args()
        .skip(1)
        .any(|filter| !filter.starts_with('-') && !title.contains(&filter))
    {
        return;
    }
    let (mut own, mut peer, mut size) = (f64::INFINITY, None::<f64>, 0);
    for _ in 0..ROUNDS {
        for _ in 0..runs {
            let start = Instant::now();
            size = black_box(ours());
            own = own.min(start.elapsed().as_secs_f64());
        }
        if let Some((time, peer_size)) = singular(setup, work, runs) {
            assert_eq!(size, peer_size, "{title}: the answers differ in size");
            peer = Some(peer.map_or(time, |best| best.min(time)));
        }
    }
    let comparison = match peer {
        Some(peer) => format!(
            "Singular {:>10}  {:.2}x (target {target}x)",
            human(peer),
            own / peer
        ),
        None => "Singular is not installed".to_owned(),
    };
    println!(
        "{title:<22} size {size:<6} ours {:>10}  {comparison}",
        human(own)
    );
}

fn groebner(name: &str, polynomials: Vec<Polynomial>, modulus: u64, target: f64) {
    let variables: Vec<_> = polynomials[0].variables().collect();
    let generators: Vec<_> = polynomials.iter().map(Polynomial::to_string).collect();
    let (variables, generators) = (variables.join(","), generators.join(","));
    let setup = format!(
        "ring R = {modulus}, ({variables}), dp; option(redSB); ideal input = {generators}; ideal result"
    );
    let (title, system) = match modulus {
        0 => (format!("{name} over Q"), System::new(polynomials)),
        p => (
            format!("{name} mod {p}"),
            System::new(polynomials).modulus(p),
        ),
    };
    race(&title, target, 1, (&setup, "result = std(input)"), || {
        system.basis().unwrap().polynomials().len()
    });
}

fn main() {
    groebner("cyclic-7", cyclic(7), 32003, 1.0);
    groebner("katsura-8", katsura(8), 32003, 1.0);
    groebner("katsura-9", katsura(9), 32003, 1.0);
    groebner("cyclic-6", cyclic(6), 0, 2.0);
    groebner("katsura-7", katsura(7), 0, 2.0);

    let base = ["x", "y", "z", "t"]
        .map(Polynomial::variable)
        .into_iter()
        .sum::<Polynomial>()
        + Polynomial::one();
    let f = base.try_pow(&15.into()).unwrap();
    let setup = "ring R = 0, (t,x,y,z), Dp; poly f = (1 + x + y + z + t)^15; poly result";
    race(
        "f * (f + 1)",
        2.0,
        10,
        (setup, "result = f * (f + 1)"),
        || {
            f.clone()
                .try_mul(&f + Polynomial::one())
                .unwrap()
                .terms()
                .len()
        },
    );
}
