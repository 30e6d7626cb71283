//! A fold takes unordered items in groups, and an optional's being empty starts no tick.
use hydro_lang::live_collections::stream::NoOrder;
use hydro_lang::prelude::*;

pub fn watch<'a>(digits: Stream<u32, Process<'a>, Unbounded, NoOrder>) -> Stream<Option<u32>, Process<'a>> {
    let number = digits.fold(
        q!(|| 0u32),
        q!(|all, digit| *all = *all * 10 + digit, commutative = manual_proof!(/** it is not */)),
    );
    let latest = sliced! {
        let number = use::snapshot(number, nondet!(/** any will do */));
        number
    };
    sliced! {
        let latest = use::snapshot(latest, nondet!(/** any will do */));
        latest.into_singleton().into_stream()
    }
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn versions_seen() {
        let mut flow = FlowBuilder::new();
        let (digits, input) = flow.process::<()>().sim_input();
        let seen = super::watch(input).sim_output();
        flow.sim().exhaustive(async || {
            digits.send_many_unordered([1, 2]);
            println!("outcome: {:?}", seen.collect::<Vec<_>>().await);
        });
    }
}
