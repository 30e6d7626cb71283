//! What a test may do after it has seen that an output has ended.
use hydro_lang::prelude::*;

/// Echoes each item at once, and gives the size of each batch a tick later.
pub fn echo<'a>(items: Stream<u32, Process<'a>>) -> (Stream<u32, Process<'a>>, Stream<usize, Process<'a>>) {
    let sizes = sliced! {
        let batch = use::batch(items.clone(), nondet!(/** any will do */));
        batch.count().into_stream()
    };
    (items, sizes)
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;
    use hydro_lang::sim::{continue_if, quiesce};

    macro_rules! echo {
        ($flow:ident, $items:ident, $echoes:ident, $sizes:ident) => {
            let mut $flow = FlowBuilder::new();
            let ($items, items) = $flow.process::<()>().sim_input();
            let (echoes, sizes) = super::echo(items);
            let ($echoes, $sizes) = (echoes.sim_output(), sizes.sim_output());
        };
    }

    #[test]
    fn later_input_overtakes_an_assertion_but_not_quiesce() {
        echo!(flow, items, echoes, sizes);
        flow.sim().exhaustive(async || {
            items.send(1);
            echoes.assert_yields_only([1]).await;
            items.send(2);
            quiesce().await;
            items.send_many([3, 4]);
            let all: Vec<usize> = sizes.collect().await;
            continue_if!(all.len() != 4, "each of {:?} went alone", all);
            println!("outcome: {all:?}");
        });
    }

    #[test]
    fn going_on_after_a_forced_end_fails_the_test() {
        echo!(flow, items, echoes, sizes);
        flow.sim().exhaustive(async || {
            items.send(1);
            let _: Vec<u32> = echoes.collect().await;
            items.send(2);
            sizes.next().await;
        });
    }

    #[test]
    fn a_choice_with_no_hook_fails_under_deterministic() {
        echo!(flow, items, echoes, sizes);
        flow.sim().deterministic(async || {
            items.send(1);
            println!("outcome: {}", echoes.next().await);
            sizes.next().await;
        });
    }
}
