use hydro_lang::prelude::*;

pub fn never_called<'a>(node: &Process<'a>) {
    node.source_interval(q!(std::time::Duration::ZERO), nondet!(/** test */));
}
