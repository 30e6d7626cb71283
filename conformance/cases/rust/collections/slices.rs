fn halve(items: &mut [i32]) {
    for item in items {
        *item /= 2;
    }
}

fn main() {
    let mut a = [5, 3, 8, 1, 9, 2];
    println!("{:?} {:?} {:?} {:?}", &a[1..3], &a[..=1], &a[4..], &a[..]);
    println!(
        "{:?} {:?} {:?} {:?}",
        a.get(9),
        a.get(1..3),
        a.first(),
        a.last()
    );
    println!(
        "{:?} {:?} {:?}",
        a.split_first(),
        a.split_last(),
        a.split_at(2)
    );
    println!("{:?}", a.windows(4).collect::<Vec<_>>());
    println!(
        "{:?} {:?}",
        a.chunks(4).collect::<Vec<_>>(),
        a.rchunks(4).collect::<Vec<_>>()
    );
    println!("{:?}", a.chunks_exact(4).collect::<Vec<_>>());
    println!("{:?}", a.chunk_by(|x, y| x > y).collect::<Vec<_>>());
    println!("{:?}", a.split(|n| n % 2 == 0).collect::<Vec<_>>());
    println!("{:?}", a.rsplitn(2, |&n| n > 7).collect::<Vec<_>>());
    println!(
        "{:?}",
        a.split_inclusive(|n| n % 2 == 0).collect::<Vec<_>>()
    );
    println!(
        "{} {} {}",
        a.contains(&8),
        a.starts_with(&[5, 3]),
        a.ends_with(&[9])
    );
    println!("{:?} {:?}", a.map(|n| n > 4), a[..2].repeat(2));
    halve(&mut a[2..]);
    a.swap(0, 5);
    a[1..4].reverse();
    a.rotate_left(2);
    a.rotate_right(1);
    println!("{a:?}");
    let (left, right) = a.split_at_mut(3);
    left.copy_from_slice(right);
    right[0] = 7;
    if let Some(last) = a.last_mut() {
        *last += 10;
    }
    *a.get_mut(1).unwrap() = -1;
    for pair in a.chunks_mut(2) {
        pair.swap(0, 1);
    }
    a.copy_within(0..2, 4);
    println!("{a:?}");
    a.sort();
    println!("{a:?} {:?} {:?}", a.binary_search(&7), a.binary_search(&6));
    println!(
        "{:?} {}",
        a.binary_search_by(|n| n.cmp(&99)),
        a.partition_point(|&n| n < 0)
    );
    a.sort_unstable_by(|x, y| y.cmp(x));
    a[..2].fill(0);
    println!("{a:?} {}", a.is_sorted());
    let mut words = vec!["pear", "fig", "apple", "kiwi"];
    words.sort_by_key(|word| word.len());
    println!("{} {}", words.join(", "), words.concat());
    words.sort_by_cached_key(|word| word.chars().last());
    println!("{:?} {:?}", words.to_vec(), words[1..].to_owned());
    let nested = vec![vec![1, 2], vec![3]];
    println!(
        "{:?} {:?} {:?}",
        nested.concat(),
        nested.join(&0),
        nested.join(&[0, 0][..])
    );
    println!("{:?}", &words[2..9]);
}
