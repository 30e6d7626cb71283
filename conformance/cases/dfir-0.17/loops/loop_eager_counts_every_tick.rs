// `batch_eager` fires its loop in each tick, and asks for none. A handoff in the loop lends each batch.
use dfir_rs::dfir_syntax;

fn main() {
    let (tx, rx) = dfir_rs::util::unbounded_channel::<u32>();
    let mut flow = dfir_syntax! {
        readings = source_stream(rx);
        loop {
            batch = readings -> batch_eager() -> tee();
            most = batch -> reduce(|most: &mut u32, n: u32| *most = n.max(*most)) -> optional();
            batch -> fold(Vec::new, Vec::push) -> for_each(|all: Vec<u32>| println!("{all:?} up to {:?}", #most));
        };
    };
    for readings in [vec![], vec![4, 9, 2], vec![]] {
        readings.into_iter().for_each(|n| tx.send(n).unwrap());
        flow.run_available_sync();
        println!("next is {}", flow.current_tick());
    }
}
