// `cross_singleton` uses only the first item that `single` has in a tick.
use dfir_rs::dfir_syntax;
use dfir_rs::util::unbounded_channel;

// What is sent before each tick.
const LEFT: [&[u32]; 1] = [&[1, 2]];
const RIGHT: [&[u32]; 1] = [&[7, 8]];

fn main() {
    let (send_left, left) = unbounded_channel::<u32>();
    let (send_right, right) = unbounded_channel::<u32>();
    let mut flow = dfir_syntax! {
        source_stream(left) -> [input]op;
        source_stream(right) -> [single]op;
        op = cross_singleton() -> for_each(|x| println!("tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..1 {
        LEFT[tick].iter().for_each(|&x| send_left.send(x).unwrap());
        RIGHT[tick]
            .iter()
            .for_each(|&x| send_right.send(x).unwrap());
        flow.run_tick_sync();
    }
}
