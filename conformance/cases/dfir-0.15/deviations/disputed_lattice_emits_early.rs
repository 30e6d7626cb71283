// A lattice fold emits once a tick, after all of that tick's input.
use dfir_rs::lattices::Max;

fn main() {
    let (sender, items) = dfir_rs::util::unbounded_channel::<Max<u8>>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(items) -> lattice_fold(|| Max::new(0u8)) -> for_each(|m| println!("{m:?}"));
    };
    for n in [1, 2] {
        sender.send(Max::new(n)).unwrap();
        flow.run_tick_sync();
    }
}
