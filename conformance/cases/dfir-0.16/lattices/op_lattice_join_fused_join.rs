// `_lattice_join_fused_join` merges each side's values by key, and joins the results.
use dfir_rs::dfir_syntax;
use dfir_rs::lattices::Max;
use dfir_rs::util::unbounded_channel;

// What is sent before each tick.
const LEFT: [&[(u32, u32)]; 4] = [
    &[(2, 20), (1, 10), (1, 12), (1, 12)],
    &[(3, 30), (1, 11)],
    &[],
    &[(2, 25)],
];
const RIGHT: [&[(u32, u32)]; 4] = [
    &[(1, 50), (1, 51)],
    &[(4, 80)],
    &[],
    &[(2, 60), (2, 60), (3, 70)],
];

fn with_tick() {
    let (send_left, left) = unbounded_channel::<(u32, u32)>();
    let (send_right, right) = unbounded_channel::<(u32, u32)>();
    let mut flow = dfir_syntax! {
        source_stream(left) -> map(|(key, n)| (key, Max::new(n))) -> [0]op;
        source_stream(right) -> map(|(key, n)| (key, Max::new(n))) -> [1]op;
        op = _lattice_join_fused_join::<'tick, Max<u32>, Max<u32>>()
            -> for_each(|x| println!("'tick in tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..4 {
        LEFT[tick].iter().for_each(|&x| send_left.send(x).unwrap());
        RIGHT[tick]
            .iter()
            .for_each(|&x| send_right.send(x).unwrap());
        flow.run_tick_sync();
    }
}

fn with_static() {
    let (send_left, left) = unbounded_channel::<(u32, u32)>();
    let (send_right, right) = unbounded_channel::<(u32, u32)>();
    let mut flow = dfir_syntax! {
        source_stream(left) -> map(|(key, n)| (key, Max::new(n))) -> [0]op;
        source_stream(right) -> map(|(key, n)| (key, Max::new(n))) -> [1]op;
        op = _lattice_join_fused_join::<'static, Max<u32>, Max<u32>>()
            -> for_each(|x| println!("'static in tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..4 {
        LEFT[tick].iter().for_each(|&x| send_left.send(x).unwrap());
        RIGHT[tick]
            .iter()
            .for_each(|&x| send_right.send(x).unwrap());
        flow.run_tick_sync();
    }
}

fn with_tick_static() {
    let (send_left, left) = unbounded_channel::<(u32, u32)>();
    let (send_right, right) = unbounded_channel::<(u32, u32)>();
    let mut flow = dfir_syntax! {
        source_stream(left) -> map(|(key, n)| (key, Max::new(n))) -> [0]op;
        source_stream(right) -> map(|(key, n)| (key, Max::new(n))) -> [1]op;
        op = _lattice_join_fused_join::<'tick, 'static, Max<u32>, Max<u32>>()
            -> for_each(|x| println!("'tick, 'static in tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..4 {
        LEFT[tick].iter().for_each(|&x| send_left.send(x).unwrap());
        RIGHT[tick]
            .iter()
            .for_each(|&x| send_right.send(x).unwrap());
        flow.run_tick_sync();
    }
}

fn with_static_tick() {
    let (send_left, left) = unbounded_channel::<(u32, u32)>();
    let (send_right, right) = unbounded_channel::<(u32, u32)>();
    let mut flow = dfir_syntax! {
        source_stream(left) -> map(|(key, n)| (key, Max::new(n))) -> [0]op;
        source_stream(right) -> map(|(key, n)| (key, Max::new(n))) -> [1]op;
        op = _lattice_join_fused_join::<'static, 'tick, Max<u32>, Max<u32>>()
            -> for_each(|x| println!("'static, 'tick in tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..4 {
        LEFT[tick].iter().for_each(|&x| send_left.send(x).unwrap());
        RIGHT[tick]
            .iter()
            .for_each(|&x| send_right.send(x).unwrap());
        flow.run_tick_sync();
    }
}

fn main() {
    with_tick();
    with_static();
    with_tick_static();
    with_static_tick();
}
