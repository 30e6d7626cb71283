// The `#[serde(...)]` options change names, defaults and tags as they do for real.
use dfir_rs::{bincode, serde_json};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use std::fmt::Debug;

#[derive(Serialize, Deserialize, Debug)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct Settings {
    user_name: String,
    #[serde(rename(serialize = "out", deserialize = "in"), alias = "also")]
    level: u8,
    #[serde(default = "eighty")]
    port: u16,
    #[serde(skip)]
    cache: Vec<u8>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    note: Option<Meters>,
}

fn eighty() -> u16 {
    80
}

#[derive(Serialize, Deserialize, Debug)]
#[serde(transparent)]
struct Meters {
    length: u8,
}

#[derive(Serialize, Deserialize, Debug)]
#[serde(default)]
struct Limits {
    low: i8,
    #[serde(skip_deserializing)]
    high: i8,
}

impl Default for Limits {
    fn default() -> Self {
        Limits { low: -5, high: 5 }
    }
}

#[derive(Serialize, Deserialize, Debug)]
#[serde(tag = "type", rename_all = "snake_case")]
enum Request {
    PingAll,
    #[serde(rename_all = "SCREAMING-KEBAB-CASE")]
    PutHTTP { the_key: u8 },
    Limit(Limits),
}

#[derive(Serialize, Deserialize, Debug)]
#[serde(untagged)]
enum Loose {
    Nothing,
    Small(u8),
    Real(f64),
    Point { x: i8 },
    Pair(i8, String),
}

#[derive(Serialize, Deserialize, Debug)]
#[serde(transparent)]
struct Maybe(Option<u8>);

#[derive(Serialize, Deserialize, Debug)]
struct Holder {
    maybe: Maybe,
}

fn read<T: Serialize + DeserializeOwned + Debug>(texts: &[&str]) {
    for text in texts {
        match serde_json::from_str::<T>(text) {
            Ok(value) => println!("{value:?} {}", serde_json::to_string(&value).unwrap()),
            Err(error) => println!("{error:?}"),
        }
    }
}

fn main() {
    read::<Settings>(&[
        r#"{"userName": "a", "in": 1}"#,
        r#"{"userName": "a", "also": 1, "port": 1, "note": 3}"#,
        r#"{"userName": "a", "in": 1, "also": 2}"#,
        r#"{"userName": "a", "cache": []}"#,
        r#"["a", 1]"#,
        r#"["a"]"#,
    ]);
    read::<Limits>(&["{}", r#"{"low": 1, "high": 2}"#, "[]"]);
    read::<Holder>(&["{}"]);
    read::<Request>(&[
        r#"{"type": "ping_all", "extra": 1}"#,
        r#"{"THE-KEY": 3, "type": "put_h_t_t_p"}"#,
        r#"{"type": "limit", "low": 0}"#,
        r#"{"type": "put_h_t_t_p"}"#,
        r#"{"type": "put_h_t_t_p", "THE-KEY": 300}"#,
        r#"{"type": "put_h_t_t_p", "THE-KEY": null}"#,
        r#"{"type": "other"}"#,
        "{}",
        "3",
    ]);
    read::<Vec<Request>>(&[r#"[{"type": "put_h_t_t_p"}, 1]"#]);
    read::<Loose>(&["null", "3", "300", r#"{"x": 1}"#, r#"[1, "a"]"#, "[1]", r#"[1, "a", 2]"#]);

    let note = Some(Meters { length: 9 });
    let settings = Settings { user_name: "u".into(), level: 1, port: 2, cache: vec![7], note };
    let bytes = bincode::serialize(&settings).unwrap();
    println!("{bytes:?} {:?}", bincode::deserialize::<Settings>(&bytes));
    let bytes = bincode::serialize(&Loose::Small(4)).unwrap();
    println!("{bytes:?} {:?}", bincode::deserialize::<Loose>(&bytes));
}
