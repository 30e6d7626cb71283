// What Rust does in constant time, what it hints, and how iterators show.
use std::iter;
fn main() {
    let long = || 0..u64::MAX;
    println!(
        "{} {:?} {:?}",
        long().count(),
        long().last(),
        long().nth(usize::MAX - 2)
    );
    println!(
        "{:?} {:?} {}",
        long().max(),
        long().min(),
        long().is_sorted()
    );
    println!(
        "{:?} {:?}",
        (0..=u64::MAX).size_hint(),
        (0..usize::MAX).len()
    );
    println!(
        "{:?} {:?}",
        long().rev().nth(1 << 60),
        long().skip(1 << 60).next()
    );
    println!(
        "{:?} {}",
        long().step_by(1 << 40).nth(3),
        long().enumerate().skip(7).count()
    );
    println!(
        "{:?} {:?}",
        long().chain(0..3).last(),
        long().take(1 << 50).nth(1 << 49)
    );
    println!(
        "{:?} {:?}",
        iter::repeat(1).nth(1 << 60),
        iter::repeat_n(2, 1 << 60).count()
    );
    println!(
        "{:?} {:?}",
        (5u64..).nth(1 << 62),
        (0..3).cycle().size_hint()
    );
    println!(
        "{:?}",
        (0..10).filter(|n| n % 2 == 0).chain(15..20).size_hint()
    );
    println!("{:?}", [[1, 2], [3, 4]].iter().flatten().size_hint());
    println!("{:?}", [Some(1), None].into_iter().flatten().size_hint());
    println!(
        "{:?} {:?}",
        "añb".chars().size_hint(),
        "a b".split(' ').size_hint()
    );
    let mut range = 1..=5;
    println!("{:?} {:?} {range:?}", range.nth_back(1), range.nth(7));
    let mut owned = vec![1, 2, 3].into_iter();
    owned.next();
    println!("{owned:?} {:?}", owned.as_slice());
    let mut lent = [1, 2, 3].iter();
    lent.next_back();
    println!(
        "{lent:?} {:?} {:?}",
        lent.as_slice(),
        lent.clone().map(|n| n + 1).rev()
    );
    println!(
        "{:?} {:?}",
        (0..4).skip(1).take(2).enumerate(),
        "ab".chars().peekable()
    );
    let mut digits = "12a".chars().peekable();
    while let Some(n) = digits.next_if_map(|c| c.to_digit(10).ok_or(c)) {
        print!("{n} ");
    }
    println!("{:?}", digits.next());
    let (a, (b, c)): (Vec<_>, (Vec<_>, String)) = [(1, (2, 'x'))].into_iter().unzip();
    println!("{a:?} {b:?} {c}");
    let seen = |n: &i32| print!("{n} ");
    println!(
        "{}",
        vec![1, 2, 3]
            .into_iter()
            .map(|n| seen(&n))
            .zip(0..1)
            .count()
    );
    for _ in vec![1, 2, 3].into_iter().map(|n| seen(&n)).zip(0..1) {}
    for _ in [1, 2, 3].iter().map(|n| seen(n)).zip(0..1) {}
    println!("{}", [1, 2].iter().map(|n| seen(n)).eq(iter::once(())));
}
