fn main() {
    for o in [Some(3), None] {
        println!(
            "{:?}",
            (o.is_some(), o.is_none(), o.is_some_and(|n| n > 2), o.is_none_or(|n| n > 5))
        );
        println!(
            "{:?}",
            (o.unwrap_or(1), o.unwrap_or_else(|| 2), o.unwrap_or_default(), o.map(|n| n * 2))
        );
        println!(
            "{:?}",
            (
                o.map_or(0, |n| n + 1),
                o.map_or_else(|| 9, |n| n),
                o.ok_or("no"),
                o.ok_or_else(|| 'e')
            )
        );
        println!(
            "{:?}",
            (o.and(Some('a')), o.and_then(|n| (n > 1).then_some(n)), o.filter(|n| *n > 3))
        );
        println!(
            "{:?}",
            (o.or(Some(1)), o.or_else(|| None), o.xor(Some(1)), o.zip(Some("z")).unzip())
        );
        println!(
            "{:?}",
            (o.as_ref().copied(), o.as_slice(), Some(o).flatten(), o.iter().count(), o > Some(1))
        );
        println!("{:?}", o.inspect(|n| print!("{n} ")).map(Ok::<i32, ()>).transpose());
        let mut slot = o;
        if let Some(n) = slot.as_mut() {
            *n += 1;
        }
        *slot.get_or_insert_with(|| 10) += 1;
        println!(
            "{:?}",
            (slot.replace(5), slot.take_if(|n| *n > 9), slot.take(), *slot.insert(7), slot)
        );
    }
    for r in [Ok(2), Err("bad")] {
        println!(
            "{:?}",
            (r.is_ok(), r.is_err_and(|e| e.len() == 3), r.ok(), r.err(), r.as_ref().copied())
        );
        println!(
            "{:?}",
            (
                r.map(|n| n + 1),
                r.map_err(|e| e.len()),
                r.map_or(0, |n| n),
                r.map_or_else(|e| e.len(), |n| n)
            )
        );
        println!(
            "{:?}",
            (r.unwrap_or(0), r.unwrap_or_else(|e| e.len()), r.unwrap_or_default(), r.and(Ok('x')))
        );
        println!(
            "{:?}",
            (
                r.and_then(|n| Ok(n * 2)),
                r.or::<()>(Ok(1)),
                r.or_else(|_| Err(0)),
                r.map(Some).transpose()
            )
        );
    }
    let name = Some(String::from("ann"));
    println!("{:?} {:?}", name.as_deref(), name.as_ref().cloned());
    let all: Result<Vec<i32>, _> = "1 x 3".split(' ').map(|word| word.parse::<i32>()).collect();
    let each: Option<String> = [Some('a'), Some('b')].into_iter().collect();
    println!("{all:?} {each:?} {:?}", [Some(1), None].iter().flatten().collect::<Vec<_>>());
    let order = 1.cmp(&1).then(2.cmp(&3)).then_with(|| 0.cmp(&0));
    println!("{:?} {} {}", order.reverse(), order.is_lt(), order as i32);
    println!("{} {}", std::cmp::max("a", "b"), std::cmp::Reverse(1) < std::cmp::Reverse(0));
}
