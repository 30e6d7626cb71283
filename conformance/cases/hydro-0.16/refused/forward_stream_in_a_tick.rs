use hydro_lang::prelude::*;

pub fn never_called<'a>(node: &Process<'a>) {
    let _ = node.tick().forward_ref::<Stream<u32, _, Bounded>>();
}
