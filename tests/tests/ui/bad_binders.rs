use algebra_core::signature;

#[signature]
trait LetAlg<E> {
    fn misspelt(&self, #[binds(bdoy)] name: &str, body: E) -> E;
    fn nowhere(&self, #[binds] name: &str, body: E) -> E;
    fn in_a_payload(&self, #[binds(count)] name: &str, count: u32) -> E;
    fn not_a_name(&self, #[binds(body)] index: usize, body: E) -> E;
    fn two(&self, #[mentions] #[word] name: &str) -> E;
    fn argument(&self, #[mentions(body)] name: &str, body: E) -> E;
}

fn main() {}
