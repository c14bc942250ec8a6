use algebra_core::signature;

#[signature]
trait ExpAlg<E> {
    #[op]
    fn bare(&self, a: E) -> E;
    #[op(infix = "%")]
    fn unranked(&self, a: E, b: E) -> E;
    #[op(infix = "&", precedence = 300)]
    fn too_high(&self, a: E, b: E) -> E;
    #[op(infix = "!", precedence = 10)]
    fn unary(&self, a: E) -> E;
    #[op(prefix = "~", postfix = "~")]
    fn both(&self, a: E) -> E;
    #[op(precedence = 10)]
    fn idle(&self, a: E) -> E;
    #[op(infix = plus)]
    fn unquoted(&self, a: E, b: E) -> E;
    #[op(like = add)]
    fn unlike(&self, a: E) -> E;
    #[op(like = plus)]
    fn unusual(&self, a: E, b: E) -> E;
    #[op(infix = "", precedence = 90)]
    fn empty(&self, a: E, b: E) -> E;
}

fn main() {}
