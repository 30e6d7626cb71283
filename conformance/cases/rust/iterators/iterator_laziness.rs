fn traced(label: &'static str, n: i32) -> impl DoubleEndedIterator<Item = i32> + ExactSizeIterator {
    (0..n).map(move |i| {
        print!("{label}{i} ");
        i
    })
}

fn main() {
    let unused = traced("never", 3);
    println!("{}", unused.len());
    println!(
        "{}",
        traced("a", 5)
            .filter(|n| n % 2 == 1)
            .inspect(|n| print!("kept{n} "))
            .count()
    );
    println!("{:?}", traced("a", 5).skip(1).take(2).last());
    println!("{:?}", traced("a", 4).take(2).rev().next());
    println!("{:?}", traced("a", 6).step_by(2).nth(1));
    println!("{}", traced("a", 3).zip(traced("b", 1)).count());
    println!(
        "{}",
        traced("a", 3).filter(|_| true).zip(traced("b", 1)).count()
    );
    println!("{:?}", traced("a", 3).flat_map(|n| traced("b", n)).nth(1));
    let mut rest = traced("a", 5);
    println!("{}", rest.by_ref().take_while(|&n| n < 2).count());
    println!("{:?}", rest.by_ref().zip(0..0).next());
    println!("{:?}", rest.next());
    let mut words = ["b", "c", "a"];
    words.sort_by(|a, b| {
        print!("{a}{b} ");
        a.cmp(b)
    });
    println!("{words:?}");
}
