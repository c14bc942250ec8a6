//! Ready interpreters and signatures.
