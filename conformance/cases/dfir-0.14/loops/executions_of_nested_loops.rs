// An execution's last delayed items are lost, and a `repeat_n` that nothing reaches causes no iteration.
use dfir_rs::dfir_syntax;
use dfir_rs::util::{collect_ready, unbounded_channel};

fn main() {
    dfir_syntax! {
        source_iter([10]) -> start;
        source_iter([20]) -> defer_tick() -> start;
        start = union();
        loop {
            given = start -> batch();
            loop {
                given -> repeat_n(2) -> [0]count;
                count = chain() -> tee();
                count -> map(|n: i32| n + 1) -> next_iteration() -> [1]count;
                count -> for_each(|n| println!("{n} in {}", context.loop_iter_count()));
            };
        };
    }
    .run_available();

    dfir_syntax! {
        early = source_iter([3]);
        late = source_iter([4]) -> defer_tick();
        loop {
            first = early -> batch();
            second = late -> batch();
            loop {
                first -> repeat_n(2) -> fold(|| 0, |sum: &mut i32, n| *sum += n)
                    -> for_each(|sum| println!("sum {sum} in tick {}", context.current_tick()));
                second -> batch() -> null();
            };
        };
    }
    .run_available();

    let (log_tx, mut log_rx) = unbounded_channel::<String>();
    let note = move |line: String| log_tx.send(line).unwrap();
    let [a, b, c] = [0; 3].map(|_| note.clone());
    dfir_syntax! {
        left = source_iter([(1, 2)]) -> tee();
        right = source_iter([(1, 3)]) -> tee();
        loop {
            left -> repeat_n(2) -> [0]bag;
            right -> all_once() -> [1]bag;
            bag = join_multiset::<'loop>() -> for_each(|row| a(format!("join_multiset {row:?}")));
            left -> repeat_n(2) -> [0]pairs;
            right -> all_once() -> [1]pairs;
            pairs = cross_join::<'loop>() -> for_each(|row| b(format!("cross_join {row:?}")));
            left -> repeat_n(2) -> [0]all;
            right -> all_once() -> [1]all;
            all = cross_join_multiset::<'loop>() -> for_each(|row| c(format!("cross_join_multiset {row:?}")));
        };
    }
    .run_available();
    let mut log: Vec<_> = collect_ready(&mut log_rx);
    log.sort();
    log.iter().for_each(|line| println!("{line}"));
}
