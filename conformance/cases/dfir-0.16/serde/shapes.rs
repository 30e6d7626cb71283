// Each shape of data, in bincode and in JSON, and read back from both.
use dfir_rs::bytes::Bytes;
use dfir_rs::lattices::{DomPair, Max, Pair, WithBot};
use dfir_rs::lattices::{map_union::MapUnionBTreeMap, set_union::SetUnionSingletonSet};
use dfir_rs::scheduled::ticks::{TickDuration, TickInstant};
use dfir_rs::{bincode, serde_json, serde_json::json};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};
use std::fmt::Debug;
use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::time::Duration;

#[derive(Serialize, Deserialize, Debug)]
struct Unit;
#[derive(Serialize, Deserialize, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Id(u16);
#[derive(Serialize, Deserialize, Debug)]
struct Both<A, B>(A, B);
#[derive(Serialize, Deserialize, Debug)]
struct Empty {}
#[derive(Serialize, Deserialize, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Tree {
    Leaf,
    Hollow(),
    One(Box<Tree>),
    Two(i8, char),
    Many { r#type: String, children: Vec<Tree> },
}

fn show<T: Serialize + for<'de> Deserialize<'de> + Debug>(value: T) {
    let bytes = bincode::serialize(&value).unwrap();
    println!("{:?} {:?}", Bytes::from(bytes.clone()), bincode::deserialize::<T>(&bytes));
    match serde_json::to_string(&value) {
        Ok(text) => println!("  {text} {:?}", read::<T>(&text)),
        Err(error) => println!("  {error} {error:?}"),
    }
}

fn read<T: DeserializeOwned>(text: &str) -> serde_json::Result<T> {
    serde_json::from_slice(text.as_bytes())
}

fn main() {
    show(((), Unit, Id(513), Both(true, -2), Empty {}));
    show((u128::MAX, i128::MIN, u64::MAX, i64::MIN, 7usize));
    show(("a\"\\/\n\t\u{1}\u{8}\u{7f}é😀".to_string(), '€'));
    show((Some(Some(1u8)), Some(None::<u8>), Ok::<u8, u8>(1), Err::<u8, _>('e')));
    show(([1u8, 2], [0u8; 0], VecDeque::from([3u8]), (4u8,)));
    show([0.0, -0.0, 1.0, 0.1, 1e15, 1e16, 1.5e300, 1e-5, 1e-6, 5e-324, f64::MAX, 1.0 / 3.0]);
    show([0.1f32, 1e12, 1e13, 1e-6, 1e-7, 16777216.0, f32::MAX, 1048576.25]);
    show(f64::INFINITY);
    show(BTreeMap::from([(Id(2), 'b'), (Id(1), 'a')]));
    show((BTreeMap::from([(true, ())]), BTreeMap::from([(Tree::Leaf, -1i8)])));
    show(BTreeMap::from([((1u8, 2u8), 3u8)]));
    show((BTreeSet::from([2u8, 1]), HashSet::from(['x']), HashMap::from([(-1i8, 1u8)])));
    show((Duration::from_millis(1500), TickInstant(3), TickDuration::new(-1)));
    for text in ["10.0.0.1:80", "[2001:db8::1]:443"] {
        let address: SocketAddr = text.parse().unwrap();
        show::<(SocketAddr, IpAddr)>((address, address.ip()));
    }
    show(Ipv4Addr::LOCALHOST);
    show(Pair::new(Max::new(1u8), WithBot::new(Some(SetUnionSingletonSet::new_from(2u8)))));
    show(DomPair::new(Max::new(1u8), MapUnionBTreeMap::new_from([('k', Max::new(2u8))])));

    let children = vec![Tree::Hollow(), Tree::One(Box::new(Tree::Leaf)), Tree::Two(-1, 'z')];
    let tree = Tree::Many { r#type: "oak".into(), children };
    println!("{}", serde_json::to_string_pretty(&(&tree, Empty {}, "text", &[1, 2][..])).unwrap());
    show(tree);

    let value: serde_json::Value = read(r#"{"b": [1, -2, 2.50, null], "a": {"x": "y", "t": true}}"#).unwrap();
    println!("{value} {value:?}\n{value:#}\n{value:#?}");
    println!("{:?} {:?} {}", value["b"][1].as_i64(), value["a"]["x"].as_str(), value["c"]);
    let key = "id";
    println!("{}", json!({ key: Id(1), "all": [1 + 1, null, [], {}, value["a"],], "half": 0.5 }));
}
