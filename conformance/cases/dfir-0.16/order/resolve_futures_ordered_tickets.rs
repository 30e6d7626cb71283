// Each future takes a ticket as it starts, so the results show the order in which they came.
fn main() {
    let tickets = std::rc::Rc::new(std::cell::Cell::new(0u32));
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32]) -> items;
        source_iter([2u32]) -> items;
        items = union()
            -> map(|n: u32| {
                let tickets = tickets.clone();
                async move { (n, tickets.replace(tickets.get() + 1)) }
            })
            -> resolve_futures_ordered()
            -> sort()
            -> for_each(|(n, ticket)| println!("{n} has {ticket}"));
    };
    flow.run_tick_sync();
}
