// `zip` queues the surplus of either side over several ticks.
use dfir_rs::dfir_syntax;
use dfir_rs::util::unbounded_channel;

// What is sent before each tick.
const LEFT: [&[u32]; 6] = [&[1, 2, 3, 4], &[5], &[6], &[7], &[8], &[9, 10, 11]];
const RIGHT: [&[u32]; 6] = [
    &[21],
    &[22],
    &[23, 24, 25, 26, 27, 28, 29],
    &[30],
    &[31],
    &[32],
];

fn main() {
    let (send_left, left) = unbounded_channel::<u32>();
    let (send_right, right) = unbounded_channel::<u32>();
    let mut flow = dfir_syntax! {
        source_stream(left) -> [0]op;
        source_stream(right) -> [1]op;
        op = zip::<'static>() -> for_each(|x| println!("tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..6 {
        LEFT[tick].iter().for_each(|&x| send_left.send(x).unwrap());
        RIGHT[tick]
            .iter()
            .for_each(|&x| send_right.send(x).unwrap());
        flow.run_tick();
    }
}
