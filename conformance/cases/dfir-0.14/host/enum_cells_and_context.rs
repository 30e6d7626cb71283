// Splits a generic enum, clones items that hold state, and asks for ticks through `context`.
use dfir_rs::scheduled::graph::Dfir;
use dfir_rs::{DemuxEnum, dfir_syntax, var_args};
use std::cell::Cell;

#[derive(DemuxEnum)]
enum Event<T> {
    Put(T),
    Clear,
}

fn printer<T: std::fmt::Debug + 'static>(events: Vec<Event<T>>) -> Dfir<'static> {
    dfir_syntax! {
        events = source_iter(events) -> demux_enum::<Event<T>>();
        events[Put] -> for_each(|(value,)| println!("put {value:?}"));
        events[Clear] -> null();
    }
}

fn main() {
    printer(vec![Event::Put("a"), Event::Clear, Event::Put("b")]).run_available();

    let mut cells = dfir_syntax! {
        both = source_iter([Cell::new(1)]) -> tee();
        both -> for_each(|cell: Cell<i32>| cell.set(9));
        both -> next_stratum() -> for_each(|cell: Cell<i32>| println!("still {}", cell.get()));
    };
    println!("{} {}", cells.run_tick(), cells.run_tick());

    let mut restless = dfir_syntax! {
        parts = source_iter([1]) -> persist::<'static>() -> demux(|n: u64, var_args!(shown, unused)| {
            shown.give(n + context.current_tick().0);
            unused.give(());
        });
        parts[unused] -> null();
        parts[shown] -> for_each(|n| {
            println!("{n}");
            context.schedule_subgraph(context.current_subgraph(), n < 3);
        });
    };
    restless.run_available();
    println!("{}", restless.current_tick());
}
