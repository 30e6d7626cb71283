// Groups words by their sorted letters, keeping the groups across ticks.
use hydroflow::hydroflow_syntax;
use std::collections::BTreeSet;

fn letters(word: &str) -> String {
    let mut all: Vec<char> = word.chars().flat_map(char::to_lowercase).collect();
    all.sort_unstable();
    all.into_iter().collect()
}

fn main() {
    let (send, words) = hydroflow::util::unbounded_channel::<String>();
    let mut flow = hydroflow_syntax! {
        source_stream(words)
            -> map(|word| (letters(&word), word))
            -> keyed_fold::<'static, String, BTreeSet<String>>(BTreeSet::new, |group: &mut BTreeSet<String>, word| { group.insert(word); })
            -> filter(|(_, group)| group.len() > 1)
            -> sort()
            -> for_each(|(key, group)| println!("{key:_^9} {group:?}"));
    };
    for text in ["Listen stone silent", "notes été tones"] {
        text.split(' ').map(String::from).for_each(|word| send.send(word).unwrap());
        flow.run_tick();
        println!("--");
    }
}
