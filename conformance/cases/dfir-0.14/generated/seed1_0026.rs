type Key = u8;
fn key(n: u32) -> Key {
    if n < 50 { u8::MIN + n as u8 } else { u8::MAX - (99 - n) as u8 }
}
type Item = (Key, u32);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        tee5 = source_iter([(key(98), 1), (key(98), 4), (key(99), 3), (key(98), 1)]) -> tee();
        tee5 -> unique() -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        unique2 = tee5 -> unique::<'tick>();
        tee5 -> unique() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        loop {
            unique2 -> all_once() -> assert_eq([(key(98), 1), (key(98), 4), (key(99), 3)])
                -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        };
    };
    flow.run_tick();
    flow.run_tick();
}
