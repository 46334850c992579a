//! A lesson's log or capture, as its figure opens.

use super::Loader;
use crate::Analyser;
use crate::analyser::Decoding;
use canlab_formats::Problem;
use canlab_formats::capture::Wanted;
use canlab_formats::dbc::Dbc;
use canlab_lesson::Lang;
use canlab_lesson::figure::log::Log;
use std::rc::Rc;

impl Analyser {
    pub fn of_figure(log: &Log, lang: Lang) -> Result<Self, Problem> {
        let wanted =
            Wanted { channel: log.channel.clone(), bitrate: log.bitrate, data_bitrate: None };
        let (mut analyser, _) = Loader::read_all(&log.bytes(), wanted)?.analysed(lang);
        let dbc = log.dbc.as_deref().map(Dbc::parse).transpose()?.map(|(dbc, _)| Rc::new(dbc));
        analyser.set_decoding(Decoding {
            dbc,
            canopen: log.canopen,
            descriptions: log.descriptions.iter().cloned().collect(),
        });
        analyser.set_filter(&log.filter).map_err(Problem::new)?;
        for name in &log.plot {
            analyser
                .signal_series(name)
                .into_iter()
                .for_each(|series| analyser.toggle_plot(series));
        }
        Ok(analyser)
    }
}
