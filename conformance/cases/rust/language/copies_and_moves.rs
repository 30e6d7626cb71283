// A copied closure counts on its own, a moved guard is dropped once, and an item hides a variable.
use std::cell::RefCell;

fn main() {
    let mut count = 0;
    let mut first = move || {
        count += 1;
        count
    };
    first();
    let (mut second, mut third) = (first.clone(), first.clone());
    let mut fourth = first;
    println!("{} {} {} {}", first(), second(), third(), fourth());

    let cell = RefCell::new(1);
    let guard = cell.borrow();
    let moved = guard;
    drop(moved);
    *cell.borrow_mut() += 1;
    println!("{cell:?}");

    let name = || "variable";
    println!("{}", name());
    {
        fn name() -> &'static str {
            "item"
        }
        println!("{}", name());
    }
}
