use std::collections::BTreeSet;
use std::ops::ControlFlow;

fn main() {
    let v = vec![3, 1, 4, 1, 5];
    let total: i64 = v.iter().sum();
    println!("{total} {} {}", v.iter().product::<i64>(), v.iter().count());
    println!(
        "{:?} {}",
        Vec::<f64>::new().iter().sum::<f64>(),
        [0.5f32, 3.0].into_iter().product::<f32>()
    );
    println!(
        "{:?} {:?} {:?}",
        v.iter().min(),
        v.iter().max(),
        v.iter().last()
    );
    println!("{:?}", v.iter().enumerate().min_by_key(|(_, n)| **n));
    println!("{:?}", v.iter().enumerate().max_by_key(|(_, n)| **n % 2));
    println!(
        "{:?}",
        [1.5f64, 0.5]
            .iter()
            .min_by(|a, b| a.partial_cmp(b).unwrap())
    );
    println!("{:?}", v.iter().max_by(|a, b| b.cmp(a)));
    println!("{} {}", v.iter().any(|&n| n == 4), v.iter().all(|&n| n < 5));
    println!(
        "{:?} {:?}",
        v.iter().find(|&&n| n > 3),
        v.iter().rfind(|&&n| n < 5)
    );
    println!(
        "{:?} {:?}",
        v.iter().position(|&n| n == 1),
        v.iter().rposition(|&n| n == 1)
    );
    println!("{:?} {:?}", v.iter().nth(2), v.iter().nth_back(2));
    println!("{:?}", ["x", "7"].iter().find_map(|s| s.parse::<u8>().ok()));
    println!(
        "{} {}",
        v.iter().fold(0, |a, n| a * 10 + n),
        v.iter().rfold(0, |a, n| a * 10 + n)
    );
    println!("{:?}", v.iter().copied().reduce(|a, b| a - b));
    println!(
        "{:?}",
        [100i8, 20].iter().try_fold(0i8, |a, &n| a.checked_add(n))
    );
    println!(
        "{:?}",
        [100i8, 30].iter().try_rfold(0i8, |a, &n| a.checked_add(n))
    );
    println!(
        "{:?}",
        v.iter()
            .try_for_each(|&n| if n < 4 { Ok(()) } else { Err(n) })
    );
    let flow = (1..9).try_for_each(|n| {
        if n > 2 {
            ControlFlow::Break(n)
        } else {
            ControlFlow::Continue(())
        }
    });
    println!("{flow:?} {}", flow.is_break());
    let (even, odd): (Vec<i64>, Vec<i64>) = v.iter().partition(|&&n| n % 2 == 0);
    println!("{even:?} {odd:?}");
    let (positions, values): (Vec<_>, BTreeSet<_>) = v.iter().copied().enumerate().unzip();
    println!("{positions:?} {values:?}");
    println!("{:?}", [Some(1), Some(2)].into_iter().sum::<Option<i32>>());
    println!(
        "{:?}",
        ["2", "x"]
            .iter()
            .map(|s| s.parse::<i32>())
            .product::<Result<i32, _>>()
            .is_err()
    );
    println!(
        "{:?}",
        ["2", "3"]
            .iter()
            .map(|s| s.parse())
            .collect::<Result<Vec<u8>, _>>()
    );
    println!(
        "{} {} {:?}",
        (1..3).eq(1..=2),
        (1..3).lt(1..4),
        (2..3).cmp(1..9)
    );
    println!(
        "{} {}",
        v.iter().is_sorted(),
        v.iter().is_sorted_by_key(|n| n / 9)
    );
    v.iter().for_each(|n| print!("{n}"));
    println!();
}
