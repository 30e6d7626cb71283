// Channels and sockets close when their last handle leaves its scope, its task or its flow.
use dfir_rs::futures::{SinkExt, StreamExt};
use std::sync::Arc;
use std::time::Duration;
use tokio::io::{AsyncBufReadExt, AsyncWriteExt, BufReader};
use tokio::net::{TcpListener, TcpStream, UdpSocket};
use tokio::sync::{Mutex, mpsc, oneshot};
struct Loud(&'static str);
impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}
enum Msg {
    Add(u32),
    Get(oneshot::Sender<u32>),
}
async fn actor(mut rx: mpsc::Receiver<Msg>) -> u32 {
    let mut total = 0;
    loop {
        tokio::select! {
            m = rx.recv() => match m { Some(Msg::Add(n)) => total += n, Some(Msg::Get(r)) => { let _ = r.send(total); } None => break },
            _ = tokio::time::sleep(Duration::from_secs(5)) => println!("idle"),
        }
    }
    total
}
fn sync_part() {
    let (tx, rx) = std::sync::mpsc::channel();
    for i in 0..3 {
        let tx = tx.clone();
        tx.send(i).unwrap();
    }
    drop(tx);
    println!(
        "{:?}",
        rx.into_iter().map(|n: i32| n * 2).collect::<Vec<_>>()
    );
    let (tx, rx) = std::sync::mpsc::channel();
    tx.send(Loud("a")).unwrap();
    tx.send(Loud("b")).unwrap();
    for l in rx {
        println!("{}", l.0);
        break;
    }
    println!("{}", tx.send(Loud("c")).is_err());
}
fn main() {
    sync_part();
    let rt = tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .build()
        .unwrap();
    rt.block_on(async {
        let (tx, rx) = mpsc::channel(2);
        let h = tokio::spawn(actor(rx));
        {
            let tx = tx;
            for n in 0..5 {
                tx.send(Msg::Add(n)).await.ok();
            }
            let (r, a) = oneshot::channel();
            tx.send(Msg::Get(r)).await.ok();
            println!("{:?}", a.await);
        }
        println!("{}", h.await.unwrap());
        let m = Arc::new(Mutex::new(0));
        let hs: Vec<_> = (0..3)
            .map(|i| {
                let m = m.clone();
                tokio::spawn(async move {
                    let mut g = m.lock().await;
                    tokio::task::yield_now().await;
                    *g = *g * 10 + i;
                })
            })
            .collect();
        dfir_rs::futures::future::join_all(hs).await;
        println!("{} {}", *m.lock().await, Arc::strong_count(&m));
        let l = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let addr = l.local_addr().unwrap();
        tokio::spawn(async move {
            let (mut s, _) = l.accept().await.unwrap();
            let (r, mut w) = s.split();
            let mut lines = BufReader::new(r).lines();
            let line = lines.next_line().await.unwrap().unwrap();
            w.write_all(format!("{line}!\n").as_bytes()).await.unwrap();
        });
        let (mut w, r) = dfir_rs::util::tcp_lines(TcpStream::connect(addr).await.unwrap());
        w.send("hi").await.unwrap();
        println!("{:?}", r.map(|x| x.unwrap()).collect::<Vec<_>>().await);
        println!("{}", TcpStream::connect(addr).await.is_err());
        let a = {
            let (_s, _r, a) = dfir_rs::util::bind_udp_lines("127.0.0.1:0".parse().unwrap()).await;
            a
        };
        println!("{}", UdpSocket::bind(a).await.is_ok());
        let (tx, rx) = dfir_rs::futures::channel::mpsc::channel::<u8>(8);
        let mut flow = dfir_rs::dfir_syntax! { source_iter(0..3) -> dest_sink(tx); };
        flow.run_available().await;
        drop(flow);
        println!("{:?}", rx.collect::<Vec<_>>().await);
        let l = Loud("task");
        tokio::spawn(async move {
            let _l = l;
            std::future::pending::<()>().await
        });
        let f: std::pin::Pin<Box<dyn Future<Output = ()>>> = {
            let l = Loud("boxed");
            Box::pin(async move { drop(l) })
        };
    });
    println!("end");
    let c = Loud("copy");
    let f = move || c.0.len();
    drop(f);
    println!("last");
}
