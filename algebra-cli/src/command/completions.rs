//! `algebra completions`

use clap::Args;
use clap_complete::Shell;

use crate::arguments::definition;
use crate::console::Console;
use crate::failure::Outcome;

const EXAMPLES: &str = "\
Examples:
  algebra completions bash > ~/.local/share/bash-completion/completions/algebra
  algebra completions fish > ~/.config/fish/completions/algebra.fish";

/// Print a completion script for a shell
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The shell that will read the script
    shell: Shell,
}

impl Arguments {
    pub fn run(self, console: &mut Console) -> Outcome {
        // The generator panics if a write fails, so it does not get standard output itself.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut definition(), "algebra", &mut script);
        console.line(String::from_utf8_lossy(&script).trim_end())
    }
}
