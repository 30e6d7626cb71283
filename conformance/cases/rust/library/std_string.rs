use std::borrow::Cow;

fn shout(text: &str) -> Cow<str> {
    if text.ends_with('!') {
        Cow::Borrowed(text)
    } else {
        Cow::Owned(format!("{text}!"))
    }
}

fn length(text: impl AsRef<str>) -> usize {
    text.as_ref().len()
}

fn owned(text: impl Into<String>) -> String {
    text.into()
}

fn main() {
    let mut text = String::from("héllo");
    text.push('🦀');
    println!("{:?} {}", text.pop(), text.remove(1));
    text.insert(1, 'e');
    text.insert_str(0, "¡");
    text += " world";
    text.push_str(&1.5.to_string());
    let tail = text.split_off(8);
    text.truncate(7);
    text.replace_range(2..3, "J");
    let head: String = text.drain(..2).collect();
    text.retain(|c| c != 'l');
    text.extend(['a', 'b']);
    text.extend(vec!["c", "d"]);
    text.make_ascii_uppercase();
    println!("{}", head + &text + "/" + tail.as_str());
    println!("{} {}", text == "JEOABCD", text.chars().rev().collect::<String>());
    println!("{} {} {} {}", length(&text), length("ab"), owned("x"), owned('y'));
    println!("{} {:?} {}", shout("a"), shout("b!").into_owned(), shout("c").len());
    text.clear();
    println!("{} {:?}", text.is_empty(), "é".to_owned().into_bytes());
    for bytes in [
        vec![104, 105],
        vec![97, 255],
        vec![97, 0xe2, 0x82],
        vec![0xf0, 0x9f, 97],
        vec![0xef, 0xbf],
    ] {
        println!(
            "{} {:?}",
            String::from_utf8_lossy(&bytes),
            std::str::from_utf8(&bytes).map_err(|e| e.to_string())
        );
        println!("{:?}", String::from_utf8(bytes));
    }
    for input in ["12", "+7", "-1", "", "-", "300", "1.5e1", " 1", "inf", "true", "7.038531e-26"] {
        println!("{:?} {:?}", input.parse::<u8>(), input.parse::<i32>().map_err(|e| e.to_string()));
        println!(
            "{:?} {:?} {:?}",
            input.parse::<f32>(),
            input.parse::<bool>(),
            input.parse::<char>()
        );
    }
    println!("{:?} {:?}", i64::from_str_radix("-fF", 16), "x".parse::<u8>().unwrap_err().kind());
}
