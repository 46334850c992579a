//! Prints how fast the simulator runs, and a class is marked, on this machine.

mod canopen;
mod marking;

use std::time::Instant;

/// With this period eight nodes ask for a little more than the whole bus.
const SATURATING: &str = "900 us";
const STEPPED: &str = "all stepped";
const RUNS: usize = 3;

/// What the work gives, and its shortest time in seconds.
fn best<T>(work: impl Fn() -> T) -> (T, f64) {
    let timed = || {
        let start = Instant::now();
        (work(), start.elapsed().as_secs_f64())
    };
    (1..RUNS).map(|_| timed()).fold(timed(), |best, run| if run.1 < best.1 { run } else { best })
}

fn main() {
    if std::env::args().any(|argument| argument == "marking") {
        marking::run()
    } else {
        simulator()
    }
}

fn simulator() {
    println!("{:44}{:>10}{:>10}{:>14}", "1 Mbit/s, best of 3", "frames", "seconds", "× real time");
    for (name, nodes, seconds, every, keys) in [
        ("8 nodes, saturated, 10 s", 8, 10, SATURATING, ""),
        ("8 nodes, saturated, 10 s, all stepped", 8, 10, SATURATING, ""),
        ("8 nodes, saturated, 40 s", 8, 40, SATURATING, ""),
        ("32 nodes, saturated, 10 s", 32, 10, SATURATING, ""),
        ("127 nodes, saturated, 10 s", 127, 10, SATURATING, ""),
        ("8 nodes, a frame each a minute, 24 h", 8, 86_400, "1 min", ""),
        ("8 nodes, saturated, 1 s, quantum by quantum", 8, 1, SATURATING, "quanta = 16"),
    ] {
        let (frames, elapsed) =
            best(|| canlab_bench::simulate(nodes, seconds, every, keys, name.ends_with(STEPPED)));
        println!("{name:44}{frames:10}{elapsed:10.3}{:14.1}", f64::from(seconds) / elapsed);
    }
    for (name, eds) in [
        ("127 bench devices boot and are scanned", false),
        ("127 nodes from an EDS, the same", true),
    ] {
        let (bus_seconds, elapsed) = best(|| canopen::boot_and_scan(eds));
        println!("{name:44}{:10}{elapsed:10.3}{:14.1}", "", bus_seconds / elapsed);
    }
    let file = canopen::large_eds();
    let (entries, elapsed) = best(|| canopen::load(&file));
    println!(
        "An EDS of {} bytes and {entries} entries loads in {:.1} ms",
        file.len(),
        1e3 * elapsed
    );
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    if let Some(peak) = status.lines().find_map(|line| line.strip_prefix("VmHWM:")) {
        println!("Peak memory over all runs: {}", peak.trim());
    }
}
