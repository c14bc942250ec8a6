use algebra_core::signature;

#[signature]
trait ExpAlg<E> {
    #[op(syntax = "a {tset}")]
    fn misspelt(&self, test: E) -> E;
    #[op(syntax = "b {a}")]
    fn missing(&self, a: E, b: E) -> E;
    #[op(syntax = "c {a} {a}")]
    fn twice(&self, a: E) -> E;
    #[op(syntax = "d {a} }")]
    fn brace(&self, a: E) -> E;
    #[op(syntax = "e {items:, }")]
    fn endless(&self, items: Vec<E>) -> E;
    #[op(syntax = "f {items:;};")]
    fn ambiguous(&self, items: Vec<E>) -> E;
    #[op(syntax = "g {a?}")]
    fn no_lead(&self, a: Option<E>) -> E;
    #[op(syntax = "h {a? or } or {b}")]
    fn same_lead(&self, a: Option<E>, b: E) -> E;
    #[op(syntax = "i [{a:, }] {b? else }")]
    fn wrong_shapes(&self, a: E, b: E) -> E;
    #[op(syntax = "({a}, {b})")]
    fn group(&self, a: E, b: E) -> E;
    #[op(syntax = "{a}")]
    fn invisible(&self, a: E) -> E;
    #[op(syntax = "{n} {a}")]
    fn payload_first(&self, n: u8, a: E) -> E;
    #[op(postfix = "'")]
    fn quote(&self, a: E) -> E;
    #[op(prefix = "2x")]
    fn digit(&self, a: E) -> E;
    #[op(postfix = "^-")]
    fn inverse(&self, a: E) -> E;
}

fn main() {}
