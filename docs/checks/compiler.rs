//! Runs `rustc` on a program that uses the project's crates.

use std::process::Command;
use std::{env, fs, path::Path};

use serde_json::Value;

const CRATES: [&str; 3] = ["algebra_core", "algebra_structures", "interpreters"];

pub struct Compiler {
    /// Where the crates are.
    flags: Vec<String>,
}

impl Compiler {
    pub fn new() -> Self {
        let build = Command::new(env!("CARGO"))
            .args([
                "build",
                "--offline",
                "--package=book",
                "--message-format=json",
            ])
            .output()
            .unwrap();
        assert!(
            build.status.success(),
            "{}",
            String::from_utf8_lossy(&build.stderr)
        );

        let mut flags = Vec::new();
        for message in serde_json::Deserializer::from_slice(&build.stdout).into_iter::<Value>() {
            let message = message.unwrap();
            let (name, file) = (&message["target"]["name"], &message["filenames"][0]);
            if let (Some(name), Some(file)) = (name.as_str(), file.as_str())
                && CRATES.contains(&name)
            {
                let folder = Path::new(file).parent().unwrap().display();
                flags.extend([
                    format!("--extern={name}={file}"),
                    format!("-Ldependency={folder}"),
                ]);
            }
        }
        Self { flags }
    }

    /// What the compiler says of `program`, which is nothing if it compiles.
    pub fn errors(&self, program: &str) -> String {
        let folder = tempfile::tempdir().unwrap();
        let file = folder.path().join("main.rs");
        fs::write(&file, program).unwrap();
        let output = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()))
            .args([
                "--edition=2024",
                "--emit=metadata",
                "--color=never",
                "--diagnostic-width=200",
                "-Awarnings",
            ])
            .args(&self.flags)
            .arg("--out-dir")
            .args([folder.path(), &file])
            .output()
            .unwrap();
        String::from_utf8_lossy(&output.stderr).into_owned()
    }
}
