use dfir_rs::util::PersistenceKeyed::{Delete, Persist};

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([Persist(1, 2), Delete(1), Persist(1, 3)])
            -> fold_keyed::<'mutable>(|| 0, |sum: &mut u32, n: u32| *sum += n)
            -> for_each(|row| println!("{row:?}"));
    };
    flow.run_available_sync();
}
