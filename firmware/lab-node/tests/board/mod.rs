//! A board for tests: its CAN controller is on a simulated bus, its serial line is as slow as a real one, and its power can fail.
#![allow(dead_code, reason = "each test file uses its own share of these")]

use canlab_core::canopen::Micros;
use canlab_core::devices::Lamps;
use canlab_formats::Time;
use canlab_lab_node::{Board, LabNode, STORE_BYTES};
use canlab_sim::{Scenario, SimulatedPort};
use embedded_storage::nor_flash::{
    ErrorType, NorFlash, NorFlashErrorKind, ReadNorFlash, check_erase, check_read, check_write,
};
use std::cell::RefCell;
use std::collections::VecDeque;

/// At 115,200 baud.
const BYTES_A_MILLISECOND: usize = 11;

pub struct TestBoard {
    pub now: Micros,
    pub port: SimulatedPort,
    is_wired: bool,
    pub from_host: VecDeque<u8>,
    pub heard_from_host: String,
    pub to_host: Vec<u8>,
    /// What the line can still carry in this millisecond, from the host and to it.
    room: [usize; 2],
    pub lux: u16,
    pub lamps: Lamps,
}

impl TestBoard {
    /// With no transceiver.
    pub fn alone() -> Self {
        Self { is_wired: false, ..Self::on("node = [{ name = 'a' }]") }
    }

    pub fn on(nodes: &str) -> Self {
        let scenario = Scenario::parse(&format!(
            "format = 1\nduration = '10 s'\nbitrate = '250 kbit/s'\n{nodes}"
        ))
        .unwrap();
        let (from_host, heard_from_host, to_host, lamps) = Default::default();
        Self {
            now: 0,
            port: SimulatedPort::on(&scenario),
            is_wired: true,
            from_host,
            heard_from_host,
            to_host,
            room: [0; 2],
            lux: 600,
            lamps,
        }
    }

    pub fn power_on<'a>(&mut self, flash: &'a RefCell<Flash>) -> LabNode<'a, Flash> {
        LabNode::power_on(
            self,
            flash,
            0,
            (Box::leak(Box::new_uninit()), Box::leak(Box::new_uninit())),
        )
    }

    pub fn run_a_millisecond(&mut self, node: &mut LabNode<'_, Flash>) {
        (self.now, self.room) = (self.now + 1000, [BYTES_A_MILLISECOND; 2]);
        let mut has_more = true;
        while has_more {
            has_more = self.is_wired && self.port.run_until(Time::from_microseconds(self.now));
            while node.step(self) {}
        }
    }
}

impl Board for TestBoard {
    type Port = SimulatedPort;

    fn now(&mut self) -> Micros {
        self.now
    }

    fn port(&mut self) -> &mut SimulatedPort {
        &mut self.port
    }

    fn read_serial(&mut self) -> Option<u8> {
        self.room[0] = self.room[0].checked_sub(self.from_host.len().min(1))?;
        self.from_host.pop_front().inspect(|&byte| self.heard_from_host.push(byte.into()))
    }

    fn write_serial(&mut self, bytes: &[u8]) -> usize {
        let count = bytes.len().min(self.room[1]);
        self.room[1] -= count;
        self.to_host.extend(&bytes[..count]);
        count
    }

    fn is_pressed(&mut self) -> bool {
        false
    }

    fn lux(&mut self) -> u16 {
        self.lux
    }

    fn show(&mut self, lamps: Lamps) {
        self.lamps = lamps;
    }

    async fn rest(&mut self) {}
}

/// As in an STM32G431, a word can be programmed only once after it was erased.
#[derive(Clone)]
pub struct Flash {
    pub bytes: Vec<u8>,
    /// The power fails once so many more bytes have been erased or programmed.
    pub lasts: usize,
}

impl Default for Flash {
    fn default() -> Self {
        Self { bytes: vec![0xFF; 2 * STORE_BYTES as usize], lasts: usize::MAX }
    }
}

impl Flash {
    fn set(&mut self, at: usize, byte: u8) -> Result<(), NorFlashErrorKind> {
        self.lasts = self.lasts.checked_sub(1).ok_or(NorFlashErrorKind::Other)?;
        // The last is left half done.
        self.bytes[at] = if self.lasts == 0 { byte & 0x0F | self.bytes[at] & 0xF0 } else { byte };
        Ok(())
    }
}

impl ErrorType for Flash {
    type Error = NorFlashErrorKind;
}

impl ReadNorFlash for Flash {
    const READ_SIZE: usize = 1;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        check_read(self, offset, bytes.len())
            .map(|()| bytes.copy_from_slice(&self.bytes[offset as usize..][..bytes.len()]))
    }

    fn capacity(&self) -> usize {
        self.bytes.len()
    }
}

impl NorFlash for Flash {
    const WRITE_SIZE: usize = 8;
    const ERASE_SIZE: usize = 2048;

    fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
        check_erase(self, from, to)?;
        // The header goes last, which is the worst case.
        (from..to).rev().try_for_each(|at| self.set(at as usize, 0xFF))
    }

    fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), Self::Error> {
        check_write(self, offset, bytes.len())?;
        assert!(self.bytes[offset as usize..][..bytes.len()].iter().all(|&byte| byte == 0xFF));
        (offset as usize..).zip(bytes).try_for_each(|(at, &byte)| self.set(at, byte))
    }
}
