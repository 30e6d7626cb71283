// `Buf` and `BufMut` on slices and vectors, and timers that come due while the thread sleeps.
use dfir_rs::bytes::{Buf, BufMut, Bytes, BytesMut};
use std::time::Duration;
use tokio::time::{MissedTickBehavior, interval, sleep};

#[dfir_rs::main]
async fn main() {
    let mut vector: Vec<u8> = vec![];
    vector.put_u16(258);
    vector.put_bytes(7, 2);
    let mut source = Bytes::from("xyz");
    vector.put(&mut source);
    let mut slice = &vector[..];
    let mut two = [0; 2];
    println!(
        "{source:?} {} {:?}",
        slice.get_u16_le(),
        slice.copy_to_slice(&mut two)
    );
    println!("{two:?} {:?} {}", slice.copy_to_bytes(2), slice.remaining());
    let mut head = BytesMut::zeroed(1);
    head.resize(3, b'a');
    let mut tail = head.split_off(2);
    tail.unsplit(head);
    println!("{tail:?}");

    let timer = sleep(Duration::from_millis(10));
    let mut ticks = interval(Duration::from_millis(100));
    ticks.set_missed_tick_behavior(MissedTickBehavior::Skip);
    let start = ticks.tick().await;
    std::thread::sleep(Duration::from_millis(220));
    println!(
        "{:?}",
        tokio::time::timeout(Duration::from_millis(5), timer).await
    );
    println!(
        "{:?} {:?}",
        ticks.tick().await - start,
        ticks.tick().await - start
    );
}
