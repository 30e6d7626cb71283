// `#op` is the state of `state_by` once it has had all of the tick's items.
use dfir_rs::dfir_syntax;
use dfir_rs::lattices::Max;
use dfir_rs::util::unbounded_channel;

// What is sent before each tick.
const LEFT: [&[u32]; 5] = [&[], &[3, 1, 3], &[], &[2], &[5, 4]];
const RIGHT: [&[()]; 5] = [&[()], &[()], &[()], &[()], &[()]];

fn with_tick() {
    let (send_left, left) = unbounded_channel::<u32>();
    let (send_right, right) = unbounded_channel::<()>();
    let mut flow = dfir_syntax! {
        op = source_stream(left) -> state_by::<'tick, Max<u32>>(Max::new, Default::default);
        op -> for_each(drop);
        source_stream(right) -> for_each(|()| println!("'tick in tick {}: {:?}", context.current_tick(), #op));
    };
    for tick in 0..5 {
        LEFT[tick].iter().for_each(|&x| send_left.send(x).unwrap());
        RIGHT[tick]
            .iter()
            .for_each(|&x| send_right.send(x).unwrap());
        flow.run_tick();
    }
}

fn with_static() {
    let (send_left, left) = unbounded_channel::<u32>();
    let (send_right, right) = unbounded_channel::<()>();
    let mut flow = dfir_syntax! {
        op = source_stream(left) -> state_by::<'static, Max<u32>>(Max::new, Default::default);
        op -> for_each(drop);
        source_stream(right) -> for_each(|()| println!("'static in tick {}: {:?}", context.current_tick(), #op));
    };
    for tick in 0..5 {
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
