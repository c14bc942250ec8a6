use algebra_structures::{finite::Function, laws};

fn main() {
    laws::group::<Function<bool, bool>>().assert();
}
