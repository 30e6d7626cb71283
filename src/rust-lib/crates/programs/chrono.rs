use chrono::prelude::*;
use chrono::Duration;
use std::collections::BTreeSet;

fn main() {
    let east = FixedOffset::east_opt(5 * 3600 + 1800).unwrap();
    let mut seen = BTreeSet::new();
    for (seconds, nanos) in [(0, 0), (-1, 5), (951_827_696, 120_000_000), (1_735_689_599, 7_000)] {
        let time: DateTime<Utc> = DateTime::from_timestamp(seconds, nanos).unwrap();
        seen.insert(time);
        let there = time.with_timezone(&east);
        println!("{time} | {time:?} | {there} | {there:?} | {time:>40}|");
        println!("{} {}", time.to_rfc3339(), there.to_rfc3339_opts(SecondsFormat::Millis, true));
        println!("{} {}", time.timestamp_millis(), time.timestamp_subsec_micros());
        println!("{} {} {} {}", there.year(), there.month(), there.day(), there.ordinal());
        println!("{} {} {} {}", there.hour(), there.minute(), there.second(), there.nanosecond());
        println!("{:>22}|", time.format("%b %-d, %-I:%M:%S"));
        println!("{}", there.format("%F %T%.f %z %:z %Z|%a %A %B %e %j %y %u %w|%l %k %p %P %%"));
        println!("{}", time.format("%c|%D|%v|%r|%R|%s|%f|%.3f|%6f|%+|%_m|%0e|%Z"));
    }
    println!("{seen:?}");

    let leap = Utc.with_ymd_and_hms(2024, 2, 29, 23, 0, 0).unwrap();
    println!("{:?}", Utc.with_ymd_and_hms(2023, 2, 29, 0, 0, 0));
    println!("{:?}", Utc.timestamp_opt(5, 2_000_000_000).single());
    let mut later = leap + Duration::hours(2) - Duration::milliseconds(1500);
    later += std::time::Duration::from_secs(1);
    let gap = leap - later;
    println!("{later} {gap} {gap:?} {} {}", gap.num_minutes(), later > leap);
    println!("{} {:?}", Duration::zero(), later.signed_duration_since(leap).num_microseconds());
    for text in ["2020-01-02T03:04:05.25-08:00", "2020-01-02 03:04:05Z", "2020-02-30T00:00:00Z"] {
        println!("{:?} {:?}", DateTime::parse_from_rfc3339(text), text.parse::<DateTime<Utc>>());
    }
    println!("{}", leap.with_timezone(&Local) == leap);
}
