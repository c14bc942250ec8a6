//! Adds an interpreter. It needs only the traits, and no macro.

use base::ExpAlg;
use more_operations::MulAlg;

/// Writes a program for a stack machine.
pub struct Postfix;

impl ExpAlg<String> for Postfix {
    fn lit(&self, n: i64) -> String {
        n.to_string()
    }

    fn add(&self, a: String, b: String) -> String {
        format!("{a} {b} +")
    }
}

impl MulAlg<String> for Postfix {
    fn mul(&self, a: String, b: String) -> String {
        format!("{a} {b} *")
    }

    fn square(&self, a: String) -> String {
        format!("{a} dup *")
    }
}
