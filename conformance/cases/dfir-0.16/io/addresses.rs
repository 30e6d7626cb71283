use std::net::{IpAddr, Ipv4Addr, SocketAddr};

fn main() {
    let texts = [
        "10.0.0.1:80", "9.0.0.1:081", "01.0.0.1:1", "1.2.3.4:65536", "1.2.3:4", "[::]:0", "[::1]:5",
        "[1:0:0:2:0:0:0:3]:1", "[1:0:0:2:3:0:0:0]:1", "[0:0:1:0:0:1:0:1]:1", "[::FFFF:1.2.3.4]:9",
        "[1:2:3:4:5:6:7::]:1", "[1::2::3]:1", "[10:0:0:100::]:2", "localhost:1",
    ];
    let mut all = Vec::new();
    for text in texts {
        println!("{:?}", text.parse::<SocketAddr>());
        all.extend(text.parse::<SocketAddr>().ok());
    }
    all.sort();
    println!("{all:?}");
    let home = SocketAddr::new(IpAddr::V4(Ipv4Addr::LOCALHOST), 7);
    println!("{home:>14} {} {} {}", home.ip(), home.port(), home == ([127, 0, 0, 1], 7).into());
    println!("{}", "x".parse::<Ipv4Addr>().unwrap_err());
    for text in ["localhost:7", "no port", "host:http", "[::1]:7"] {
        println!("{:?}", dfir_rs::util::ipv4_resolve(text));
    }
}
