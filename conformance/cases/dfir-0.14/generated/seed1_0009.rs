use dfir_rs::util::PersistenceKeyed::{self, Delete, Persist};
type Item = (u32, u32);
#[derive(dfir_rs::DemuxEnum)]
enum Side { Low(u32, u32), High(u32, u32) }

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        persist_mut_keyed2 = source_stream(input0) -> defer_tick_lazy()
            -> map(|(k, v): Item| if v == 1 { PersistenceKeyed::Delete(k) } else { PersistenceKeyed::Persist(k, v) })
            -> persist_mut_keyed::<'mutable>();
        source_stream(input3) -> map(|x: Item| std::future::ready(x)) -> resolve_futures()
            -> [input]defer_signal10;
        source_stream(input6) -> [signal]defer_signal10;
        defer_signal10 = defer_signal()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        loop {
            demux_enum7 = persist_mut_keyed2 -> batch()
                -> map(|(k, v): Item| if v < 2 { Side::Low(k, v) } else { Side::High(k, v) })
                -> demux_enum::<Side>();
            demux_enum7[Low] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
            demux_enum7[High] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        };
    };
    for x in [(0, 2), (1, 1)] { send0.send(x).unwrap(); }
    for x in [(1, 1), (2, 2), (1, 4), (0, 2), (1, 0), (1, 4)] { send3.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 1), (2, 2), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(2, 2), (1, 1), (1, 4), (1, 4), (1, 0)] { send6.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
