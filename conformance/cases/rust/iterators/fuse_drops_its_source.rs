struct Loud(u32);
impl Drop for Loud {
    fn drop(&mut self) { println!("drop {}", self.0); }
}

fn main() {
    println!("{:?}", (0..2).scan(Loud(1), |_, n| Some(vec![n])).flatten().nth(3));
    println!("{:?}", (0..2).scan(Loud(2), |_, n| Some(n)).map(|n| n + 1).fuse().nth(3));
    println!("{:?}", vec![Loud(3), Loud(4)].into_iter().map_while(|_| None::<u8>).fuse().next());
    println!("{:?}", (0..2).scan(Loud(5), |_, n| Some(n)).fuse().next());
    println!("{:?}", vec![Loud(6), Loud(7)].into_iter().zip((0..0).step_by(2)).fuse().next().is_some());
    println!("{:?}", vec![Loud(8), Loud(9)].into_iter().zip(std::iter::from_fn(|| None::<u8>)).fuse().next().is_some());
    println!("{:?}", vec![Loud(10), Loud(11)].into_iter().zip((0..0).step_by(2).cycle()).fuse().next().is_some());
    println!("{:?}", vec![Loud(12), Loud(13)].into_iter().zip((0..0).step_by(2).clone()).fuse().next().is_some());
    println!("{:?}", vec![Loud(14), Loud(15)].into_iter().zip((0..0).step_by(2).rev()).fuse().next().is_some());
    println!("{:?}", vec![Loud(16), Loud(17)].into_iter().zip((0..0).map_while(Some).flat_map(Some)).fuse().next().is_some());
    println!("{:?}", vec![Loud(18), Loud(19)].into_iter().zip((0..0).map_while(Some).chain(0..0)).fuse().next().is_some());
    println!("{:?}", vec![Loud(20), Loud(21)].into_iter().zip((0..0).map_while(Some).peekable()).fuse().next().is_some());
}
