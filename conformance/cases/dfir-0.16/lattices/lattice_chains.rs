use dfir_rs::lattices::{DeepReveal, DomPair, IsBot, IsTop, Max, Merge, Min, Pair};

fn main() {
    let mut high = Max::new(3u8);
    println!("{} {} {high:?}", high.merge(Max::new(2)), high.merge(Max::new(255)));
    println!("{} {}", high.is_top(), Max::new(0u8).is_bot());
    println!("{:?} {:?} {:?}", Max::<i8>::default(), Min::<u16>::default(), Min::<bool>::default());
    let mut lows = vec![(Min::new(1), 'a'), (Min::new(3), 'b'), (Min::new(2), 'c')];
    lows.sort();
    println!("{lows:?} {}", Min::new(1) > Min::new(2));
    *high.as_reveal_mut() -= 5;
    println!("{} {}", high.as_reveal_ref(), Max::<u64>::from(7u8).into_reveal());

    let (left, right) = (Pair::new(Max::new(1), Min::new(1)), Pair::new(Max::new(2), Min::new(2)));
    let both = Merge::merge_owned(left, right);
    println!("{:?} {} {both:?}", left.partial_cmp(&right), left < both);
    println!("{:?} {:?}", both.deep_reveal(), both.a);

    let mut register = DomPair::<Max<u32>, Max<u32>>::default();
    for (time, value) in [(1, 9), (2, 4), (2, 5), (1, 20)] {
        print!("{} ", register.merge(DomPair::new(Max::new(time), Max::new(value))));
    }
    println!("{register:#?}");
}
