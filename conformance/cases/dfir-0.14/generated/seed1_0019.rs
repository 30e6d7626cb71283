use dfir_rs::itertools::EitherOrBoth::{self, Both, Left, Right};
use dfir_rs::lattices::Max;
type Value = i64;
fn value(n: u32) -> Value {
    if n < 50 { i64::MIN + n as i64 } else { i64::MAX - (99 - n) as i64 }
}
fn of_value(x: &Value) -> u32 {
    if *x < 50 { (*x - i64::MIN) as u32 } else { 99 - (i64::MAX - *x) as u32 }
}
type Item = (u32, Value);

fn main() {
    let (send0, input0) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(4));
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send11, input11) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]zip_longest2;
        source_stream(input1) -> [1]zip_longest2;
        zip_longest2 = zip_longest()
            -> map(|x: EitherOrBoth<Item, Item>| match x { Both(a, b) => (a.0, b.1), Left(a) => a, Right(b) => (9, b.1) })
            -> [0]union4;
        union4 = union() -> tee();
        tee16 = union4 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> tee();
        tee16 -> unique::<'static>() -> [1]union4;
        union4 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        null::<Item>() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_iter([(2, value(0)), (1, value(0)), (2, value(0))]) -> sort()
            -> persist::<'static>()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_stream(input11)
            -> state_by::<'static, Max<u32>>(|x: Item| Max::new(of_value(&x.1)), Default::default)
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        tee16 -> null();
    };
    for x in [(0, value(50)), (2, value(99))] { send11.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, value(50)), (1, value(0)), (1, value(0))] { send0.try_send(x).unwrap(); }
    for x in [(0, value(99)), (1, value(99)), (1, value(50)), (1, value(50))] { send1.send(x).unwrap(); }
    for x in [(2, value(50)), (1, value(0))] { send11.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, value(49)), (1, value(50))] { send0.try_send(x).unwrap(); }
    for x in [(2, value(1)), (1, value(0))] { send1.send(x).unwrap(); }
    for x in [(2, value(99))] { send11.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, value(50)), (1, value(49))] { send0.try_send(x).unwrap(); }
    for x in [(1, value(50)), (2, value(99))] { send1.send(x).unwrap(); }
    for x in [(0, value(49)), (2, value(0)), (0, value(50))] { send11.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, value(99)), (0, value(99)), (0, value(99)), (0, value(99))] { send0.try_send(x).unwrap(); }
    for x in [(2, value(50)), (2, value(1)), (2, value(1))] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, value(1)), (2, value(1))] { send0.try_send(x).unwrap(); }
    for x in [(2, value(49)), (1, value(50)), (2, value(49))] { send11.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, value(50))] { send0.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, value(0)), (2, value(1)), (2, value(1)), (2, value(1))] { send11.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
