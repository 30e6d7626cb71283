// `chain_first_n` emits the first items of its inputs in turn, counting afresh in each tick.
use dfir_rs::dfir_syntax;
use dfir_rs::util::unbounded_channel;

// What is sent before each tick.
const LEFT: [&[u32]; 4] = [&[3, 1], &[], &[2], &[]];
const RIGHT: [&[u32]; 4] = [&[7], &[], &[9, 8], &[6, 6, 5, 4]];

fn main() {
    let (send_left, left) = unbounded_channel::<u32>();
    let (send_right, right) = unbounded_channel::<u32>();
    let mut flow = dfir_syntax! {
        source_stream(left) -> [0]op;
        source_stream(right) -> [1]op;
        op = chain_first_n(3) -> for_each(|x| println!("tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..4 {
        LEFT[tick].iter().for_each(|&x| send_left.send(x).unwrap());
        RIGHT[tick]
            .iter()
            .for_each(|&x| send_right.send(x).unwrap());
        flow.run_tick_sync();
    }
}
