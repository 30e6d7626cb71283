// A tick has a number of its own.
use hydro_lang::location::dynamic::LocationId;
use hydro_lang::location::Location;
use hydro_lang::prelude::*;

#[test]
fn two_ticks_differ() {
    let mut flow = FlowBuilder::new();
    let shop = flow.process::<()>();
    assert!(matches!(shop.tick().id(), LocationId::Tick { tick: Some(_), .. }));
    assert_ne!(shop.tick().id(), shop.tick().id());
}
