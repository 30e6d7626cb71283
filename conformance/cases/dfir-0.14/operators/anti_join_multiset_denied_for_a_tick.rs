// `anti_join_multiset` with a `'static` positive side, whose items are denied for one tick each.
use dfir_rs::dfir_syntax;
use dfir_rs::util::unbounded_channel;

// What is sent before each tick.
const LEFT: [&[(u32, u32)]; 3] = [
    &[(1, 10), (2, 20), (2, 20), (3, 30)],
    &[(4, 40)],
    &[(5, 50)],
];
const RIGHT: [&[u32]; 3] = [&[3], &[1], &[9]];

fn main() {
    let (send_left, left) = unbounded_channel::<(u32, u32)>();
    let (send_right, right) = unbounded_channel::<u32>();
    let mut flow = dfir_syntax! {
        source_stream(left) -> [pos]op;
        source_stream(right) -> [neg]op;
        op = anti_join_multiset::<'static, 'tick>()
            -> for_each(|x| println!("tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..3 {
        LEFT[tick].iter().for_each(|&x| send_left.send(x).unwrap());
        RIGHT[tick]
            .iter()
            .for_each(|&x| send_right.send(x).unwrap());
        flow.run_tick();
    }
}
