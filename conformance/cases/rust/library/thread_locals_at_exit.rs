#[derive(Debug)]
struct Loud(u32);
impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}
thread_local! {
    static FIRST: Loud = Loud(1);
    static SECOND: Loud = Loud(2);
}
fn main() {
    let _local = Loud(3);
    SECOND.with(|_| {});
    FIRST.with(|_| {});
    std::process::exit(3);
}
