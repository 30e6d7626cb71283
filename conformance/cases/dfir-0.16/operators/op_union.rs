// `union` passes on the items of all inputs, with their repeats.
use dfir_rs::dfir_syntax;
use dfir_rs::util::unbounded_channel;

// What is sent before each tick.
const LEFT: [&[u32]; 4] = [&[3, 1, 3], &[2, 5], &[], &[1, 4, 4]];
const RIGHT: [&[u32]; 4] = [&[7], &[], &[], &[8, 9, 9, 6]];

fn main() {
    let (send_left, left) = unbounded_channel::<u32>();
    let (send_right, right) = unbounded_channel::<u32>();
    let mut flow = dfir_syntax! {
        source_stream(left) -> [0]op;
        source_stream(right) -> [1]op;
        op = union() -> for_each(|x| println!("tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..4 {
        LEFT[tick].iter().for_each(|&x| send_left.send(x).unwrap());
        RIGHT[tick]
            .iter()
            .for_each(|&x| send_right.send(x).unwrap());
        flow.run_tick_sync();
    }
}
