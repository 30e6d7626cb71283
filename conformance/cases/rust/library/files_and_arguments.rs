use std::path::Path;
use std::{env, fs, io};

fn words(path: impl AsRef<Path>) -> io::Result<usize> {
    Ok(fs::read_to_string(path)?.split_whitespace().count())
}

fn main() -> io::Result<()> {
    let args: Vec<String> = env::args().skip(1).collect();
    println!("{} {args:?} {}", env::args().len(), words(&args[0])?);
    for path in ["missing", "data"] {
        let error = words(path).unwrap_err();
        println!("{error} | {error:?} | {}", error.kind() == io::ErrorKind::NotFound);
    }
    fs::write("data/out", format!("{} é", args[1]))?;
    println!("{:?} {:?}", fs::read_to_string("data/out")?, fs::read("data/out")?.len());
    fs::write("raw", [0xffu8, 0])?;
    println!("{:?} {:?}", words("raw"), fs::write("nowhere/out", b"x"));
    println!("{:?}", ["data", "raw", "no"].map(|it| (Path::new(it).is_dir(), Path::new(it).exists())));
    Ok(())
}
