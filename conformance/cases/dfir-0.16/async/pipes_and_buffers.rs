// Writes wait for room and fail once the reader has gone. Buffers hold bytes until a flush.
use dfir_rs::futures::{SinkExt, StreamExt};
use dfir_rs::tokio_util::codec::{Framed, FramedRead, FramedWrite, LinesCodec};
use std::time::Duration;
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader, BufWriter, duplex};
use tokio::net::{TcpListener, TcpStream};
use tokio::time::timeout;

#[dfir_rs::main]
async fn main() {
    let wait = Duration::from_millis(5);
    let (mut near, mut far) = duplex(4);
    println!("{:?}", near.write(b"abcdef").await);
    println!("{}", timeout(wait, near.write_all(b"x")).await.is_err());
    let mut three = [0; 3];
    println!(
        "{:?} {three:?} {:?}",
        far.read(&mut three).await,
        near.write(b"123456").await
    );
    println!("{:x}", far.read_u32().await.unwrap());
    drop(far);
    let error = near.write_all(b"x").await.unwrap_err();
    println!("{error:?} {error} {:?}", near.read_u8().await);

    let (near, far) = duplex(64);
    let (mut writer, mut reader) = (BufWriter::new(near), BufReader::new(far));
    writer.write_all(b"one\n\xff\ntwo;rest").await.unwrap();
    let mut line = String::new();
    println!(
        "{}",
        timeout(wait, reader.read_line(&mut line)).await.is_err()
    );
    writer.shutdown().await.unwrap();
    println!(
        "{:?} {:?} {line:?}",
        reader.read_line(&mut line).await,
        reader.read_line(&mut line).await
    );
    let mut field = vec![];
    println!("{:?} {field:?}", reader.read_until(b';', &mut field).await);
    println!("{:?} {line:?}", reader.read_to_string(&mut line).await);

    let mut lines = BufReader::new(&b"a\r\n\xc3\nb\r"[..]).lines();
    for _ in 0..4 {
        println!("{:?}", lines.next_line().await);
    }
    let mut frames = FramedRead::new(&b"ab\ntoo long\nc"[..], LinesCodec::new_with_max_length(3));
    for _ in 0..6 {
        println!("{:?}", frames.next().await);
    }
    let mut sink = FramedWrite::new(Vec::<u8>::new(), LinesCodec::new());
    sink.feed("a").await.unwrap();
    println!("{:?}", sink.get_ref());
    sink.send("b").await.unwrap();
    println!("{:?}", sink.into_inner());

    let (near, far) = duplex(2);
    let (mut sink, _replies) = Framed::new(near, LinesCodec::new()).split::<String>();
    let mut frames = FramedRead::new(far, LinesCodec::new());
    println!(
        "{:?}",
        tokio::join!(sink.send("longer than the pipe".to_string()), frames.next())
    );
    drop(frames);
    println!(
        "{:?} {:?}",
        sink.feed("a".to_string()).await,
        sink.flush().await
    );

    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let mut client = TcpStream::connect(listener.local_addr().unwrap())
        .await
        .unwrap();
    drop(listener.accept().await.unwrap());
    println!(
        "{:?} {:?}",
        client.write_all(b"a").await,
        client.write_all(b"b").await
    );
    let mut client = TcpStream::connect(listener.local_addr().unwrap())
        .await
        .unwrap();
    client.shutdown().await.unwrap();
    println!("{:?}", client.write_all(b"a").await.map_err(|e| e.kind()));
}
