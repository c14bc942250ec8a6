use algebra_core::signature;

#[signature]
#[op(call)]
trait FirstAlg<E, #[payload] #[sort(1)] T> {
    #[binds(body)]
    fn first(&self, #[op(call)] name: T, body: E) -> E;
    #[op(call)]
    #[op(call)]
    fn second(&self) -> E;
    #[op(prefix = "~")]
    fn third(&self, a: E) -> E { a }
}

fn main() {}
