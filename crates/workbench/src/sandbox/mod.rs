//! A simulated network as people set it up. Its scenario's text is what counts, so each edit is read back.

mod edits;
mod packing;

use crate::host::Console;
use canlab_formats::eds::{Eds, MAX_EDS_BYTES};
use canlab_formats::{Problem, Time, text};
use canlab_lesson::figure::OnBus;
use canlab_lesson::lab::Setup;
use canlab_sim::{Model, Scenario};
pub use edits::{Part, Trouble};
pub use packing::MOST_BYTES;
pub(crate) use packing::SCENARIO_FILE;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::sync::Arc;

/// For `canlab sim`, which needs a run to end. The workbench runs until it is stopped.
const USUAL_DURATION: Time = Time(10_000_000_000_000);

/// EDS files, by their names.
pub type Descriptions = BTreeMap<String, Arc<Eds>>;

/// What a scenario file has no place for.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Extras {
    /// The workbench's own node then neither sends nor acknowledges.
    pub listen_only: bool,
    /// The console runs them at each start.
    pub commands: Vec<String>,
    /// The clock stops once at the end of the scenario's duration.
    pub pause_at_end: bool,
    /// What people call the nodes.
    pub labels: BTreeMap<String, String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Sandbox {
    text: String,
    scenario: Scenario,
    /// Only those that it uses.
    descriptions: Descriptions,
    pub extras: Extras,
}

pub fn read_description(bytes: &[u8]) -> Result<(Arc<Eds>, Vec<Problem>), Problem> {
    Eds::parse(&text::decode(bytes, MAX_EDS_BYTES)?)
        .map(|(eds, warnings)| (Arc::new(eds), warnings))
}

impl Sandbox {
    /// A file that a scenario names is looked for by its name alone, in whatever folder and case.
    pub fn parse(text: &str, offered: &Descriptions, extras: Extras) -> Result<Self, Problem> {
        let mut descriptions = Descriptions::new();
        let scenario = Scenario::parse_with(text, &mut |path| {
            let name = path.rsplit(['/', '\\']).next().unwrap_or_default();
            let found = offered.get_key_value(name).or_else(|| {
                offered.iter().find(|(other, _)| other.to_lowercase() == name.to_lowercase())
            });
            let (name, eds) = found.ok_or_else(|| {
                Problem::new(format!("`{name}` is missing: open it together with the scenario"))
            })?;
            descriptions.insert(name.clone(), Arc::clone(eds));
            Ok(Arc::clone(eds))
        })?;
        Ok(Self { text: text.to_owned(), scenario, descriptions, extras })
    }

    fn of_scenario(
        scenario: &Scenario,
        descriptions: &Descriptions,
        extras: Extras,
    ) -> Result<Self, Problem> {
        let name_of = |eds: &Arc<Eds>| {
            descriptions
                .iter()
                .find(|(_, other)| *other == eds)
                .map(|(name, _)| name.clone())
                .unwrap_or_default()
        };
        // Nobody has seen the text, so its lines would mean nothing.
        Self::parse(&scenario.to_toml(&name_of), descriptions, extras)
            .map_err(|problem| Problem::new(problem.cause))
    }

    /// The lab bench, started, so that there is something to see.
    pub fn bench() -> Self {
        let extras = Extras { commands: vec!["start all".to_owned()], ..Extras::default() };
        Self::of_scenario(
            &Scenario::lab_bench().lasting(USUAL_DURATION),
            &Descriptions::new(),
            extras,
        )
        .expect("a test opens the bench")
    }

    /// Two plain nodes.
    pub fn plain() -> Self {
        Self::parse(
            include_str!("../../../../examples/plain.toml"),
            &Descriptions::new(),
            Extras::default(),
        )
        .expect("a test opens it")
    }

    /// Where a figure has no master, the workbench only listens, so that all goes as it did there.
    pub fn of_figure(
        OnBus { mut scenario, commands }: OnBus,
        labels: &BTreeMap<String, String>,
    ) -> Result<Self, Problem> {
        let described = scenario.nodes.iter().enumerate().filter_map(|(index, node)| {
            match &node.canopen.as_ref()?.model {
                Model::Described(eds) => Some((format!("node-{}.eds", index + 1), Arc::clone(eds))),
                Model::Device(_) => None,
            }
        });
        let descriptions: Descriptions = described.collect();
        if commands.is_some() {
            let starts = scenario
                .interference
                .iter()
                .map(|each| each.from)
                .chain(scenario.unpluggings.iter().map(|each| each.from));
            let duration =
                Time(starts.max().unwrap_or_default().0 + USUAL_DURATION.0).min(Time::DAY);
            scenario = scenario.lasting(duration);
        }
        let (listen_only, pause_at_end) = (commands.is_none(), commands.is_none());
        Self::of_scenario(
            &scenario,
            &descriptions,
            Extras {
                listen_only,
                pause_at_end,
                commands: commands.unwrap_or_default(),
                labels: labels.clone(),
            },
        )
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn scenario(&self) -> &Scenario {
        &self.scenario
    }

    /// As a console sees it.
    pub fn setup(&self) -> Setup {
        Setup { commands: Console::VERBS.to_vec(), ..Setup::new(self.scenario().clone()) }
    }

    pub fn with_text(&self, text: &str) -> Result<Self, Problem> {
        Self::parse(text, &self.descriptions, self.extras.clone())
    }

    /// Its text is written anew.
    pub fn edited(&self, edit: impl FnOnce(&mut Scenario)) -> Result<Self, Problem> {
        let mut scenario = self.scenario.clone();
        edit(&mut scenario);
        Self::of_scenario(
            &scenario,
            &self.descriptions,
            Extras { pause_at_end: false, ..self.extras.clone() },
        )
    }
}
