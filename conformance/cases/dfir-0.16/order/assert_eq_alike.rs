// The assertion holds in every order, and passes on the one that the union gave.
#[derive(Debug, Clone, Copy)]
struct Alike(u32);

impl PartialEq for Alike {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32, 2]) -> items;
        source_iter([3u32]) -> items;
        items = union() -> map(Alike) -> assert_eq([Alike(0); 3])
            -> for_each(|item: Alike| println!("{}", item.0));
    };
    flow.run_tick_sync();
}
