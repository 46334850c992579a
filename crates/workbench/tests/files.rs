//! People's files, in and out.

mod common;

use canlab_formats::Bitrate;
use canlab_formats::capture::Wanted;
use canlab_formats::convert::Target;
use canlab_formats::log::{self, Export};
use canlab_formats::traffic::{Caveat, Entry};
use canlab_testkit::{files_in, shared_data};
use canlab_workbench::Sandbox;
use canlab_workbench::file::{Exporter, Loader, Purpose, purpose_of};
use common::{brief, opened, rows, shown};

#[test]
fn every_real_file_is_known_by_its_content() {
    for (folder, purpose) in [
        ("logs", Purpose::Traffic),
        ("captures", Purpose::Traffic),
        ("dbc", Purpose::Dbc),
        ("eds", Purpose::Eds),
    ] {
        let Some(folder) = shared_data(folder) else { return };
        for (name, bytes) in files_in(&folder) {
            assert_eq!(purpose_of(&bytes, &bytes), Ok(purpose), "{name}");
        }
    }
    for sandbox in [Sandbox::plain(), Sandbox::bench()] {
        let (_, bytes) = sandbox.file().unwrap();
        assert_eq!(purpose_of(&bytes, &bytes), Ok(Purpose::Sandbox));
    }
}

#[test]
fn every_real_log_gives_the_entries_that_the_command_reads() {
    let Some(folder) = shared_data("logs") else { return };
    for (name, bytes) in files_in(&folder) {
        let (mut reader, mut expected) = (log::Reader::default(), Vec::new());
        let mut take = |entry: Entry<'_>| expected.push((entry.time, entry.what));
        reader.feed(&bytes, &mut take).unwrap();
        reader.finish(&mut take).unwrap();
        let found: Vec<_> = rows(&mut opened(&bytes).0)
            .iter()
            .map(|row| (row.record.time, row.record.what))
            .collect();
        assert!(!found.is_empty() && found == expected, "{name}");
    }
}

#[test]
fn every_real_capture_gives_its_frames_each_with_its_waveform() {
    let Some(folder) = shared_data("captures") else { return };
    let files = files_in(&folder);
    for (name, list) in
        files.iter().filter_map(|(name, list)| Some((name.strip_suffix(".frames")?, list)))
    {
        let (mut analyser, summary) = opened(&files[&format!("{name}.sr")]);
        assert_eq!(shown(&mut analyser), str::from_utf8(list).unwrap().lines().collect::<Vec<_>>());
        assert!(summary.line.is_some() && analyser.rates().is_some());
        assert!(
            analyser
                .trace()
                .numbers()
                .all(|number| analyser.wave(number).is_some_and(|wave| !wave.samples.is_empty()))
        );
    }
}

#[test]
fn each_export_holds_the_rows_that_pass_the_filter() {
    let log: String = (0..1200)
        .map(|index| {
            format!("({:.3}) can0 {:03X}#{index:04X}\n", index as f64 / 1e3, 0x100 + index % 2)
        })
        .collect();
    let (mut analyser, _) = opened(log);
    analyser.set_filter("101").unwrap();
    let rate = Bitrate::from_kbit(500);
    for target in Export::ALL.map(Target::Log).into_iter().chain([Target::Vcd(rate, rate)]) {
        let mut exporter = Exporter::new(&mut analyser, target).unwrap();
        let file: Vec<u8> =
            std::iter::from_fn(|| exporter.next_piece().unwrap()).flatten().collect();
        let expected: Vec<String> =
            (1..1200).step_by(2).map(|index| format!("101#{index:04X}")).collect();
        assert_eq!(
            (shown(&mut opened(file).0), exporter.caveats),
            (expected, vec![]),
            "{target:?}"
        );
    }
}

#[test]
fn a_cut_off_log_gives_what_it_holds_and_a_wrong_or_huge_file_its_cause() {
    let (mut analyser, summary) = opened("(1.0) can0 123#11\n(2.0) can0 12");
    assert_eq!(
        (shown(&mut analyser), summary.caveats),
        (vec!["123#11".to_owned()], vec![Caveat::CutInLine(2)])
    );
    for (bytes, size, cause) in [
        (&b""[..], 0, "empty"),
        (b"Dear Sir,\n", 10, "not a log"),
        (b"LOGG\x90\0\0\0", 8, "BLF"),
        (b"(1.0) can0 123#11\n", 2 << 30, "1024 MiB"),
        (b"$timescale 1 ns $end\n", 200 << 20, "128 MiB"),
    ] {
        let mut loader = Loader::new(size, Wanted::default());
        loader.step(bytes);
        assert!(loader.is_done());
        let problem = loader.finish().err().unwrap();
        assert!(problem.cause.contains(cause), "{problem}");
    }
}

#[test]
fn a_log_longer_than_a_trace_gives_its_start_and_says_so() {
    let frame = format!("123##1{}", "55".repeat(64));
    let (analyser, summary) = opened(format!("(1.0) can0 {frame}\n").repeat(510_000));
    assert_eq!(
        (analyser.trace().numbers(), summary.has_overflowed, summary.caveats),
        (0..500_000, true, vec![])
    );
    assert_eq!(brief(analyser.trace().get(0).unwrap().what), frame);
}
