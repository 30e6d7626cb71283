use dfir_rs::dfir_pipes::pull::HalfMultisetJoinState;
use dfir_rs::itertools::EitherOrBoth::{self, Both, Left, Right};
type Key = u8;
fn key(n: u32) -> Key {
    if n < 50 { u8::MIN + n as u8 } else { u8::MAX - (99 - n) as u8 }
}
type Item = (Key, u32);

#[dfir_rs::main]
async fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> sort() -> [0]cross_join3;
        source_iter([(key(0), 0)]) -> [1]cross_join3;
        cross_join3 = cross_join::<'tick, 'static, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> unique::<'tick>()
            -> [0]zip_longest7;
        source_iter([(key(0), 3), (key(0), 0)]) -> [1]zip_longest7;
        zip_longest7 = zip_longest::<'tick>()
            -> map(|x: EitherOrBoth<Item, Item>| match x { Both(a, b) => (a.0, b.1), Left(a) => a, Right(b) => (key(9), b.1) })
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    flow.run_tick().await;
    for x in [(key(0), 0), (key(49), 4)] { send0.send(x).unwrap(); }
    flow.run_tick().await;
    for x in [(key(0), 1), (key(49), 4), (key(0), 2)] { send0.send(x).unwrap(); }
    flow.run_tick().await;
    flow.run_tick().await;
    flow.run_tick().await;
    for x in [(key(0), 0), (key(49), 1), (key(49), 2)] { send0.send(x).unwrap(); }
    flow.run_tick().await;
    for x in [(key(49), 0), (key(0), 1)] { send0.send(x).unwrap(); }
    flow.run_tick().await;
    for x in [(key(0), 3)] { send0.send(x).unwrap(); }
    flow.run_tick().await;
    for x in [(key(49), 0), (key(0), 3), (key(49), 1), (key(49), 0)] { send0.send(x).unwrap(); }
    drop(send0);
    flow.run_tick().await;
}
