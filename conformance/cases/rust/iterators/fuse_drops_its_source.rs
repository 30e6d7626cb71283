struct Loud(u32);
impl Drop for Loud {
    fn drop(&mut self) { println!("drop {}", self.0); }
}

fn main() {
    println!("{:?}", (0..2).scan(Loud(1), |_, n| Some(vec![n])).flatten().nth(3));
    println!("{:?}", (0..2).scan(Loud(2), |_, n| Some(n)).map(|n| n + 1).fuse().nth(3));
    println!("{:?}", vec![Loud(3), Loud(4)].into_iter().map_while(|_| None::<u8>).fuse().next());
    println!("{:?}", (0..2).scan(Loud(5), |_, n| Some(n)).fuse().next());
}
