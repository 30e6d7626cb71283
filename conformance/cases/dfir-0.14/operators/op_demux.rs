// `demux` gives each item to the outputs that its closure chooses.
use dfir_rs::dfir_syntax;
use dfir_rs::util::unbounded_channel;

// What is sent before each tick.
const ITEMS: [&[u32]; 4] = [&[3, 1, 3], &[2, 5], &[], &[1, 4, 4]];

fn main() {
    let (send_items, items) = unbounded_channel::<u32>();
    let mut flow = dfir_syntax! {
        op = source_stream(items) -> demux(|n: u32, var_args!(odd, large)| {
            if n % 2 == 1 { odd.give(n); }
            if n > 2 { large.give(n * 10); }
        });
        op[odd] -> for_each(|x| println!("odd in tick {}: {x:?}", context.current_tick()));
        op[large] -> for_each(|x| println!("large in tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..4 {
        ITEMS[tick]
            .iter()
            .for_each(|&x| send_items.send(x).unwrap());
        flow.run_tick();
    }
}
