use futures::{SinkExt, StreamExt};
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::{TcpListener, TcpStream, UdpSocket};
use tokio_util::codec::{Framed, LinesCodec};

#[dfir_rs::main]
async fn main() -> std::io::Result<()> {
    let listener = TcpListener::bind("127.0.0.1:0").await?;
    let address = listener.local_addr()?;
    println!("{:?}", TcpListener::bind(address).await.map(|_| ()));
    tokio::task::spawn_local(async move {
        loop {
            let (stream, _) = listener.accept().await.unwrap();
            tokio::task::spawn_local(async move {
                let mut lines = Framed::new(stream, LinesCodec::new());
                while let Some(Ok(line)) = lines.next().await {
                    lines.send(line.to_uppercase()).await.unwrap();
                }
            });
        }
    });

    let (reading, mut writing) = TcpStream::connect(address).await?.into_split();
    writing.write_all(b"one\ntwo").await?;
    drop(writing);
    let mut lines = BufReader::new(reading).lines();
    while let Some(line) = lines.next_line().await? {
        println!("{line}");
    }

    let mut stream = TcpStream::connect(address).await?;
    stream.write_all(b"three\n").await?;
    stream.shutdown().await?;
    let (mut head, mut rest) = ([0u8; 2], String::new());
    stream.read_exact(&mut head).await?;
    stream.read_to_string(&mut rest).await?;
    println!("{head:?} {rest:?}");

    let socket = UdpSocket::bind(("127.0.0.1", 0)).await?;
    socket.send_to(b"abc", socket.local_addr()?).await?;
    println!("{} {head:?}", socket.recv_from(&mut head).await?.0);
    Ok(())
}
