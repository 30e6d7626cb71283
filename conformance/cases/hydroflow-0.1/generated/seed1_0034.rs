#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Shape { Dot, Line(u32), Area { w: u32, h: u32 } }
type Key = Shape;
fn key(n: u32) -> Key {
    match n { 0 => Shape::Dot, 1 | 2 => Shape::Line(n), _ => Shape::Area { w: n / 10, h: n % 10 } }
}
fn of_key(x: &Key) -> u32 {
    match x { Shape::Dot => 0, Shape::Line(n) => *n, Shape::Area { w, h } => *w * 10 + *h }
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0)
            -> flat_map(|(k, v): Item| [(k.clone(), v.clone()), (key(v), of_key(&k))]) -> [0]merge2;
        tee12 -> [1]merge2;
        merge2 = merge() -> tee();
        tee12 = merge2 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> next_tick()
            -> tee();
        merge2 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee12 -> next_tick() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_iter([(key(99), 2), (key(1), 0), (key(98), 2)])
            -> keyed_fold::<'tick>(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> sort()
            -> fold::<'tick>((key(0u32), 1u32), |a: Item, x: Item| (a.0.clone().max(x.0), (a.1 * 3 + x.1) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(key(1), 1), (key(99), 0), (key(99), 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(99), 2), (key(99), 2), (key(99), 0), (key(98), 1), (key(99), 0), (key(98), 2), (key(98), 2)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(99), 1), (key(98), 1), (key(99), 0), (key(99), 2), (key(1), 1), (key(99), 0), (key(98), 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
