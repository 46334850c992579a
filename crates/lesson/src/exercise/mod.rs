//! Exercises: generate a variant from a seed, read an answer, mark it and say what went wrong.
//!
//! A seed must give the same variant in every release. Never change what a generator draws, or in
//! which order; add a setting or a kind instead. `tests/variants.rs` pins them.

mod answer;
mod kinds;
mod marking;
mod proof;
mod shown;
mod variant;

use crate::Lang;
use crate::kinds::kinds;
use crate::page::Words;
use crate::progress::Record;
pub use answer::{Choice, Form};
use canlab_sim::Random;
use kinds::canopen;
pub use marking::Verdict;
pub(crate) use proof::PROOF_SEEDS;
pub use proof::prove;
pub use variant::{Given, Variant};

kinds! {
    /// An exercise as a lesson sets it up.
    Exercise {
        "wired-and" => WiredAnd(kinds::line::WiredAnd),
        "read-waveform" => ReadWaveform(kinds::line::ReadWaveform),
        "bit-time" => BitTime(kinds::line::BitTime),
        "stuffing" => Stuffing(kinds::stuffing::Stream),
        "destuffing" => Destuffing(kinds::stuffing::Stream),
        "worst-stuffing" => WorstStuffing(kinds::stuffing::WorstCase),
        "read-identifier" => ReadIdentifier(kinds::reading::ReadIdentifier),
        "read-data" => ReadData(kinds::reading::ReadData),
        "base-identifier" => BaseIdentifier(kinds::reading::BaseIdentifier),
        "frame-length" => FrameLength(kinds::length::FrameLength),
        "efficiency" => Efficiency(kinds::length::Efficiency),
        "arbitration-order" => ArbitrationOrder(kinds::arbitration::Order),
        "losing-bit" => LosingBit(kinds::arbitration::LosingBit),
        "crc-remainder" => CrcRemainder(kinds::crc::Remainder),
        "crc-step" => CrcStep(kinds::crc::Step),
        "acknowledge" => Acknowledge(kinds::acknowledge::WhoAcknowledges),
        "error-kind" => ErrorKind(kinds::errors::WhichError),
        "flag-length" => FlagLength(kinds::errors::FlagLength),
        "error-counter" => ErrorCounter(kinds::confinement::Counter),
        "errors-to-go" => ErrorsToGo(kinds::confinement::ErrorsToGo),
        "gap-length" => GapLength(kinds::gap::Length),
        "gap-bit" => GapBit(kinds::gap::DominantBit),
        "quanta-rate" => QuantaRate(kinds::timing::Rate),
        "sample-point" => SamplePoint(kinds::timing::SamplePoint),
        "register-rate" => RegisterRate(kinds::timing::RegisterRate),
        "resync-bit" => ResyncBit(kinds::sync::ResyncBit),
        "round-trip" => RoundTrip(kinds::sync::RoundTrip),
        "bus-load" => BusLoad(kinds::traffic::Load),
        "response-time" => ResponseTime(kinds::traffic::ResponseTime),
        "fd-dlc" => FdDlc(kinds::fd::Dlc),
        "fd-duration" => FdDuration(kinds::fd::Duration),
        "link-count" => LinkCount(kinds::basics::LinkCount),
        "who-receives" => WhoReceives(kinds::basics::WhoReceives),
        "value-bytes" => ValueBytes(kinds::basics::ValueBytes),
        "which-layer" => WhichLayer(kinds::basics::WhichLayer),
        "read-volts" => ReadVolts(kinds::volts::ReadVolts),
        "noise-margin" => NoiseMargin(kinds::volts::NoiseMargin),
        "reflection" => Reflection(kinds::wiring::Reflection),
        "meter-reading" => MeterReading(kinds::wiring::MeterReading),
        "wiring-fault" => WiringFault(kinds::wiring::WiringFault),
        "filter-accepts" => FilterAccepts(kinds::controller::FilterAccepts),
        "filter-mask" => FilterMask(kinds::controller::FilterMask),
        "object-order" => ObjectOrder(kinds::controller::ObjectOrder),
        "cob-id" => CobId(canopen::cob_id::Build),
        "cob-id-node" => CobIdNode(canopen::cob_id::Node),
        "cob-id-order" => CobIdOrder(canopen::cob_id::Order),
        "to-bytes" => ToBytes(canopen::values::ToBytes),
        "from-bytes" => FromBytes(canopen::values::FromBytes),
        "type-range" => TypeRange(canopen::values::TypeRange),
        "nmt-frame" => NmtFrame(canopen::nmt::Command),
        "nmt-state" => NmtState(canopen::nmt::Predict),
        "heartbeat-loss" => HeartbeatLoss(canopen::supervision::Loss),
        "consumer-entry" => ConsumerEntry(canopen::supervision::ConsumerEntry),
        "guard-answer" => GuardAnswer(canopen::supervision::GuardAnswer),
        "sdo-request" => SdoRequest(canopen::sdo::Request),
        "sdo-response" => SdoResponse(canopen::sdo::Response),
        "sdo-refusal" => SdoRefusal(canopen::sdo::Refusal),
        "abort-code" => AbortCode(canopen::sdo::AbortCode),
        "sdo-frames" => SdoFrames(canopen::sdo::FrameCount),
        "mapping-entry" => MappingEntry(canopen::pdo::MappingEntry),
        "unpack-pdo" => UnpackPdo(canopen::pdo::Unpack),
        "pdo-length" => PdoLength(canopen::pdo::Length),
        "sync-period" => SyncPeriod(canopen::sync::Period),
        "time-frame" => TimeFrame(canopen::sync::TimeFrame),
        "emcy-code" => EmcyCode(canopen::emergency::Code),
        "emcy-frame" => EmcyFrame(canopen::emergency::Build),
        "control-words" => ControlWords(canopen::drive::ControlWords),
        "status-word" => StatusWord(canopen::drive::StatusWord),
        "signal-value" => SignalValue(kinds::signals::Coding),
        "signal-bytes" => SignalBytes(kinds::signals::Coding),
        "signal-width" => SignalWidth(kinds::signals::Width),
        "log-reading" => LogReading(kinds::log::LogReading),
        "choice" => Choice(kinds::concept::Choice),
        "number" => Number(kinds::concept::Number),
        "ordering" => Ordering(kinds::concept::Ordering),
        "matching" => Matching(kinds::concept::Matching),
        "formula" => Formula(kinds::formula::Formula),
    }
}

