// A guard is tried for each alternative that matches, and a subslice writes through to its whole.
fn main() {
    match (1, 5) {
        (n, _) | (_, n)
            if {
                println!("try {n}");
                n > 2
            } =>
        {
            println!("took {n}")
        }
        _ => println!("none"),
    }
    let mut items = vec![0; 6];
    for (i, item) in items[1..][1..4].iter_mut().enumerate() {
        *item += i + 1;
    }
    println!("{items:?}");
}
