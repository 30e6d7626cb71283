use dfir_rs::dfir_pipes::pull::HalfMultisetJoinState;
use dfir_rs::itertools::EitherOrBoth::{self, Both, Left, Right};
type Key = u8;
fn key(n: u32) -> Key {
    if n < 50 { u8::MIN + n as u8 } else { u8::MAX - (99 - n) as u8 }
}
type Item = (Key, u32);
#[derive(dfir_rs::DemuxEnum)]
enum Side { Low(Key, u32), High(Key, u32) }

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee9 = source_stream(input0) -> tee();
        demux_enum1 = tee9
            -> map(|(k, v): Item| if v < 2 { Side::Low(k, v) } else { Side::High(k, v) })
            -> demux_enum::<Side>();
        tee9 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2)))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        demux_enum1[High] -> [0]cross_join4;
        tee9 -> [1]cross_join4;
        cross_join4 = cross_join::<'static, 'static, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input4) -> [1]zip_longest7;
        demux_enum1[Low] -> [0]zip_longest7;
        zip_longest7 = zip_longest::<'tick>()
            -> map(|x: EitherOrBoth<Item, Item>| match x { Both(a, b) => (a.0, b.1), Left(a) => a, Right(b) => (key(9), b.1) })
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(key(0), 1), (key(0), 4), (key(0), 3), (key(0), 3), (key(98), 2)] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(key(0), 2), (key(0), 1), (key(0), 2)] { send0.send(x).unwrap(); }
    for x in [(key(0), 0), (key(0), 2), (key(0), 0)] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
    for x in [(key(0), 3)] { send0.send(x).unwrap(); }
    for x in [(key(0), 2)] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
}
