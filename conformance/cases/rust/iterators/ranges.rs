use std::ops::{Bound, Range, RangeBounds};

fn main() {
    let mut range: Range<u8> = 2..6;
    println!("{:?} {:?} {range:?}", range.next(), range.next_back());
    println!(
        "{} {} {} {}",
        range.start,
        range.end,
        range.len(),
        range.contains(&5)
    );
    let mut inclusive = 254..=255u8;
    println!("{} {}", inclusive.start(), inclusive.end());
    for n in &mut inclusive {
        println!("{n}");
    }
    println!("{inclusive:?} {}", inclusive.is_empty());
    println!("{:?} {:?} {:?} {:?}", 1.., ..2, ..=3, ..);
    println!(
        "{} {} {}",
        (0.0..1.0).contains(&0.5),
        (..=3).contains(&3),
        (5..2).is_empty()
    );
    println!("{:?} {:?}", (1..4).start_bound(), (1..4).end_bound());
    println!("{}", (Bound::Excluded(1), Bound::Unbounded).contains(&1));
    println!("{:?}", (0..u64::MAX).nth(1 << 40));
    println!("{}", ('\u{d7ff}'..='\u{e000}').count());
    for n in 253u8.. {
        println!("{n}");
    }
}
