// What makes a loop go on, and what a `'loop` join emits when it does.
use dfir_rs::dfir_syntax;

fn main() {
    dfir_syntax! {
        start = source_iter([5u8]);
        loop {
            start -> all_once() -> left;
            left = union() -> tee();
            left -> map(|n: u8| n - 1) -> next_iteration() -> left;
            left -> for_each(|n| println!("all_once allows no more than {n}"));
        };
    }
    .run_available();

    dfir_syntax! {
        start = source_iter([2u8]);
        loop {
            start -> all_once() -> left;
            left = union() -> tee();
            left -> filter_map(|n: u8| n.checked_sub(1)) -> next_iteration() -> left;
            left -> for_each(|n| {
                context.allow_another_iteration();
                println!("{n}, first: {}", context.is_first_run_this_tick());
            });
        };
    }
    .run_available();

    dfir_syntax! {
        start = source_iter(["again"]);
        loop {
            start -> prefix() -> for_each(|word| {
                println!("{word} in {}", context.loop_iter_count());
                if context.loop_iter_count() < 2 {
                    context.reschedule_loop_block();
                }
            });
        };
    }
    .run_available();

    dfir_syntax! {
        start = source_iter([0]);
        roads = source_iter([(0, 1), (1, 2), (2, 0)]);
        loop {
            start -> batch() -> reached;
            roads -> all_once() -> [1]drive;
            reached = union() -> map(|town| (town, ())) -> [0]drive;
            drive = join::<'loop>() -> map(|(_, ((), to))| to)
                -> inspect(|to| println!("reached {to} in {}", context.loop_iter_count()))
                -> next_iteration() -> reached;
        };
    }
    .run_available();
}
