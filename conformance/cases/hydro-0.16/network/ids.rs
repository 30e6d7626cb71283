// How the ids of members and locations print, serialize and compare.
use hydro_lang::location::dynamic::LocationId;
use hydro_lang::location::{Location, MemberId};
use hydro_lang::prelude::*;

pub struct Till;

#[test]
fn a_member_prints_the_path_of_its_tag() {
    let id = MemberId::<Till>::from_raw_id(2);
    let text = format!("MemberId::<{}::Till>(2)", module_path!());
    assert_eq!((format!("{id}"), format!("{id:?}")), (text.clone(), text));
    assert_eq!(id.into_tagless().to_string(), "2");
}

#[test]
fn a_member_as_json() {
    let id = MemberId::<Till>::from_raw_id(2);
    let text = r#"{"Legacy":{"raw_id":2}}"#;
    assert_eq!(serde_json::to_string(&id).unwrap(), text);
    assert_eq!(serde_json::from_str::<MemberId<Till>>(text).unwrap(), id);
}

#[test]
fn locations_of_one_type_differ() {
    let mut flow = FlowBuilder::new();
    let (shop, depot) = (flow.process::<()>(), flow.process::<()>());
    let tills = flow.cluster::<Till>();
    assert_ne!(shop.id(), depot.id());
    assert!(matches!(tills.id(), LocationId::Cluster(_)));
    assert_eq!(format!("{:?} {:?}", shop.id(), tills.id()), "Process(loc1v1) Cluster(loc3v1)");

    let tick = shop.tick();
    assert_eq!(tick.id(), tick.clone().id());
    assert_ne!(tick.id(), shop.tick().id());
    assert_eq!(tick.id().root(), &shop.id());
    assert!(shop.id().is_root() && !tick.id().is_top_level());
}

#[test]
fn a_region_is_rooted_in_its_process() {
    let mut flow = FlowBuilder::new();
    let shop = flow.process::<()>();
    let sales = shop.source_iter(q!([1])).atomic();
    let region = sales.location().id();
    assert!(matches!(region, LocationId::Atomic(_)));
    assert_eq!(region.root(), &shop.id());
}