impl Exercise {
    /// The language changes only the words of a variant.
    pub fn generate(&self, seed: u32, lang: Lang, words: &Words) -> Variant {
        let random = &mut Random::new(seed.into());
        let variant = match self {
            Self::Formula(settings) => return settings.generate(random, lang, words),
            Self::WiredAnd(settings) => settings.generate(random, lang),
            Self::ReadWaveform(settings) => settings.generate(random, lang),
            Self::BitTime(_) => kinds::line::bit_time(random, lang),
            Self::Stuffing(settings) => settings.stuffing(random, lang),
            Self::Destuffing(settings) => settings.destuffing(random, lang),
            Self::WorstStuffing(_) => kinds::stuffing::worst_case(random, lang),
            Self::ReadIdentifier(_) => kinds::reading::identifier(random, lang),
            Self::ReadData(_) => kinds::reading::data(random, lang),
            Self::BaseIdentifier(_) => kinds::reading::base_identifier(random, lang),
            Self::FrameLength(settings) => settings.generate(random, lang),
            Self::Efficiency(_) => kinds::length::efficiency(random, lang),
            Self::ArbitrationOrder(settings) => settings.generate(random, lang),
            Self::LosingBit(_) => kinds::arbitration::losing_bit(random, lang),
            Self::CrcRemainder(settings) => settings.generate(random, lang),
            Self::CrcStep(_) => kinds::crc::step(random, lang),
            Self::Acknowledge(_) => kinds::acknowledge::generate(random, lang),
            Self::ErrorKind(_) => kinds::errors::which_error(random, lang),
            Self::FlagLength(_) => kinds::errors::flag_length(random, lang),
            Self::ErrorCounter(_) => kinds::confinement::counter(random, lang),
            Self::ErrorsToGo(_) => kinds::confinement::errors_to_go(random, lang),
            Self::GapLength(_) => kinds::gap::length(random, lang),
            Self::GapBit(_) => kinds::gap::dominant_bit(random, lang),
            Self::QuantaRate(_) => kinds::timing::rate(random, lang),
            Self::SamplePoint(_) => kinds::timing::sample_point(random, lang),
            Self::RegisterRate(_) => kinds::timing::register_rate(random, lang),
            Self::ResyncBit(_) => kinds::sync::resync_bit(random, lang),
            Self::RoundTrip(_) => kinds::sync::round_trip(random, lang),
            Self::BusLoad(_) => kinds::traffic::load(random, lang),
            Self::ResponseTime(_) => kinds::traffic::response_time(random, lang),
            Self::FdDlc(_) => kinds::fd::dlc(random, lang),
            Self::FdDuration(_) => kinds::fd::duration(random, lang),
            Self::LinkCount(_) => kinds::basics::link_count(random, lang),
            Self::WhoReceives(_) => kinds::basics::who_receives(random, lang),
            Self::ValueBytes(_) => kinds::basics::value_bytes(random, lang),
            Self::WhichLayer(_) => kinds::basics::which_layer(random, lang),
            Self::ReadVolts(_) => kinds::volts::read_volts(random, lang),
            Self::NoiseMargin(_) => kinds::volts::noise_margin(random, lang),
            Self::Reflection(_) => kinds::wiring::reflection(random, lang),
            Self::MeterReading(_) => kinds::wiring::meter_reading(random, lang),
            Self::WiringFault(_) => kinds::wiring::wiring_fault(random, lang),
            Self::FilterAccepts(_) => kinds::controller::filter_accepts(random, lang),
            Self::FilterMask(_) => kinds::controller::filter_mask(random, lang),
            Self::ObjectOrder(_) => kinds::controller::object_order(random, lang),
            Self::CobId(_) => canopen::cob_id::build(random, lang),
            Self::CobIdNode(_) => canopen::cob_id::node(random, lang),
            Self::CobIdOrder(_) => canopen::cob_id::order(random, lang),
            Self::ToBytes(_) => canopen::values::to_bytes(random, lang),
            Self::FromBytes(_) => canopen::values::from_bytes(random, lang),
            Self::TypeRange(_) => canopen::values::type_range(random, lang),
            Self::NmtFrame(_) => canopen::nmt::command(random, lang),
            Self::NmtState(_) => canopen::nmt::predict(random, lang),
            Self::HeartbeatLoss(_) => canopen::supervision::loss(random, lang),
            Self::ConsumerEntry(_) => canopen::supervision::consumer_entry(random, lang),
            Self::GuardAnswer(_) => canopen::supervision::guard_answer(random, lang),
            Self::SdoRequest(_) => canopen::sdo::request(random, lang),
            Self::SdoResponse(_) => canopen::sdo::response(random, lang),
            Self::SdoRefusal(_) => canopen::sdo::refusal(random, lang),
            Self::AbortCode(_) => canopen::sdo::abort_code(random, lang),
            Self::SdoFrames(_) => canopen::sdo::frame_count(random, lang),
            Self::MappingEntry(_) => canopen::pdo::mapping_entry(random, lang),
            Self::UnpackPdo(_) => canopen::pdo::unpack(random, lang),
            Self::PdoLength(_) => canopen::pdo::length(random, lang),
            Self::SyncPeriod(_) => canopen::sync::period(random, lang),
            Self::TimeFrame(_) => canopen::sync::time_frame(random, lang),
            Self::EmcyCode(_) => canopen::emergency::code(random, lang),
            Self::EmcyFrame(_) => canopen::emergency::build(random, lang),
            Self::ControlWords(_) => canopen::drive::control_words(random, lang),
            Self::StatusWord(_) => canopen::drive::status_word(random, lang),
            Self::SignalValue(settings) => settings.value(random, lang),
            Self::SignalBytes(settings) => settings.bytes(random, lang),
            Self::SignalWidth(_) => kinds::signals::width(random, lang),
            Self::LogReading(settings) => settings.generate(random, lang),
            Self::Choice(settings) => settings.generate(random, words),
            Self::Number(settings) => settings.generate(words),
            Self::Ordering(settings) => settings.generate(random, words),
            Self::Matching(settings) => settings.generate(random, words),
        };
        variant.worded(words)
    }

