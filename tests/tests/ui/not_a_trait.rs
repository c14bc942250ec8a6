use algebra_core::signature;

#[signature]
enum Expr { Lit(i64) }

#[signature]
struct Depth;

#[signature]
impl Depth {}

#[signature]
fn lit() {}

#[signature]
mod inner {}

fn main() {
    let _ = (Expr::Lit(1), Depth, lit());
}
