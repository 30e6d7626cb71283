use dfir_rs::util::PersistenceKeyed::{self, Delete, Persist};
type Value = i32;
fn value(n: u32) -> Value {
    if n < 50 { i32::MIN + n as i32 } else { i32::MAX - (99 - n) as i32 }
}
fn of_value(x: &Value) -> u32 {
    if *x < 50 { (*x - i32::MIN) as u32 } else { 99 - (i32::MAX - *x) as u32 }
}
type Item = (u32, Value);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send7, input7) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(3));
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]union1;
        tee17 -> [1]union1;
        union1 = union() -> tee();
        tee16 = union1 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>() -> tee();
        tee17 = tee16 -> defer_tick() -> tee();
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        persist8 = tee16
            -> reduce_keyed(|a: &mut Value, v: Value| *a = value((of_value(&*a) + of_value(&v)) % 100))
            -> persist::<'static>();
        source_stream(input7) -> map(|(k, _): Item| (k, value(#persist8.len() as u32 % 100)))
            -> map(|(k, v): Item| if of_value(&v) == 1 { PersistenceKeyed::Delete(k) } else { PersistenceKeyed::Persist(k, v) })
            -> persist_mut_keyed::<'mutable>()
            -> reduce_keyed::<'static>(|a: &mut Value, v: Value| *a = value((of_value(&*a) + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee17 -> sort()
            -> reduce_keyed::<'static>(|a: &mut Value, v: Value| *a = value((of_value(&*a) * 3 + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        persist8 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, value(50))] { send7.try_send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, value(99)), (2, value(50)), (2, value(99))] { send0.send(x).unwrap(); }
    for x in [(0, value(50)), (2, value(99)), (2, value(99))] { send7.try_send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, value(99))] { send0.send(x).unwrap(); }
    for x in [(2, value(99)), (2, value(50)), (2, value(99))] { send7.try_send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, value(50)), (1, value(50)), (0, value(49))] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
}
