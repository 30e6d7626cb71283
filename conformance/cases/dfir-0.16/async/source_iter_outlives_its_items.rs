use dfir_rs::dfir_syntax;

#[derive(Debug)]
struct Loud(u32);
impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

struct Countdown(u32, Loud);
impl Iterator for Countdown {
    type Item = u32;
    fn next(&mut self) -> Option<u32> {
        self.0 = self.0.checked_sub(1)?;
        Some(self.0)
    }
}

fn main() {
    let held = Loud(1);
    let mut flow = dfir_syntax! {
        source_iter((0..2).map(move |n| { let held = &held; n + held.0 })) -> for_each(|n| println!("{n}"));
    };
    flow.run_available_sync();
    println!("ran");
    drop(flow);

    let mut flow = dfir_syntax! {
        source_iter(Countdown(2, Loud(2))) -> for_each(|n| println!("{n}"));
    };
    flow.run_available_sync();
    println!("ran");
    drop(flow);

    let mut flow = dfir_syntax! {
        source_iter(vec![Loud(3), Loud(4), Loud(5)].into_iter().take(1)) -> for_each(|n| println!("{n:?}"));
    };
    flow.run_available_sync();
    println!("ran");
    drop(flow);

    let flow = dfir_syntax! {
        source_iter([Loud(6), Loud(7)]) -> for_each(|n| println!("{n:?}"));
    };
    println!("never ran");
    drop(flow);
    println!("end");
}
