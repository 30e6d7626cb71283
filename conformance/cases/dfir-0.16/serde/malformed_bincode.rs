// Malformed bincode gives an `Err`, and a huge length allocates nothing.
use dfir_rs::bincode;
use serde::{Deserialize, de::DeserializeOwned};
use std::{fmt::Debug, net::SocketAddr, time::Duration};

#[derive(Deserialize, Debug)]
enum Message {
    Ping,
    Text(String),
}

fn read<T: DeserializeOwned + Debug>(bytes: &[u8]) {
    match bincode::deserialize::<T>(bytes) {
        Ok(value) => println!("{value:?}"),
        Err(error) => println!("{error} | {error:?}"),
    }
}

fn boxed(bytes: &[u8]) -> Result<bool, Box<dyn std::error::Error>> {
    Ok(bincode::deserialize(bytes)?)
}

fn main() {
    println!("{:?} {:?}", boxed(&[1]), boxed(&[3]));
    read::<Message>(b"");
    read::<Message>(b"hello");
    read::<Message>(b"\0\0\0\0 and more");
    read::<Message>(b"\x01\0\0\0\x02\0\0\0\0\0\0\0a");
    read::<Message>(b"\x01\0\0\0\x02\0\0\0\0\0\0\0a\xff");
    read::<String>(&[255; 9]);
    read::<Vec<u32>>(&[255; 13]);
    read::<bool>(&[2]);
    read::<Option<u8>>(&[2]);
    read::<f32>(&[2]);
    for bytes in [&b""[..], b"\x80", b"\xe2\x82", b"\xed\xa0\x80"] {
        read::<char>(bytes);
    }
    read::<Result<u8, u8>>(&[2, 0, 0, 0]);
    read::<SocketAddr>(&[2, 0, 0, 0]);
    read::<Duration>(&[255; 12]);
}
