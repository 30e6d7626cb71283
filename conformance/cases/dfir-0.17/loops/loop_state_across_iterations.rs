// In a nested loop, `'tick` state lasts through all of a tick's iterations, and no longer.
use dfir_rs::dfir_pipes::pull::Fold;
use dfir_rs::dfir_syntax;
use dfir_rs::lattices::Max;
use dfir_rs::util::{collect_ready, unbounded_channel};

fn main() {
    let (start_tx, start_rx) = unbounded_channel::<u32>();
    let (log_tx, mut log_rx) = unbounded_channel::<(&str, String)>();
    let note = move |name, text| log_tx.send((name, text)).unwrap();

    let mut flow = dfir_syntax! {
        start = source_stream(start_rx);
        loop {
            given = start -> batch();
            loop {
                given -> batch() -> n;
                n = union() -> tee();
                n -> filter(|&x: &u32| x > 1) -> map(|x| x - 1) -> defer_tick() -> n;
                odd = n -> filter(|x| x % 2 == 1) -> tee();
                even = n -> filter(|x| x % 2 == 0) -> tee();

                n -> fold(|| 0, |sum: &mut u32, x| *sum += x) -> for_each(|x| note("fold", format!("{x}")));
                n -> fold::<'static>(|| 0, |sum: &mut u32, x| *sum += x) -> for_each(|x| note("static fold", format!("{x}")));
                even -> fold_no_replay(|| 0, |sum: &mut u32, x| *sum += x) -> for_each(|x| note("fold_no_replay", format!("{x}")));
                even -> reduce(|sum: &mut u32, x| *sum += x) -> for_each(|x| note("reduce", format!("{x}")));
                even -> handoff() -> reduce_no_replay(|sum: &mut u32, x| *sum += x) -> for_each(|x| note("reduce_no_replay", format!("{x}")));
                n -> map(Max::new) -> lattice_fold(|| Max::new(0)) -> for_each(|x: Max<u32>| note("lattice_fold", format!("{}", x.into_reveal())));
                n -> enumerate() -> for_each(|x: (usize, u32)| note("enumerate", format!("{x:?}")));
                n -> map(|x| x % 2) -> unique() -> for_each(|x| note("unique", format!("{x}")));
                n -> map(|x| x / 2) -> handoff() -> multiset_delta() -> for_each(|x| note("multiset_delta", format!("{x}")));
                n -> scan(|| 0, |sum: &mut u32, x| { *sum += x; (*sum < 8).then_some(*sum) }) -> for_each(|x| note("scan", format!("{x}")));
                even -> persist::<'static>() -> for_each(|x| note("persist", format!("{x}")));
                initialize() -> for_each(|()| note("initialize", String::new()));
                n -> for_each({ let mut calls = 0; move |_| { calls += 1; assert_eq!(calls, 1) } });

                odd -> [0]zipped;
                even -> [1]zipped;
                zipped = zip() -> for_each(|x| note("zip", format!("{x:?}")));
                odd -> [0]longest;
                even -> [1]longest;
                longest = zip_longest() -> for_each(|x| note("zip_longest", format!("{x:?}")));
                n -> map(|x| x % 3) -> [pos]rest;
                n -> map(|x| (x + 1) % 3) -> [neg]rest;
                rest = difference() -> for_each(|x| note("difference", format!("{x}")));
                n -> map(|x| (x % 3, x)) -> [pos]unmatched;
                n -> map(|x| (x + 1) % 3) -> [neg]unmatched;
                unmatched = anti_join() -> for_each(|x| note("anti_join", format!("{x:?}")));
                odd -> [0]pairs;
                even -> [1]pairs;
                pairs = cross_join_multiset::<'tick, 'static>() -> map(|(a, b)| a * b)
                    -> fold(|| 0, |sum: &mut u32, x| *sum += x) -> for_each(|x| note("cross_join", format!("{x}")));
                odd -> map(|x| ((), x)) -> [build]half;
                even -> map(|x| ((), x)) -> [probe]half;
                half = join_multiset_half() -> for_each(|((), x)| note("join_multiset_half", format!("{x:?}")));
                odd -> map(|x| ((), x)) -> [0]lhs;
                even -> map(|x| ((), x)) -> [1]lhs;
                lhs = join_fused_lhs(Fold::new(|| 0, |sum: &mut u32, x| *sum += x)) -> for_each(|((), x)| note("join_fused_lhs", format!("{x:?}")));
                even -> map(|x| ((), x)) -> [0]rhs;
                odd -> map(|x| ((), x)) -> [1]rhs;
                rhs = join_fused_rhs(Fold::new(|| 0, |sum: &mut u32, x| *sum += x)) -> for_each(|((), x)| note("join_fused_rhs", format!("{x:?}")));
                n -> [input]tagged;
                even -> [single]tagged;
                tagged = cross_singleton() -> for_each(|x| note("cross_singleton", format!("{x:?}")));
                n -> [input]held;
                even -> [signal]held;
                held = defer_signal() -> for_each(|x| note("defer_signal", format!("{x}")));
            };
        };
    };

    for start in [Some(5), None, Some(3)] {
        start.into_iter().for_each(|n| start_tx.send(n).unwrap());
        println!("worked: {}", flow.run_tick_sync());
        let mut lines = std::collections::BTreeMap::<_, Vec<_>>::new();
        for (name, text) in collect_ready::<Vec<_>, _>(&mut log_rx) {
            lines.entry(name).or_default().push(text);
        }
        for (name, texts) in lines {
            println!("{name}: {}", texts.join(" "));
        }
    }
}
