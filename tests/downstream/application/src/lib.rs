//! Combines two extensions that do not know of each other.

use algebra_core::language;
use more_interpreters::Postfix;
use remainders::RemAlg;

language! {
    /// Both members include `ExpF`, and it is here once.
    pub Calculator = more_operations::Products + remainders::Remainders;
}

/// `Postfix` with the operation that its crate never saw. The orphan rule asks for a local type,
/// and the carrier serves as one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Listing(pub String);

impl base::ExpAlg<Listing> for Postfix {
    fn lit(&self, n: i64) -> Listing {
        Listing(self.lit(n))
    }

    fn add(&self, a: Listing, b: Listing) -> Listing {
        Listing(self.add(a.0, b.0))
    }
}

impl more_operations::MulAlg<Listing> for Postfix {
    fn mul(&self, a: Listing, b: Listing) -> Listing {
        Listing(self.mul(a.0, b.0))
    }
}

impl RemAlg<Listing> for Postfix {
    fn rem(&self, a: Listing, b: Listing) -> Listing {
        Listing(format!("{} {} mod", a.0, b.0))
    }
}
