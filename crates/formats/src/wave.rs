//! The line during one frame, laid out with a column for each bit, however long that bit lasted.

use crate::capture::SampledBit;
use canlab_core::can::{Frame, WireBit, encode};

/// Enough for the flags of several nodes, and their delimiter.
const BITS_AFTER_ERROR: usize = 20;
/// A line that rings is shown no further.
const MOST_EDGES: usize = 8000;

#[derive(Clone, Debug, PartialEq)]
pub struct Wave {
    /// From column 0. With `has_failed`, the last is the one at which the error was found.
    pub bits: Vec<WireBit>,
    /// Where each was sampled, in columns. Empty if nobody sampled them.
    pub samples: Vec<f64>,
    /// In columns; in turn falling and rising.
    pub edges: Vec<f64>,
    pub columns: usize,
    pub has_failed: bool,
}

impl Wave {
    /// What the frame's sender drives, and so with a recessive ACK slot.
    pub fn rebuilt(frame: &Frame) -> Self {
        let bits: Vec<WireBit> = encode(frame).collect();
        let is_edge = |&at: &usize| at == 0 || bits[at].level != bits[at - 1].level;
        let edges = (0..bits.len()).filter(is_edge).map(|at| at as f64).collect();
        Self { columns: bits.len(), bits, samples: Vec::new(), edges, has_failed: false }
    }

    /// All times are in one unit. `bit` is the length of a nominal bit.
    pub fn observed(bits: &[SampledBit], edges: &[f64], bit: f64, has_failed: bool) -> Self {
        // A receiver has a frame one bit before its end.
        let columns = bits.len() + if has_failed { BITS_AFTER_ERROR } else { 1 };
        let column = |time: f64| {
            let at = bits.partition_point(|bit| bit.starts_at <= time).saturating_sub(1);
            let start = bits.get(at).map_or(0.0, |bit| bit.starts_at);
            let length = bits.get(at + 1).map_or(bit, |next| next.starts_at - start);
            at as f64 + ((time - start) / length).max(0.0)
        };
        let edges = edges.iter().map(|&edge| column(edge)).take_while(|&at| at < columns as f64);
        Self {
            bits: bits.iter().map(|bit| WireBit { level: bit.level, place: bit.place }).collect(),
            samples: bits.iter().map(|bit| column(bit.sampled_at)).collect(),
            edges: edges.take(MOST_EDGES).collect(),
            columns,
            has_failed,
        }
    }

    /// The corners of its curve within these columns, from the first of them: 1 is recessive.
    pub fn corners(&self, columns: std::ops::Range<usize>) -> Vec<(f64, f64)> {
        let (from, until) = (columns.start as f64, columns.end as f64);
        let level_after = |edges: usize| (1 - edges % 2) as f64;
        let [first, last] = [from, until].map(|at| self.edges.partition_point(|&edge| edge < at));
        let steps = (first..last).flat_map(|edge| {
            [edge, edge + 1].map(|passed| (self.edges[edge] - from, level_after(passed)))
        });
        [(0.0, level_after(first))]
            .into_iter()
            .chain(steps)
            .chain([(until - from, level_after(last))])
            .collect()
    }
}
