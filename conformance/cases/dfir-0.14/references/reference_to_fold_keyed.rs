// `#op` is the state of `fold_keyed` once it has had all of the tick's items.
use dfir_rs::dfir_syntax;
use dfir_rs::util::unbounded_channel;

// What is sent before each tick.
const LEFT: [&[(u32, u32)]; 4] = [
    &[(2, 20), (1, 10), (1, 12), (1, 12)],
    &[(3, 30), (1, 11)],
    &[],
    &[(2, 25)],
];
const RIGHT: [&[()]; 4] = [&[()], &[()], &[()], &[()]];

fn main() {
    let (send_left, left) = unbounded_channel::<(u32, u32)>();
    let (send_right, right) = unbounded_channel::<()>();
    let mut flow = dfir_syntax! {
        op = source_stream(left) -> fold_keyed::<'static, u32, u32>(|| 100, |sum: &mut u32, n| *sum += n);
        op -> for_each(drop);
        source_stream(right) -> for_each(|()| println!("tick {}: {:?}", context.current_tick(), #op.get(&1)));
    };
    for tick in 0..4 {
        LEFT[tick].iter().for_each(|&x| send_left.send(x).unwrap());
        RIGHT[tick]
            .iter()
            .for_each(|&x| send_right.send(x).unwrap());
        flow.run_tick();
    }
}
