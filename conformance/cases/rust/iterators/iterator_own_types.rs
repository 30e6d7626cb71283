use std::iter::Sum;

#[derive(Clone)]
struct Countdown(u32);

impl Iterator for Countdown {
    type Item = u32;
    fn next(&mut self) -> Option<u32> {
        self.0 = self.0.checked_sub(1)?;
        Some(self.0)
    }
}

#[derive(Debug, Default)]
struct Bag(Vec<u32>);

impl FromIterator<u32> for Bag {
    fn from_iter<I: IntoIterator<Item = u32>>(items: I) -> Self {
        Bag(items.into_iter().collect())
    }
}

impl Extend<u32> for Bag {
    fn extend<I: IntoIterator<Item = u32>>(&mut self, items: I) {
        for item in items {
            self.0.push(item);
        }
    }
}

impl IntoIterator for Bag {
    type Item = u32;
    type IntoIter = std::vec::IntoIter<u32>;
    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<'a> IntoIterator for &'a Bag {
    type Item = &'a u32;
    type IntoIter = std::iter::Rev<std::slice::Iter<'a, u32>>;
    fn into_iter(self) -> Self::IntoIter {
        self.0.iter().rev()
    }
}

#[derive(Debug)]
struct Cents(u32);

impl Sum for Cents {
    fn sum<I: Iterator<Item = Cents>>(items: I) -> Cents {
        Cents(items.map(|c| c.0).sum())
    }
}

fn evens(limit: u32) -> Box<dyn Iterator<Item = u32>> {
    Box::new(Countdown(limit).filter(|n| n % 2 == 0))
}

fn main() {
    let bag: Bag = Countdown(3).cycle().take(4).collect();
    for n in &bag {
        print!("{n} ");
    }
    println!("{:?}", (0..).zip(&bag).collect::<Vec<(u8, _)>>());
    let (small, large): (Bag, Bag) = bag.into_iter().partition(|&n| n < 2);
    println!(
        "{:?}",
        Countdown(1).chain(large).chain(small).collect::<Vec<_>>()
    );
    let mut count = Countdown(5);
    println!(
        "{:?} {:?} {}",
        count.nth(1),
        count.find(|&n| n < 2),
        count.0
    );
    println!("{:?}", evens(7).map(Cents).sum::<Cents>());
    let mut boxed = evens(4);
    while let Some(n) = boxed.next() {
        println!("{n}");
    }
}
