// `demux_enum` gives the fields of each variant to the output of that name.
use dfir_rs::dfir_syntax;
use dfir_rs::util::unbounded_channel;

#[derive(dfir_rs::DemuxEnum)]
enum Shape {
    Square(u32),
    Oblong(u32, u32),
}

// What is sent before each tick.
const ITEMS: [&[u32]; 4] = [&[3, 1, 3], &[2, 5], &[], &[1, 4, 4]];

fn main() {
    let (send_items, items) = unbounded_channel::<u32>();
    let mut flow = dfir_syntax! {
        op = source_stream(items)
            -> map(|n| if n < 3 { Shape::Square(n) } else { Shape::Oblong(n, 2) })
            -> demux_enum::<Shape>();
        op[Square] -> for_each(|x| println!("square in tick {}: {x:?}", context.current_tick()));
        op[Oblong] -> for_each(|x| println!("oblong in tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..4 {
        ITEMS[tick]
            .iter()
            .for_each(|&x| send_items.send(x).unwrap());
        flow.run_tick();
    }
}
