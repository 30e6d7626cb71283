// Applies transfers to accounts, refusing overdrafts, and reports the balances after each day.
use dfir_rs::dfir_syntax;
use dfir_rs::util::{collect_ready, unbounded_channel};
use std::collections::BTreeMap;

#[derive(Debug, Clone)]
enum Event {
    Open(String, u64),
    Transfer { from: String, to: String, cents: u64 },
}

#[derive(Debug)]
enum Refusal {
    NoAccount(String),
    Short { by: u64 },
}

#[derive(Default)]
struct Ledger(BTreeMap<String, u64>);

impl Ledger {
    fn apply(&mut self, event: Event) -> Result<u64, Refusal> {
        match event {
            Event::Open(name, cents) => Ok(*self.0.entry(name).or_insert(cents)),
            Event::Transfer { from, to, cents } => {
                let have = *self.0.get(&from).ok_or_else(|| Refusal::NoAccount(from.clone()))?;
                let left = have.checked_sub(cents).ok_or(Refusal::Short { by: cents.abs_diff(have) })?;
                *self.0.get_mut(&to).ok_or(Refusal::NoAccount(to.clone()))? += cents;
                self.0.insert(from, left);
                Ok(left)
            }
        }
    }
}

fn main() {
    let (events, incoming) = unbounded_channel();
    let (refusals, mut refused) = unbounded_channel::<(usize, Refusal)>();
    let mut flow = dfir_syntax! {
        results = source_stream(incoming)
            -> scan::<'static>(Ledger::default, |ledger: &mut Ledger, event: Event| Some(ledger.apply(event)))
            -> enumerate::<'static>()
            -> partition(|(_, result): &(usize, Result<u64, Refusal>), [good, bad]| if result.is_ok() { good } else { bad });
        results[good] -> for_each(|(n, left): (usize, Result<u64, _>)| println!("#{n}: {}", left.unwrap()));
        results[bad] -> for_each(|(n, why): (usize, Result<_, Refusal>)| refusals.send((n, why.unwrap_err())).unwrap());
    };
    let pay = |from: &str, to: &str, cents| Event::Transfer { from: from.into(), to: to.into(), cents };
    for day in [
        vec![Event::Open("ana".into(), 500), Event::Open("bo".into(), 0), pay("ana", "bo", 120)],
        vec![pay("bo", "ana", 121), pay("ana", "cy", 1), pay("bo", "ana", 20)],
    ] {
        day.into_iter().for_each(|event| events.send(event).unwrap());
        flow.run_available_sync();
        println!("{:?}", collect_ready::<Vec<_>, _>(&mut refused));
    }
}
