//! Some of a trace's entries, as rows.

use std::collections::VecDeque;
use std::ops::Range;

#[derive(Clone, Debug)]
pub(crate) enum Selection {
    All(Range<u64>),
    /// Their numbers, in order.
    Some(VecDeque<u64>),
}

impl Selection {
    pub(crate) fn len(&self) -> usize {
        match self {
            Self::All(numbers) => (numbers.end - numbers.start) as usize,
            Self::Some(numbers) => numbers.len(),
        }
    }

    pub(crate) fn get(&self, row: usize) -> Option<u64> {
        match self {
            Self::All(numbers) => {
                Some(numbers.start + row as u64).filter(|number| numbers.contains(number))
            }
            Self::Some(numbers) => numbers.get(row).copied(),
        }
    }

    /// How many rows come before this entry.
    pub(crate) fn before(&self, number: u64) -> usize {
        match self {
            Self::All(numbers) => {
                (number.clamp(numbers.start, numbers.end) - numbers.start) as usize
            }
            Self::Some(numbers) => numbers.partition_point(|&other| other < number),
        }
    }
}
