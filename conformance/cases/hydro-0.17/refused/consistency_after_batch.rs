use hydro_lang::location::cluster::EventualConsistency;
use hydro_lang::prelude::*;

pub fn never_called<'a>(items: Stream<u32, Cluster<'a, (), EventualConsistency>>) {
    let tick = items.location().tick();
    let _: Stream<u32, Cluster<'a, (), EventualConsistency>> = items.batch(&tick, nondet!(/** test */)).all_ticks();
}
