// An associated type with a parameter of its own, known from an impl or left to a bound.
use std::fmt::Debug;

trait Family {
    type Of<T: Debug>: Debug;
    fn wrap<T: Debug>(item: T) -> Self::Of<T>;
}

struct Many;
struct Maybe;

impl Family for Many {
    type Of<T: Debug> = Vec<T>;
    fn wrap<T: Debug>(item: T) -> Vec<T> {
        vec![item]
    }
}

impl Family for Maybe {
    type Of<U: Debug> = Option<U>;
    fn wrap<U: Debug>(item: U) -> Option<U> {
        Some(item)
    }
}

#[diagnostic::on_unimplemented(message = "`{Self}` is no family of lists")]
trait Listing: Family {}
impl Listing for Many {}

fn both<F: Family>() -> (F::Of<u8>, F::Of<char>) {
    (F::wrap(200), F::wrap('x'))
}

fn nested<F: Listing>() -> F::Of<F::Of<bool>> {
    F::wrap(F::wrap(true))
}

fn main() {
    let (numbers, letters) = both::<Many>();
    println!("{:?} {}", numbers[0].checked_add(100), letters[0].to_ascii_uppercase());
    println!("{:?} {:?}", both::<Maybe>(), nested::<Many>());
}
