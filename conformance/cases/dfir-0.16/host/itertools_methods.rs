// The methods and macros of the itertools that dfir_rs re-exports.
use dfir_rs::itertools::{self, Either, EitherOrBoth, FoldWhile, Itertools, chain, iproduct, izip};
use std::collections::BTreeMap;
macro_rules! show {
    ($($value:expr),* $(,)?) => { $(println!("{:?}", $value);)* };
}
macro_rules! list {
    ($($items:expr),* $(,)?) => { $(println!("{:?}", $items.collect_vec());)* };
}
fn ns() -> std::vec::IntoIter<i32> {
    vec![3, 1, 1, 4, 1, 5, 9, 3].into_iter()
}
fn loud() -> impl Iterator<Item = i32> + Clone {
    (1..5).inspect(|n| print!("<{n}>"))
}
fn steps<T: std::fmt::Debug>(items: impl Iterator<Item = T>) {
    for item in items {
        print!("{item:?} ");
    }
    println!();
}
fn adapters() {
    list!(
        ns().sorted(),
        ns().sorted_by(|a, b| b.cmp(a)),
        ns().sorted_by_key(|n| n % 3),
        ns().sorted_unstable().rev(),
        ns().sorted_by_cached_key(|n| -n)
    );
    list!(
        ns().dedup(),
        ns().dedup_by(|a, b| a % 2 == b % 2),
        ns().dedup_with_count(),
        ns().unique(),
        ns().unique_by(|n| n % 3),
        ns().duplicates()
    );
    list!(
        ns().tuples::<(_, _, _)>(),
        ns().tuple_windows().map(|(a, b)| b - a),
        (1..4).circular_tuple_windows::<(_, _)>(),
        (1..5).tuple_combinations::<(_, _)>()
    );
    list!(
        (1..4).combinations(2),
        (1..3).combinations_with_replacement(2),
        (1..4).permutations(2),
        (1..4).powerset(),
        (1..3).combinations(0),
        (1..3).permutations(3)
    );
    list!(
        ns().interleave(0..2),
        ns().interleave_shortest(0..2),
        Itertools::intersperse(1..4, 0),
        (1..4).zip_longest("a".chars()),
        (1..3).zip_eq(5..7)
    );
    list!(
        (1..3).cartesian_product("ab".chars()),
        [0..2, 5..7].into_iter().multi_cartesian_product(),
        (0..6).step_by(2).merge(1..4)
    );
    list!(
        [vec![1, 4], vec![], vec![0, 9], vec![2]]
            .into_iter()
            .kmerge(),
        (0..3).merge_join_by(2..4, |a, b| a.cmp(b)),
        (1..4).with_position(),
        ns().positions(|n| n == 1)
    );
    list!(
        ns().update(|n| *n += 1),
        ns().take_while_inclusive(|n| *n != 4),
        (0..2).pad_using(4, |i| i * 10),
        ns().map_into::<i64>(),
        ns().k_smallest(3),
        ns().k_largest(2),
        ns().tail(2),
        ns().dropping(6)
    );
    list!(
        ns().coalesce(|a, b| if a <= b { Ok(a + b) } else { Err((a, b)) }),
        ns().batching(|it| Some(it.next()? + it.next()?))
    );
    list!(
        izip!(0..2, "ab".chars(), [true, false]),
        iproduct!(0..2, 0..1, 5..7),
        chain!(0..2, [7], Some(9)),
        itertools::sorted([2, 1]),
        itertools::merge([1, 3], [2])
    );
    for (key, group) in &ns().chunk_by(|n| n % 2) {
        show!((key, group.collect_vec()));
    }
    list!(ns().chunks(3).into_iter().map(|chunk| chunk.sum::<i32>()));
}
fn laziness() {
    steps(loud().dedup());
    steps(loud().unique());
    steps(loud().tuple_windows::<(_, _)>());
    steps(loud().combinations(2));
    steps(loud().permutations(2).take(5));
    steps(loud().powerset().take(7));
    steps(loud().cartesian_product(loud().take(2)));
    steps(loud().merge(loud()));
    steps(loud().with_position());
    steps(Itertools::intersperse(loud(), 0));
    steps(
        loud()
            .chunk_by(|n| n / 2)
            .into_iter()
            .map(|(key, group)| (print!("[{key}]"), group.count())),
    );
    steps(
        loud()
            .chunks(3)
            .into_iter()
            .map(|chunk| (print!("[]"), chunk.count())),
    );
}
fn consumers() {
    show!(
        ns().join("-"),
        itertools::join(["a", "b"], "+"),
        ns().all_equal(),
        ns().all_unique(),
        ns().contains(&9),
        ns().find_position(|n| *n > 3)
    );
    show!(
        ns().minmax(),
        ns().minmax_by_key(|n| n % 3).into_option(),
        ns().position_max(),
        ns().position_min_by_key(|n| n % 3),
        ns().min_set(),
        ns().max_set_by_key(|n| n % 2)
    );
    show!(
        ns().counts().into_iter().sorted().collect_vec(),
        ns().into_group_map_by(|n| n % 2)
            .into_iter()
            .collect::<BTreeMap<_, _>>(),
        ns().map(|n| (n, n)).into_group_map()[&1]
    );
    show!(
        (1..3).collect_tuple::<(_, _)>(),
        (1..4).collect_tuple::<(_, _)>(),
        ns().next_tuple::<(_, _)>(),
        (1..2).exactly_one().ok(),
        ns().at_most_one().map_err(|e| e.to_string())
    );
    show!(
        [vec![1], vec![2, 3]].into_iter().concat(),
        ns().fold_while(0, |a, n| if a > 4 {
            FoldWhile::Done(a)
        } else {
            FoldWhile::Continue(a + n)
        })
        .into_inner()
    );
    let (small, large): (Vec<_>, Vec<_>) = ns().partition_map(|n| {
        if n < 4 {
            Either::Left(n)
        } else {
            Either::Right(n * 2)
        }
    });
    let parsed = || {
        ["1", "x"]
            .into_iter()
            .map(|text| text.parse::<u8>().map_err(|_| text))
    };
    let (good, bad): (Vec<_>, Vec<_>) = parsed().partition_result();
    show!(
        small,
        large,
        good,
        bad,
        parsed().map_ok(|n| n + 1).collect_vec(),
        parsed().fold_ok(0, |a, n| a + n)
    );
}
fn grouping() {
    let by_parity = || ns().into_grouping_map_by(|n| n % 2);
    list!(
        by_parity().sum().into_iter().sorted(),
        by_parity().max().into_iter().sorted(),
        by_parity().min_by_key(|_, n| -n).into_iter().sorted()
    );
    list!(
        by_parity()
            .fold(String::new(), |text, key, n| format!("{text}{key}{n}"))
            .into_iter()
            .sorted(),
        by_parity().collect::<Vec<_>>().into_iter().sorted()
    );
    let (a, b, c): (Vec<_>, String, Vec<_>) =
        [(1, 'a', 2.5), (2, 'b', 0.0)].into_iter().multiunzip();
    show!(
        a,
        b,
        c,
        itertools::equal(1..3, [1, 2]),
        ns().counts_by(|n| n > 3)[&true]
    );
    println!(
        "{:>2} {:?}",
        ns().format("|"),
        ["a", "b"].iter().format(", ")
    );
}
fn sides() {
    for mut it in [
        EitherOrBoth::Both(1, 2),
        EitherOrBoth::Left(3),
        EitherOrBoth::Right(4),
    ] {
        let c = || it.clone();
        show!((
            c().has_left(),
            c().is_right(),
            c().is_both(),
            c().left(),
            c().just_right(),
            c().both(),
            c().flip(),
            c().left_and_right()
        ));
        show!((
            c().or(8, 9),
            c().or_default(),
            c().or_else(|| 6, || 7),
            c().map_any(|a| -a, |b| b > 2),
            c().map_right(|b| b * 2),
            c().reduce(|a, b| a + b),
            c().into_left()
        ));
        *it.right_or_insert(5) += 10;
        show!(it);
    }
    for it in [Either::Left(1), Either::Right("r")] {
        show!((
            it.is_left(),
            it.right(),
            it.flip(),
            it.map_left(|n| n + 1),
            it.either(|n| n, |s| s.len()),
            it.left_or(0),
            it.right_or_else(|_| "l"),
            format!("{it:>3}")
        ));
    }
    for up in [true, false] {
        let mut items = if up {
            Either::Left(0..4)
        } else {
            Either::Right((0..4).rev())
        };
        show!(items.next(), items.len(), items.clone().sum::<usize>());
        steps(items);
    }
}
fn main() {
    adapters();
    laziness();
    consumers();
    grouping();
    sides();
}
