#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Seat { row: i32, left: bool }
type Key = Seat;
fn key(n: u32) -> Key {
    Seat { row: n as i32 / 2 - 25, left: n % 2 == 1 }
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee7 = source_stream(input0) -> tee();
        tee7 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee8 = tee7 -> reduce(|a: Item, x: Item| (a.0.clone().max(x.0), (a.1 * 3 + x.1) % 100))
            -> tee();
        repeat_iter([(key(0), 1), (key(0), 1)])
            -> reduce::<'tick>(|a: Item, x: Item| (a.0.clone().max(x.0), (a.1 * 3 + x.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee8 -> keyed_reduce(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee8 -> reduce::<'static>(|a: Item, x: Item| (a.0.clone().max(x.0), (a.1 + x.1) % 100))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(key(0), 3), (key(1), 2), (key(0), 3), (key(1), 2)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(0), 0), (key(0), 4), (key(0), 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(1), 1), (key(0), 3), (key(2), 4)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(2), 0), (key(0), 2), (key(1), 2), (key(1), 2)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
