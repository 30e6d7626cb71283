use std::path::{Path, PathBuf};

fn main() {
    for text in ["", "/", "/a", "a", "./a", "a/b.tar.gz", "a//b/./", "a/..", ".rc", "a/b.", "."] {
        let path = Path::new(text);
        println!("{path:?} {:?} {:?} {:?} {:?}", path.parent(), path.file_name(), path.file_stem(), path.extension());
        println!("  {} {:?} {}", path.join("c").display(), path.with_extension("txt"), path.is_absolute());
    }
    let mut path = PathBuf::from("logs");
    path.push(String::from("today"));
    println!("{} {}", path == PathBuf::from("logs//today/"), path.join("/root").display());
    println!("{} {:?}", path.pop(), path.to_str());
    println!("{} {}", path.pop(), path.pop());
    println!("{:?}", "a.rs".parse::<PathBuf>().unwrap().extension().and_then(|it| it.to_str()));
}
