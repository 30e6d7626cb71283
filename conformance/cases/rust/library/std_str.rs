fn main() {
    let text = " héllo, wörld,, 🦀 aaa\r\nbye\n";
    println!("{} {} {}", text.len(), text.chars().count(), text.is_ascii());
    println!(
        "{:?}",
        (text.find('w'), text.rfind("aa"), text.find(char::is_uppercase), text.find(['d', 'o']))
    );
    println!(
        "{:?}",
        (text.contains("🦀"), text.starts_with(' '), text.ends_with(|c: char| c == '\n'))
    );
    println!("{:?}", text.split(',').collect::<Vec<_>>());
    println!("{:?}", text.rsplit("aa").collect::<Vec<_>>());
    println!("{:?}", text.splitn(2, ", ").collect::<Vec<_>>());
    println!("{:?}", text.rsplitn(2, ',').collect::<Vec<_>>());
    println!("{:?}", text.split_terminator('\n').collect::<Vec<_>>());
    println!("{:?}", text.split_inclusive(',').collect::<Vec<_>>());
    println!("{:?}", text.split_whitespace().rev().collect::<Vec<_>>());
    println!("{:?}", text.lines().collect::<Vec<_>>());
    println!("{:?}", "a🦀".split("").collect::<Vec<_>>());
    println!("{:?}", text.match_indices('l').collect::<Vec<_>>());
    println!("{:?}", (text.matches("aa").count(), text.split_once(','), text.rsplit_once(',')));
    println!("{:?}", (text.trim(), text.trim_start(), text.trim_end()));
    println!(
        "{:?}",
        (
            "xxaxx".trim_matches('x'),
            "ababc".trim_start_matches("ab"),
            "a12".trim_end_matches(char::is_numeric)
        )
    );
    println!("{:?}", (text.strip_prefix(" h"), text.strip_suffix('x'), text.split_at(2)));
    println!("{:?}", (text.replace("l", "$&"), text.replacen('a', "b", 2), "ab".replace("", "-")));
    println!(
        "{:?}",
        (&text[1..4], &text[..=1], text.get(..3), text.get(26..), text.is_char_boundary(3))
    );
    println!("{:?}", "é🦀z".char_indices().collect::<Vec<_>>());
    println!("{:?} {:?}", "é".as_bytes(), "az".bytes().map(|b| b - b'a').collect::<Vec<_>>());
    println!("{} {} {}", "Straße".to_uppercase(), "ΟΔΟΣ".to_lowercase(), "éa".to_ascii_uppercase());
    println!("{} {} {}", "ab".repeat(3), "Ab".eq_ignore_ascii_case("aB"), "é\n".escape_default());
    println!("{} {:?}", "\u{ffff}" < "🦀", "ab".cmp("abc"));
    for c in ['a', 'Z', '7', 'é', 'ß', ' ', '_', '٣'] {
        println!(
            "{:?}",
            (
                c.is_alphabetic(),
                c.is_numeric(),
                c.is_alphanumeric(),
                c.is_lowercase(),
                c.is_whitespace()
            )
        );
        println!(
            "{:?}",
            (
                c.is_ascii_digit(),
                c.is_ascii_punctuation(),
                c.is_ascii_hexdigit(),
                c.to_digit(16),
                c.len_utf8()
            )
        );
        println!(
            "{} {} {}",
            c.to_uppercase(),
            c.to_lowercase().collect::<String>(),
            c.to_ascii_uppercase()
        );
    }
    println!(
        "{:?}",
        (char::from_u32(0xd800), char::from_digit(11, 16), char::from(65u8), u32::from('a'))
    );
    println!("{} {}", b'a'.is_ascii_lowercase(), b'a'.to_ascii_uppercase());
}
