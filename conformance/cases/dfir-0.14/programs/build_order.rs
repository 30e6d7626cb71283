// Finds every package that a target needs, and those that nothing needs.
use dfir_rs::dfir_syntax;
use dfir_rs::util::{collect_ready, unbounded_channel};

const MANIFEST: &str = "app: http json\nhttp: tls log\njson: log\ntls:\nlog:\nold: log";

fn entries() -> impl Iterator<Item = (&'static str, Vec<&'static str>)> {
    MANIFEST.lines().filter_map(|line| line.split_once(':')).map(|(name, needs)| (name, needs.split_whitespace().collect()))
}

fn main() {
    let (out, mut results) = unbounded_channel();
    let mut flow = dfir_syntax! {
        packages = source_iter(entries()) -> tee();
        needed = union() -> unique() -> tee();
        source_iter(["app"]) -> needed;
        needed -> map(|name| (name, ())) -> [0]step;
        packages -> flat_map(|(name, needs)| needs.into_iter().map(move |need| (name, need))) -> [1]step;
        step = join() -> map(|(_, ((), need))| need) -> needed;
        packages -> map(|(name, _)| name) -> [pos]unused;
        needed -> [neg]unused;
        unused = difference() -> for_each(|name| println!("unused: {name}"));
        needed -> for_each(|name| out.send(name).unwrap());
    };
    flow.run_available();
    let mut names: Vec<&str> = collect_ready(&mut results);
    names.sort_by(|a, b| b.len().cmp(&a.len()).then_with(|| a.cmp(b)));
    println!("{names:?}");
}
