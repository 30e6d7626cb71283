use dfir_rs::lattices::Max;
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Seat { row: i32, left: bool }
type Key = Seat;
fn key(n: u32) -> Key {
    Seat { row: n as i32 / 2 - 25, left: n % 2 == 1 }
}
type Value = Seat;
fn value(n: u32) -> Value {
    Seat { row: n as i32 / 2 - 25, left: n % 2 == 1 }
}
fn of_value(x: &Value) -> u32 {
    (x.row + 25) as u32 * 2 + if x.left { 1 } else { 0 }
}
type Item = (Key, Value);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(key(0), value(0))]) -> map(|x: Item| std::future::ready(x))
            -> resolve_futures_ordered()
            -> fold_keyed(|| value(1u32), |a: &mut Value, v: Value| *a = value((of_value(&*a) + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        demux3 = source_iter([(key(0), value(49)), (key(2), value(98)), (key(0), value(49))])
            -> state_by::<Max<u32>>(|x: Item| Max::new(of_value(&x.1)), Default::default)
            -> demux(|x: Item, var_args!(low, all)| { all.give(x.clone()); if of_value(&x.1) < 2 { low.give(x) } });
        demux3[all] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        demux3[low] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_tick();
}
