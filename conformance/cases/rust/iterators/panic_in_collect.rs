use std::panic::catch_unwind;

#[derive(Debug)]
struct Loud(u32);
impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

fn source() -> Vec<Loud> {
    (1..=5).map(Loud).collect()
}
fn checked(item: Loud) -> Loud {
    assert!(item.0 != 3);
    item
}
fn attempt<T>(name: &str, body: fn() -> T) {
    println!("-- {name}");
    assert!(catch_unwind(body).is_err());
}

fn main() {
    attempt("range", || {
        (1..=5).map(Loud).map(checked).collect::<Vec<_>>()
    });
    attempt("array", || {
        [1, 2, 3, 4, 5]
            .map(Loud)
            .into_iter()
            .map(checked)
            .collect::<Vec<_>>()
    });
    attempt("array filter", || {
        [1, 2, 3, 4, 5]
            .map(Loud)
            .into_iter()
            .map(checked)
            .filter(|_| true)
            .collect::<Vec<_>>()
    });
    attempt("drain", || {
        source().drain(..).map(checked).collect::<Vec<_>>()
    });
    attempt("extend", || {
        let mut v = vec![];
        v.extend(source().into_iter().map(checked));
    });
}
