// A time travels as RFC 3339 text in both formats.
use chrono::{DateTime, FixedOffset, Utc};
use dfir_rs::{bincode, serde_json};

fn main() {
    let time = DateTime::from_timestamp(1_700_000_000, 120_000_000).unwrap();
    let bytes = bincode::serialize(&time).unwrap();
    println!("{bytes:?} {:?}", bincode::deserialize::<DateTime<Utc>>(&bytes));

    let east = r#""2024-02-29T12:00:00+02:00""#;
    let kept: DateTime<FixedOffset> = serde_json::from_str(east).unwrap();
    println!("{}", serde_json::to_string(&kept).unwrap());
    for text in [east, r#""2023-02-29T12:00:00Z""#, r#""noon""#, r#"" ?""#, r#""""#, "12"] {
        println!("{:?}", serde_json::from_str::<DateTime<Utc>>(text));
    }
}
