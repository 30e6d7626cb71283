use hydroflow::compiled::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let mut flow = hydroflow::hydroflow_syntax! {
        tee6 = source_iter([(0, 3)]) -> tee();
        tee6 -> [0]join1;
        tee6 -> [1]join1;
        join1 = join::<'static, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100)) -> identity()
            -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick()))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        repeat_fn(2, || (1u32, 2u32))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_tick();
}
