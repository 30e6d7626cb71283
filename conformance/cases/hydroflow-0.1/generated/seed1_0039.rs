type Key = String;
fn key(n: u32) -> Key {
    match n { 0 => "".into(), 1 => "Z \"".into(), 98 => "～".into(), 99 => "😀".into(), _ => format!("n{}", n + 100) }
}
fn of_key(x: &Key) -> u32 {
    match x.as_str() { "" => 0, "Z \"" => 1, "～" => 98, "😀" => 99, s => s[1..].parse::<u32>().unwrap() - 100 }
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send1, input1) = hydroflow::util::unbounded_channel::<Item>();
    let (send4, input4) = hydroflow::util::unbounded_channel::<Item>();
    let (send7, input7) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee10 = source_stream(input1) -> tee();
        tee10 -> sort_by(|x: &Item| &x.0)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        unzip3 = tee10 -> map(|(k, v): Item| ((k.clone(), v.clone()), (key(v), of_key(&k))))
            -> unzip();
        source_stream(input4)
            -> keyed_reduce::<'tick>(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
        source_stream(input7)
            -> keyed_fold::<'tick>(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> for_each(|x: Item| println!("{} f {x:?}", context.current_tick()));
        unzip3[0] -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        unzip3[1] -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(key(2), 1), (key(1), 98), (key(2), 1)] { send1.send(x).unwrap(); }
    for x in [(key(0), 0), (key(0), 50), (key(1), 1), (key(1), 1)] { send4.send(x).unwrap(); }
    for x in [(key(0), 50), (key(1), 99), (key(1), 0), (key(0), 1), (key(0), 50), (key(2), 1), (key(1), 1)] { send7.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(key(0), 99), (key(1), 50), (key(2), 1), (key(0), 50), (key(0), 0), (key(1), 50)] { send7.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
