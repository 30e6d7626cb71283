use hydroflow::lattices::{Bottom, Fake, Max, Merge};

fn main() {
    let mut low = Bottom::<Max<u8>>::default();
    println!("{} {}", low == Bottom::new(Max::new(0u8)), low < Bottom::new(Max::new(0u8)));
    println!("{} {low:?}", low.merge(Bottom::new(Max::new(0u8))));
    println!("{} {:?}", low.merge(Bottom::<Max<u8>>(None)), low.0);

    let mut name = Fake::new("a");
    println!("{} {name:?} {}", name.merge(Fake("a")), name.0);
    name.merge(Fake("b"));
}
