use std::collections::VecDeque;

fn main() {
    let mut v = Vec::with_capacity(4);
    v.push(1u8);
    v.extend([2, 2, 3]);
    v.extend(&[3, 4]);
    v.extend_from_slice(&[5, 6]);
    v.extend_from_within(..2);
    v.dedup();
    v.insert(2, 9);
    println!("{} {} {:?} {v:?}", v.remove(0), v.swap_remove(1), v.pop());
    v.retain(|&n| n != 4);
    v.retain_mut(|n| {
        *n += 1;
        *n < 7
    });
    v.resize(7, 0);
    let mut tail = v.split_off(5);
    tail.append(&mut v);
    println!("{v:?} {tail:?}");
    println!("{:?}", tail.drain(1..3).collect::<Vec<_>>());
    println!("{:?}", tail.splice(1..2, [7, 8]).collect::<Vec<_>>());
    tail.dedup_by_key(|n| *n / 3);
    println!("{:?} {tail:?}", tail.pop_if(|n| *n > 0));
    tail.truncate(2);
    tail.resize_with(3, Default::default);
    for n in tail.iter_mut() {
        *n += 1;
    }
    println!("{tail:?} {}", tail == [1, 8, 1]);

    let mut queue = VecDeque::from(tail);
    queue.push_front(20);
    queue.push_back(30);
    queue.insert(2, 40);
    queue[1] += 1;
    queue.rotate_left(1);
    queue.rotate_right(3);
    println!(
        "{queue:?} {:?} {:?} {:?}",
        queue.front(),
        queue.back(),
        queue.get(9)
    );
    println!(
        "{:?} {:?} {:?}",
        queue.pop_front(),
        queue.pop_back(),
        queue.remove(7)
    );
    *queue.back_mut().unwrap() = 0;
    queue.extend(1..3);
    println!("{:?} {:?}", queue.swap_remove_front(2), queue.remove(1));
    queue.make_contiguous().sort();
    println!(
        "{:?} {}",
        queue.range(1..).collect::<Vec<_>>(),
        queue.contains(&2)
    );
    let mut v: Vec<_> = queue.into();
    v.remove(4);
}
