// `lattice_join` merges each side's values by key, and joins the results.
use hydroflow::hydroflow_syntax;
use hydroflow::lattices::Max;
use hydroflow::util::unbounded_channel;

// What is sent before each tick.
const LEFT: [&[(u32, u32)]; 3] = [&[(1, 10), (1, 12), (2, 20)], &[], &[(1, 13)]];
const RIGHT: [&[(u32, u32)]; 3] = [&[(1, 50), (2, 61), (2, 60)], &[], &[(1, 51)]];

fn with_tick() {
    let (send_left, left) = unbounded_channel::<(u32, u32)>();
    let (send_right, right) = unbounded_channel::<(u32, u32)>();
    let mut flow = hydroflow_syntax! {
        source_stream(left) -> map(|(key, n)| (key, Max::new(n))) -> [0]op;
        source_stream(right) -> map(|(key, n)| (key, Max::new(n))) -> [1]op;
        op = lattice_join::<'tick, Max<u32>, Max<u32>>()
            -> map(|(key, (a, b))| (key, a.0, b.0))
            -> for_each(|x| println!("'tick in tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..3 {
        LEFT[tick].iter().for_each(|&x| send_left.send(x).unwrap());
        RIGHT[tick]
            .iter()
            .for_each(|&x| send_right.send(x).unwrap());
        flow.run_tick();
    }
}

fn with_static() {
    let (send_left, left) = unbounded_channel::<(u32, u32)>();
    let (send_right, right) = unbounded_channel::<(u32, u32)>();
    let mut flow = hydroflow_syntax! {
        source_stream(left) -> map(|(key, n)| (key, Max::new(n))) -> [0]op;
        source_stream(right) -> map(|(key, n)| (key, Max::new(n))) -> [1]op;
        op = lattice_join::<'static, Max<u32>, Max<u32>>()
            -> map(|(key, (a, b))| (key, a.0, b.0))
            -> for_each(|x| println!("'static in tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..3 {
        LEFT[tick].iter().for_each(|&x| send_left.send(x).unwrap());
        RIGHT[tick]
            .iter()
            .for_each(|&x| send_right.send(x).unwrap());
        flow.run_tick();
    }
}

fn main() {
    with_tick();
    with_static();
}
