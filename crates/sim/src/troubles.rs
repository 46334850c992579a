//! A scenario's faults, interference and unpluggings while it runs. Both kinds of run use this.

use crate::{Fault, Interference, Random, Scenario};
use canlab_core::can::{Controller, Level, Place, Role};
use canlab_formats::Bitrate;
use std::ops::Range;

#[derive(Clone, Debug)]
struct Spell {
    interference: Interference,
    random: Random,
    next_hit: u64,
    end_bit: u64,
}

impl Spell {
    fn new(interference: &Interference, bitrate: Bitrate) -> Self {
        let mut random = Random::new(interference.seed.into());
        let next_hit =
            bitrate.first_bit_from(interference.from) + random.failures_before(interference.one_in);
        let end_bit = bitrate.first_bit_from(interference.until);
        Self { interference: interference.clone(), random, next_hit, end_bit }
    }
}

/// Time is counted in bits of the bus's rate, and only goes forward.
#[derive(Clone, Debug)]
pub(crate) struct Troubles {
    faults: Vec<Fault>,
    spells: Vec<Spell>,
    unplugged: Vec<(usize, Range<u64>)>,
    bit: u64,
    /// From this bit on, every node has read the same level.
    pub(crate) agreed_from: u64,
}

impl Troubles {
    pub(crate) fn new(scenario: &Scenario) -> Self {
        let bit_at = |time| scenario.bitrate.first_bit_from(time);
        Self {
            faults: scenario.faults.clone(),
            spells: scenario
                .interference
                .iter()
                .map(|each| Spell::new(each, scenario.bitrate))
                .collect(),
            unplugged: scenario
                .unpluggings
                .iter()
                .map(|off| (off.node, bit_at(off.from)..bit_at(off.until)))
                .collect(),
            bit: 0,
            agreed_from: 0,
        }
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.faults.is_empty() && self.spells.is_empty() && self.unplugged.is_empty()
    }

    pub(crate) fn advance_to(&mut self, bit: u64) {
        self.bit = bit;
        for spell in &mut self.spells {
            while spell.next_hit < bit.min(spell.end_bit) {
                spell.next_hit += 1 + spell.random.failures_before(spell.interference.one_in);
            }
        }
    }

    /// No interference hits from `bit` until this one. It is `bit` itself just after a hit.
    pub(crate) fn next_hit(&self, bit: u64) -> Option<u64> {
        self.spells
            .iter()
            .filter(|spell| spell.next_hit < spell.end_bit)
            .map(|spell| spell.next_hit.max(bit))
            .min()
    }

    pub(crate) fn has_faults(&self) -> bool {
        self.faults.iter().any(|fault| fault.times > 0)
    }

    /// Nothing disturbs the line from `bit` until this one.
    pub(crate) fn calm_until(&self, bit: u64) -> u64 {
        let unpluggings =
            self.unplugged.iter().filter(|(_, bits)| bits.end > bit).map(|(_, bits)| bits.start);
        unpluggings
            .chain(self.next_hit(bit))
            .chain(self.has_faults().then_some(bit))
            .min()
            .unwrap_or(u64::MAX)
    }

    /// The bit at which some node is next plugged in or unplugged.
    pub(crate) fn next_replugging(&self) -> Option<u64> {
        self.unplugged
            .iter()
            .flat_map(|(_, bits)| [bits.start, bits.end])
            .filter(|&bit| bit > self.bit)
            .min()
    }

    /// From now on.
    pub(crate) fn set_plugged(&mut self, node: usize, plugged: bool) {
        self.unplugged.retain(|(other, _)| *other != node);
        self.unplugged.extend((!plugged).then_some((node, 0..u64::MAX)));
    }

    /// Takes the place of any other on the same node.
    pub(crate) fn set_fault(&mut self, fault: Fault) {
        self.faults.retain(|other| other.on != fault.on);
        self.faults.extend(Some(fault).filter(|fault| fault.times > 0));
    }

    /// Takes the place of all interference.
    pub(crate) fn set_interference(&mut self, interference: &[Interference], bitrate: Bitrate) {
        self.spells = interference.iter().map(|each| Spell::new(each, bitrate)).collect();
    }

    pub(crate) fn is_plugged(&self, node: usize) -> bool {
        !self.unplugged.iter().any(|(other, bits)| *other == node && bits.contains(&self.bit))
    }

    /// The faults that hit the bit which `node` has just begun. Each uses up one of its `times`.
    pub(crate) fn faults_due(&mut self, node: usize, controller: &Controller) -> Vec<usize> {
        let mut due = Vec::new();
        if controller.role() == Role::Transmitter && self.is_plugged(node) {
            for (index, fault) in self.faults.iter_mut().enumerate() {
                if fault.on == node
                    && fault.times > 0
                    && controller.place() == Place::new(fault.field, fault.bit)
                {
                    fault.times -= 1;
                    due.push(index);
                }
            }
        }
        due
    }

    /// What a node, or with `None` the line, has of the `driven` level under these faults.
    pub(crate) fn seen(
        &self,
        driven: Level,
        node: Option<usize>,
        faults: impl Iterator<Item = usize>,
    ) -> Level {
        let faults = faults.map(|index| (self.faults[index].level, &self.faults[index].seen_by));
        let hitting = self
            .spells
            .iter()
            .filter(|spell| spell.next_hit == self.bit && self.bit < spell.end_bit);
        let spells = hitting.map(|spell| (spell.interference.level, &spell.interference.seen_by));
        let reaches = |seen_by: &Option<Vec<usize>>| {
            seen_by.as_ref().is_none_or(|seers| node.is_some_and(|node| seers.contains(&node)))
        };
        faults
            .chain(spells)
            .filter(|(_, seen_by)| reaches(seen_by))
            .fold(driven, |level, (disturbance, _)| disturbance.applied_to(level))
    }
}
