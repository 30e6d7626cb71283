// A `'loop` join gives its old rows once in a tick, and a part that nothing reaches does not run.
use dfir_rs::dfir_syntax;
use dfir_rs::util::{collect_ready, unbounded_channel};

type Row = (u8, u8);

fn main() {
    let (left_tx, left_rx) = unbounded_channel::<Row>();
    let (right_tx, right_rx) = unbounded_channel::<Row>();
    let (log_tx, mut log_rx) = unbounded_channel::<String>();
    let note = move |line: String| log_tx.send(line).unwrap();
    let [a, b, c, d, e, f] = [0; 6].map(|_| note.clone());

    let mut flow = dfir_syntax! {
        left = source_stream(left_rx) -> tee();
        right = source_stream(right_rx) -> tee();
        loop {
            left -> batch() -> [0]set;
            right -> batch() -> [1]set;
            set = join::<'loop>() -> for_each(|row| a(format!("join {row:?}")));
            left -> batch() -> [0]bag;
            right -> batch() -> [1]bag;
            bag = join_multiset::<'loop>() -> for_each(|row| b(format!("join_multiset {row:?}")));
            left -> batch() -> [0]pairs;
            right -> batch() -> [1]pairs;
            pairs = cross_join::<'loop>() -> for_each(|row| c(format!("cross_join {row:?}")));
            left -> batch() -> [0]all;
            right -> batch() -> [1]all;
            all = cross_join_multiset::<'loop>() -> for_each(|row| d(format!("cross_join_multiset {row:?}")));
            left -> batch() -> fold(|| 0, |sum: &mut u8, row: Row| *sum += row.1) -> for_each(|sum| e(format!("fold {sum}")));
            left -> prefix() -> for_each(|row| f(format!("prefix {row:?}")));
        };
    };

    let steps = [
        (vec![(1, 2), (1, 2)], vec![(1, 3), (1, 3), (2, 4)]),
        (vec![], vec![(1, 5)]),
        (vec![], vec![]),
        (vec![(2, 6)], vec![]),
    ];
    for (lefts, rights) in steps {
        lefts.into_iter().for_each(|row| left_tx.send(row).unwrap());
        rights.into_iter().for_each(|row| right_tx.send(row).unwrap());
        println!("-- work: {}", flow.run_tick());
        let mut log: Vec<_> = collect_ready(&mut log_rx);
        log.sort();
        log.iter().for_each(|line| println!("{line}"));
    }
}
