use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};

/// Takes three bytes at a time, until it is full.
struct Narrow(Vec<u8>);
impl Write for Narrow {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.0.len() > 8 {
            return Err(io::ErrorKind::BrokenPipe.into());
        }
        self.0.extend(bytes.iter().take(3));
        Ok(bytes.len().min(3))
    }
    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn count(reader: impl BufRead) -> usize {
    reader.lines().map(|line| line.unwrap().len()).sum()
}

fn greet(out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "hello {:?}", [1, 2])
}

fn main() -> io::Result<()> {
    let mut line = String::new();
    println!("{:?} {line:?}", io::stdin().read_line(&mut line));
    let mut pair = [0; 2];
    io::stdin().lock().read_exact(&mut pair)?;
    println!("{pair:?} {:?}", io::stdin().lines().next());
    println!("{:?}", io::stdin().lock().lines().map_while(Result::ok).next());
    println!("{:?}", BufReader::new(io::stdin()).read_to_string(&mut line));
    println!("{line:?} {:?}", io::stdin().read_exact(&mut pair));
    println!("{} {:?}", count("ab\r\nc".as_bytes()), io::read_to_string(&[0xff][..]));
    let mut narrow = Narrow(vec![]);
    println!("{:?}", write!(narrow, "a long line of text").map_err(|error| error.to_string()));
    let mut out = BufWriter::new(io::stdout().lock());
    writeln!(out, "held {}", narrow.0.len())?;
    println!("first");
    out.flush()?;
    greet(&mut io::stdout())?;
    greet(&mut out)?;
    let part: String = line[1..3].into();
    let boxed: Box<str> = line[..1].into();
    println!("{part} {boxed} {:?}", std::fs::File::open("missing").map(|_| ()));
    out.flush()
}
