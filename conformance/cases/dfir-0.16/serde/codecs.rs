// The codecs frame and unframe buffers, however the bytes are cut.
use dfir_rs::bytes::{Buf, BufMut, Bytes, BytesMut};
use dfir_rs::tokio_util::codec::{BytesCodec, Decoder, Encoder, LengthDelimitedCodec, LinesCodec};
use std::fmt::{Debug, Display};

fn feed<C: Decoder>(mut codec: C, chunks: &[&[u8]])
where
    C::Item: Debug,
    C::Error: Debug + Display,
{
    let mut buffer = BytesMut::new();
    for chunk in chunks {
        buffer.extend_from_slice(chunk);
        println!("{:?} {buffer:?}", codec.decode(&mut buffer));
    }
    println!("{:?}", codec.decode_eof(&mut buffer).map_err(|error| error.to_string()));
}

fn main() {
    feed(LengthDelimitedCodec::new(), &[b"\0\0", b"\0\x02h", b"i\0"]);
    feed(LengthDelimitedCodec::new(), &[b"hello"]);
    feed(LinesCodec::new(), &[b"a", b"b\r\n\xff\n", b"", b"rest\r"]);
    feed(LinesCodec::new_with_max_length(2), &[b"long", b"er\nok\n", b"more"]);
    feed(BytesCodec::new(), &[b"", b"ab"]);
    feed(LinesCodec::new(), &[b"\xff"]);

    let mut buffer = BytesMut::with_capacity(8);
    LengthDelimitedCodec::new().encode(Bytes::from("hi"), &mut buffer).unwrap();
    LinesCodec::new().encode("line", &mut buffer).unwrap();
    buffer.put_u16(258);
    buffer.put_i32_le(-2);
    buffer[4] = b'H';
    let mut bytes = buffer.freeze();
    println!("{bytes:?} {} {:?}", bytes.len(), &bytes[4..6]);
    println!("{} {:?}", bytes.get_u32(), bytes.split_to(2));
    println!("{} {} {}", bytes.slice(..4) == "line", bytes == Bytes::new(), bytes.starts_with(b"l"));
    println!("{}", String::from_utf8_lossy(&bytes.slice(1..3)));
    println!("{} {}", Bytes::from("a") == vec![97], vec![Bytes::from("a")] == ["a"]);
    let text: Bytes = format!("n{}", 1).into();
    println!("{:?} {:?}", text.to_vec(), text.iter().rev().copied().collect::<Bytes>());
}
