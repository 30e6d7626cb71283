// Malformed JSON gives serde_json's own words, line and column.
use dfir_rs::serde_json;
use serde::{Deserialize, de::DeserializeOwned};
use std::{collections::BTreeMap, fmt::Debug, net::SocketAddr, time::Duration};

#[derive(Deserialize, Debug)]
enum Shape {
    Dot,
    Circle(f64),
    Line(u8, i8),
    Label { text: String, mark: Option<char> },
}

fn read<T: DeserializeOwned + Debug>(texts: &[&str]) {
    for text in texts {
        match serde_json::from_str::<T>(text) {
            Ok(value) => println!("{value:?}"),
            Err(error) => println!("{error}"),
        }
    }
}

fn main() {
    read::<u8>(&["", "256", "-1", "1.0", "01", "-", "1 2", "nul", "null", "\"a\"", "[1]", "?"]);
    read::<f64>(&["1.", "1e", "1e400", "-0", "0.1e-400", "123456789012345678901234", "2.2e-308"]);
    read::<u128>(&["-1", "1.5", "\"1\""]);
    read::<String>(&["\"a", "\"\n\"", r#""\q""#, r#""\u12""#, r#""\ud83d\ude00""#, r#""\ud83d""#]);
    read::<Vec<bool>>(&["[", "[true,]", "[true false]", "[\n true,\n 3]", "{}"]);
    read::<(u8, u8)>(&["[1]", "[1, 2, 3]"]);
    read::<[u8; 2]>(&["[]"]);
    read::<BTreeMap<u8, ()>>(&["{1: null}", r#"{"x": null}"#, r#"{"1x": null}"#, r#"{"1" null}"#]);
    read::<Shape>(&[
        r#""Square""#,
        r#""Line""#,
        r#"{"Dot": null}"#,
        r#"{"Dot": 1}"#,
        r#"{"Line": [1]}"#,
        r#"{"Circle": 1, "Dot": null}"#,
        r#"{"Label": {"mark": "ab"}}"#,
        r#"{"Label": {"other": [1e999, {"a": "\ud83d"}]}}"#,
        r#"{"Label": {"text": "a", "text": "b"}}"#,
        r#"{"Label": 3}"#,
    ]);
    read::<Result<u8, u8>>(&[r#"{"Maybe": 1}"#]);
    read::<Duration>(&[r#"{"secs": 1}"#, r#"{"millis": 1}"#, "[1]"]);
    read::<SocketAddr>(&[r#""localhost""#, "1"]);
    read::<serde_json::Value>(&[&"[".repeat(200)]);
}
