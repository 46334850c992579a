use canlab_core::can::Frame;
use canlab_formats::dbc::Dbc;
use canlab_testkit::seeded;
use proptest::prelude::*;

const DATABASE: &str = r#"NS_ :
    VAL_
BO_ 256 Plain: 8 ECU
 SG_ Big : 7|16@0+ (1,0) [0|0] "" X
 SG_ Little : 0|16@1+ (0.5,-10) [0|0] "°C" X
 SG_ Across : 3|8@0- (1,0) [0|0] "" X
 SG_ Real : 32|32@1- (1,0) [0|0] "" X
BO_ 2147483904 Switched: 2 ECU
 SG_ A m1 : 8|8@1+ (1,0) [0|0] "" X
 SG_ B m2 : 8|8@1- (1,0) [0|0] "" X
 SG_ Page M : 0|8@1+ (1,0) [0|0] "" X
BO_ 3221225472 VECTOR__INDEPENDENT_SIG_MSG: 0 X
 SG_ Spare : 0|8@1+ (1,0) [0|0] "" X
CM_ BO_ 256 "A comment of two lines, with a \" and
VAL_ 1 x in it";
VAL_ 2147483904 Page 1 "One; or \"1\""
  2 "Two" ;
VAL_ 256 Bgi 0 "Off" ;
SIG_VALTYPE_ 256 Real : 1;
"#;

fn decoded(dbc: &Dbc, frame: &str) -> String {
    let frame: Frame = frame.parse().unwrap();
    let values = dbc.message(&frame).into_iter().flat_map(|message| message.values(frame.data()));
    values
        .map(|value| {
            format!(
                "{}={}",
                value.signal.name,
                value.name().map_or(value.physical.to_string(), str::to_owned)
            )
        })
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn signals_are_decoded_in_either_order_with_their_sign_type_and_multiplexer() {
    let (dbc, warnings) = Dbc::parse(DATABASE).unwrap();
    assert_eq!(
        decoded(&dbc, "100#1234"),
        format!("Big={} Little={} Across={}", 0x1234, 0x3412 / 2 - 10, 0x23)
    );
    assert_eq!(decoded(&dbc, "100#0FE000000000C03F"), "Big=4064 Little=28669.5 Across=-2 Real=1.5");
    assert_eq!(
        ["00000100#02FF", "00000100#03FF", "101#00"].map(|frame| decoded(&dbc, frame)),
        ["B=-1 Page=Two", "Page=3", ""]
    );
    assert_eq!(
        warnings.iter().map(ToString::to_string).collect::<Vec<_>>(),
        ["line 18: unknown signal of `Plain`, `Bgi`: did you mean `Big`?"]
    );
}

#[test]
fn a_cut_off_file_gives_what_it_holds_and_another_file_is_refused() {
    let (dbc, warnings) = Dbc::parse(&DATABASE[..DATABASE.find("(0.5").unwrap()]).unwrap();
    assert_eq!((decoded(&dbc, "100#0001").as_str(), warnings[0].line), ("Big=1", Some(5)));
    assert!(Dbc::parse("(1.0) can0 123#11").unwrap_err().cause.contains("not a DBC"));
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn no_damage_panics(
        edits in prop::collection::vec((any::<prop::sample::Index>(), 0..4_usize, prop::sample::select(vec!["", " ", "0", "64", "65535", "é", "\"", "\\", "\n", "M", "m", "\nSG_MUL_VAL_ 2147483904 Page A 0-9;\n"])), 1..4),
    ) {
        let mut text: Vec<char> = DATABASE.chars().collect();
        for (at, cut, typed) in edits {
            let at = at.index(text.len());
            text.splice(at..(at + cut).min(text.len()), typed.chars());
        }
        let (dbc, _) = Dbc::parse(&text.into_iter().collect::<String>()).unwrap();
        for message in dbc.messages.values() {
            prop_assert!(message.values(&[1; 64]).count() <= message.signals.len());
        }
    }
}
