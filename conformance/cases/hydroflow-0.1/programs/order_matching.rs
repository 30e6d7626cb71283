// Matches bids with asks for the same good, each pair once, across ticks.
use hydroflow::hydroflow_syntax;
use hydroflow::util::{collect_ready, unbounded_channel};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Good { Tea, Rice }

impl std::str::FromStr for Good {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text.to_lowercase().as_str() {
            "tea" => Ok(Self::Tea),
            "rice" => Ok(Self::Rice),
            other => Err(format!("no such good: {other:?}")),
        }
    }
}

fn main() -> Result<(), String> {
    let (bid, bids) = unbounded_channel::<(Good, i32)>();
    let (ask, asks) = unbounded_channel::<(Good, i32)>();
    let (deal, mut deals) = unbounded_channel();
    let mut flow = hydroflow_syntax! {
        source_stream(bids) -> [0]pairs;
        source_stream(asks) -> [1]pairs;
        pairs = join() -> filter_map(|(good, (bid, ask))| (bid >= ask).then(|| (good, (bid + ask) / 2)))
            -> for_each(|made| deal.send(made).unwrap());
    };
    for line in ["bid Tea 12", "ask tea 9", "ask RICE 4", "bid tea 10", "bid salt 1"] {
        let words: Vec<_> = line.split(' ').collect();
        let order = (words[1].parse()?, words[2].parse().map_err(|_| "bad price")?);
        if words[0] == "bid" { &bid } else { &ask }.send(order).unwrap();
        flow.run_tick();
        println!("{line}: {:?}", collect_ready::<Vec<_>, _>(&mut deals));
    }
    Ok(())
}
