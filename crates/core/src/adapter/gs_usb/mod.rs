//! gs_usb, the protocol of candleLight and of Linux's driver of that name: its host end and its device end.

mod device;
mod host;
mod packet;

pub use device::{Device, Stall};
pub use host::{Channel, ControlPipe, OpenError, Probed};
pub use packet::{Bytes, Content, MAX_PACKET, Packet};

/// The vendor and product IDs that Linux binds. The first is candleLight's.
pub const USB_IDS: [(u16, u16); 6] = [
    (0x1D50, 0x606F),
    (0x1209, 0x2323),
    (0x1209, 0xCA01),
    (0x1CD2, 0x606F),
    (0x16D0, 0x10B8),
    (0x16D0, 0x0F30),
];

/// The control requests, by their numbers.
mod request {
    pub const HOST_FORMAT: u8 = 0;
    pub const BIT_TIMING: u8 = 1;
    pub const MODE: u8 = 2;
    pub const LIMITS: u8 = 4;
    pub const DEVICE_CONFIG: u8 = 5;
    pub const TIMESTAMP: u8 = 6;
    pub const IDENTIFY: u8 = 7;
    /// The CANtact Pro's, in place of the next.
    pub const EARLY_DATA_TIMING: u8 = 8;
    pub const DATA_TIMING: u8 = 10;
    pub const FD_LIMITS: u8 = 11;
    pub const STATE: u8 = 14;
}

/// What a device offers. Some are also asked for, by the same bits, at the start.
mod feature {
    pub const LISTEN_ONLY: u32 = 1;
    pub const TIMESTAMPS: u32 = 1 << 4;
    pub const IDENTIFY: u32 = 1 << 5;
    pub const FD: u32 = 1 << 8;
    /// It needs a byte more after each packet.
    pub const EXTRA_BYTE: u32 = 1 << 9;
    pub const FD_LIMITS: u32 = 1 << 10;
    pub const BUS_ERRORS: u32 = 1 << 12;
    pub const STATE: u32 = 1 << 13;
}

/// The first `N` little-endian words; `None` if there are fewer.
fn words<const N: usize>(bytes: &[u8]) -> Option<[u32; N]> {
    let chunks: &[[u8; 4]; N] = bytes.as_chunks().0.first_chunk()?;
    Some(chunks.map(u32::from_le_bytes))
}

fn bytes_of(words: impl IntoIterator<Item = u32>) -> Bytes {
    words.into_iter().flat_map(u32::to_le_bytes).collect()
}
