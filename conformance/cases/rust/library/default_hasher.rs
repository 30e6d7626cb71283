use std::collections::hash_map::DefaultHasher;
use std::hash::{Hash, Hasher};

#[derive(Hash)]
enum Key {
    None,
    Named { name: String, version: u16 },
}

#[derive(Hash)]
enum Only {
    One(u8),
}

#[derive(Hash)]
enum Level {
    Low = -4,
    High = 9,
}

struct ById {
    id: u32,
}

impl Hash for ById {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.id.hash(state);
        state.write(b"id");
        state.write_i16(-2);
    }
}

fn show<T: Hash + ?Sized>(value: &T) {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    println!("{}", hasher.finish());
}

fn main() {
    show(&());
    show(&7u64);
    show(&(-1i32, true, 'é', 3u128));
    show("a string of more than eight bytes: é");
    show(&vec![String::from("a"), String::from("bc")]);
    show(&[1u16, 2, 3]);
    show(&(Some(Box::new(1usize)), None::<u8>, Err::<u8, u8>(2)));
    show(&[Key::None, Key::Named { name: "k".into(), version: 2 }]);
    show(&Only::One(5));
    show(&(Level::Low, Level::High));
    show(&ById { id: 8 });
}
