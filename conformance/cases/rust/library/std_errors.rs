use std::error::Error;
use std::fmt;
use std::io::{self, Write};
use std::str::FromStr;

#[derive(Debug)]
struct TooBig(u32);

impl fmt::Display for TooBig {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} is too big", self.0)
    }
}

impl Error for TooBig {}

#[derive(Debug)]
struct Small(u32);

impl FromStr for Small {
    type Err = Box<dyn Error>;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text.parse()? {
            0 => Err("zero".into()),
            1 => Err(io::Error::new(io::ErrorKind::InvalidData, "one"))?,
            n if n > 9 => Err(Box::new(TooBig(n))),
            n => Ok(Small(n)),
        }
    }
}

fn main() -> io::Result<()> {
    let mut out = io::stdout().lock();
    for text in ["5", "0", "1", "x", "12"] {
        match text.parse::<Small>() {
            Ok(small) => writeln!(out, "{}", small.0)?,
            Err(error) => writeln!(out, "{error} / {error:?} / {}", error.source().is_none())?,
        }
    }
    let mut bytes = Vec::new();
    write!(bytes, "{}\n", 42)?;
    out.write_all(&bytes)?;
    out.flush()?;
    std::process::exit(3)
}
