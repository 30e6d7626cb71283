// Finds the stations that can be reached from Oslo, as new lines open.
use dfir_rs::dfir_syntax;
use dfir_rs::util::unbounded_channel;

fn main() {
    let (open, lines) = unbounded_channel::<(&str, &str)>();

    let mut flow = dfir_syntax! {
        source_iter(["Oslo"]) -> reached;
        reached = union() -> unique::<'static>() -> tee();

        reached -> map(|station| (station, ())) -> [0]ride;
        source_stream(lines) -> [1]ride;
        ride = join::<'static>() -> map(|(_, ((), to))| to) -> reached;

        reached -> sort() -> for_each(|station| println!("{} {station}", context.current_tick()));
    };

    for news in [[("Oslo", "Kiel"), ("Wien", "Roma")], [("Kiel", "Wien"), ("Roma", "Oslo")]] {
        for line in news {
            open.send(line).unwrap();
        }
        flow.run_tick();
    }
}
