// The fields of a struct are dropped if its base then panics or returns.
struct Loud(u32);

impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

struct Pair {
    loud: Loud,
    count: u32,
}

fn base(count: u32) -> Option<Pair> {
    (count > 0).then(|| Pair { loud: Loud(count), count })
}

fn updated(count: u32) -> Option<Pair> {
    Some(Pair { loud: Loud(100 + count), ..base(count)? })
}

fn main() {
    println!("{:?}", updated(1).map(|pair| pair.count));
    println!("{:?}", updated(0).map(|pair| pair.count));
    let _never = Pair { loud: Loud(7), ..base(0).unwrap() };
}
