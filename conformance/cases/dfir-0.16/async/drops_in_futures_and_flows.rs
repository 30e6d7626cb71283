// Futures and flows own what they capture, and drop it when they end or are dropped.
use dfir_rs::dfir_syntax;
use std::rc::Rc;

struct D(u8);
impl Drop for D {
    fn drop(&mut self) { print!("~{} ", self.0); }
}
async fn takes(_: D, (a, _): (D, D), _b: D) -> u8 { let _l = D(9); tokio::task::yield_now().await; a.0 }
async fn stuck(_d: D) { let _l = D(8); let _t = (D(7), std::future::pending::<()>().await); }

#[tokio::main(flavor = "current_thread")]
async fn main() {
    takes(D(1), (D(2), D(3)), D(4)).await;
    println!();
    drop(takes(D(1), (D(2), D(3)), D(4)));
    println!();
    tokio::select! { biased; _ = stuck(D(1)) => {}, d = async { D(2) } => print!("won {} ", d.0) }
    println!();
    let d = D(1);
    let f = async move { print!("{} ", d.0); let _k = &d; };
    tokio::pin!(f);
    (&mut f).await;
    let e = D(2);
    let g = async || { let _k = &e; D(3) };
    g().await;
    println!();

    let (tx, mut rx) = tokio::sync::mpsc::unbounded_channel();
    let kept = D(9);
    let mut flow = dfir_syntax! {
        source_iter([D(1), D(2)]) -> filter(|d| d.0 > 1) -> map(|d: D| { let k = &kept; d.0 + k.0 }) -> for_each(|n| tx.send(n).unwrap());
    };
    flow.run_available().await;
    drop(flow);
    println!("{:?} {:?}", rx.recv().await, rx.recv().await);

    let name: Rc<str> = "a".into();
    let mut flow = dfir_syntax! {
        source_iter([(1, name.clone())]) -> [0]j;
        source_iter([(1, 5), (1, 5)]) -> [1]j;
        j = join_multiset() -> for_each(|(_, (n, k))| println!("{n} {k}"));
    };
    flow.run_available().await;
}
