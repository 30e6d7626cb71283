use std::iter;

fn show<T: std::fmt::Debug>(items: impl Iterator<Item = T>) {
    println!("{:?}", items.collect::<Vec<_>>());
}

fn main() {
    let v = vec![3, 1, 4, 1, 5, 9, 2, 6];
    show(v.iter().map(|n| n * 2).filter(|n| *n > 4));
    show(
        v.iter()
            .filter_map(|&n| if n % 2 == 0 { Some(n / 2) } else { None })
            .rev(),
    );
    show(v.iter().copied().take_while(|&n| n < 5));
    show(v.iter().cloned().skip_while(|&n| n < 5));
    show(
        v.iter()
            .map_while(|&n| if n < 9 { Some(n + 1) } else { None }),
    );
    show(v.iter().scan(0, |sum, n| {
        *sum += n;
        Some(*sum)
    }));
    show(v.iter().enumerate().skip(2).step_by(2).rev());
    show(v.iter().take(3).rev().chain(v.iter().skip(6).rev()));
    show(v.iter().zip("abc".chars()));
    show(v.iter().zip(0..3).rev());
    show((1..4).flat_map(|n| 0..n));
    show(
        vec![vec![1, 2], vec![], vec![3]]
            .into_iter()
            .flatten()
            .rev(),
    );
    show([Some(1), None, Some(3)].iter().flatten());
    show((1..=3).cycle().skip(1).take(7).fuse());
    show((0..10).step_by(3).rev());
    show((0..).step_by(5).take(3));
    show(('a'..='e').rev());
    show(
        iter::once(1)
            .chain(iter::empty())
            .chain(iter::repeat(7).take(2))
            .chain(Some(0)),
    );
    show(iter::repeat_n("x", 2));
    show(iter::once_with(|| 'o'));
    show(iter::successors(Some(1u8), |n| n.checked_mul(10)));
    show(iter::zip([1, 2], ["a", "b"]));
    let mut count = 0;
    show(iter::from_fn(|| {
        count += 1;
        (count < 4).then_some(count)
    }));
    show(
        iter::repeat_with(|| {
            count *= 2;
            count
        })
        .take(2),
    );

    let mut items = v.iter().peekable();
    println!("{:?}", items.peek());
    println!(
        "{:?} {:?}",
        items.next_if(|&&n| n > 5),
        items.next_if_eq(&&3)
    );
    show(items.by_ref().take(2));
    println!(
        "{} {:?} {:?}",
        items.len(),
        items.size_hint(),
        items.next_back()
    );
    show(items.clone());
    show(items);
}