    /// Moves a record on to its next variant, passing over any that ask the same question again.
    pub fn draw_another(&self, record: &mut Record, lang: Lang, words: &Words) {
        record.next_variant_by(|seed| {
            let Variant { prompt, given, form, .. } = self.generate(seed, lang, words);
            (prompt, given, form)
        });
    }

    /// Whether the words of the question are the author's.
    pub(crate) fn needs_prompt(&self) -> bool {
        !self.is_generated() || matches!(self, Self::Formula(_))
    }

    /// Whether each seed asks another question.
    pub fn is_generated(&self) -> bool {
        !matches!(self, Self::Choice(_) | Self::Number(_) | Self::Ordering(_) | Self::Matching(_))
    }

    /// Refuses words that do not fit the settings, such as an answer that is no option.
    pub(crate) fn check_words(&self, words: &Words) -> Result<(), crate::kinds::Refusal> {
        match self {
            Self::Choice(settings) => settings.check_words(words),
            Self::Number(settings) => settings.check_words(words),
            Self::Ordering(settings) => settings.check_words(words),
            Self::Matching(settings) => settings.check_words(words),
            Self::Formula(settings) => settings.check_words(words),
            _ => Ok(()),
        }
    }

    /// The keys of [`Words`] that this kind uses.
    pub(crate) fn word_keys(&self) -> &'static [&'static str] {
        match self {
            Self::Choice(_) | Self::Ordering(_) => {
                &["prompt", "hints", "solution", "options", "feedback"]
            }
            Self::Matching(_) => &["prompt", "hints", "solution", "options", "matches", "feedback"],
            Self::Number(_) | Self::Formula(_) => &["prompt", "hints", "solution", "feedback"],
            _ => &["prompt", "hints", "solution"],
        }
    }
}
