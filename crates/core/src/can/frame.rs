use super::{FrameError, Id};

pub(super) const MAX_DATA: usize = 64;
const MAX_CLASSIC_DATA: usize = 8;
const FD_LENGTHS: [usize; 16] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 12, 16, 20, 24, 32, 48, 64];

/// What a frame is for, and in which format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    /// A classic frame with up to 8 bytes.
    Data,
    /// A classic request for data. It has a DLC but no data.
    Remote,
    /// An ISO CAN FD frame with up to 64 bytes.
    Fd {
        /// Bit-rate switch: the data phase uses the faster rate.
        brs: bool,
        /// Error state indicator: the transmitter is error passive.
        esi: bool,
    },
}

impl Kind {
    /// How many data bytes follow a 4-bit DLC in a frame of this kind.
    pub fn data_length(self, dlc: u8) -> usize {
        match self {
            Self::Data => usize::from(dlc).min(MAX_CLASSIC_DATA),
            Self::Remote => 0,
            Self::Fd { .. } => FD_LENGTHS[usize::from(dlc & 0xF)],
        }
    }
}

/// A valid frame. It parses from, and displays as, the notation of `cansend`: `123#DEADBEEF`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Frame {
    pub(super) id: Id,
    pub(super) kind: Kind,
    pub(super) dlc: u8,
    /// Zero past the frame's length, so that equal frames compare equal.
    pub(super) bytes: [u8; MAX_DATA],
}

impl Frame {
    /// A classic data frame of 0 to 8 bytes.
    pub fn new(id: Id, data: &[u8]) -> Result<Self, FrameError> {
        if data.len() > MAX_CLASSIC_DATA {
            return Err(FrameError::TooMuchData { length: data.len(), most: MAX_CLASSIC_DATA });
        }
        Ok(Self::assemble(id, Kind::Data, data.len() as u8, data))
    }

    /// A remote frame that asks for `dlc` bytes.
    pub fn remote(id: Id, dlc: u8) -> Result<Self, FrameError> {
        if dlc > 15 {
            return Err(FrameError::DlcTooLarge { dlc });
        }
        Ok(Self::assemble(id, Kind::Remote, dlc, &[]))
    }

    /// A CAN FD frame of 0 to 8, 12, 16, 20, 24, 32, 48 or 64 bytes.
    pub fn fd(id: Id, data: &[u8], brs: bool, esi: bool) -> Result<Self, FrameError> {
        let length = data.len();
        match FD_LENGTHS.iter().position(|&valid| valid >= length) {
            None => Err(FrameError::TooMuchData { length, most: MAX_DATA }),
            Some(dlc) if FD_LENGTHS[dlc] != length => {
                Err(FrameError::FdLength { length, next: FD_LENGTHS[dlc] })
            }
            Some(dlc) => Ok(Self::assemble(id, Kind::Fd { brs, esi }, dlc as u8, data)),
        }
    }

    /// Gives a classic frame of length 8 a DLC of 9 to 15, which also means 8 bytes.
    pub fn with_long_dlc(self, dlc: u8) -> Result<Self, FrameError> {
        if self.is_fd() || self.dlc != 8 || !(9..=15).contains(&dlc) {
            return Err(FrameError::LongDlc);
        }
        Ok(Self { dlc, ..self })
    }

    /// As a controller's registers give it. What `data` has beyond the DLC's length is left out, and what it lacks is 0.
    pub fn with_dlc(id: Id, kind: Kind, dlc: u8, data: &[u8]) -> Result<Self, FrameError> {
        if dlc > 15 {
            return Err(FrameError::DlcTooLarge { dlc });
        }
        Ok(Self::assemble(id, kind, dlc, &data[..data.len().min(kind.data_length(dlc))]))
    }

    fn assemble(id: Id, kind: Kind, dlc: u8, data: &[u8]) -> Self {
        let mut bytes = [0; MAX_DATA];
        bytes[..data.len()].copy_from_slice(data);
        Self { id, kind, dlc, bytes }
    }

    /// The identifier.
    pub const fn id(&self) -> Id {
        self.id
    }

    /// Data, remote or FD.
    pub const fn kind(&self) -> Kind {
        self.kind
    }

    /// The data length code as sent, 0 to 15.
    pub const fn dlc(&self) -> u8 {
        self.dlc
    }

    /// The data bytes; none in a remote frame.
    pub fn data(&self) -> &[u8] {
        &self.bytes[..self.kind.data_length(self.dlc)]
    }

    /// Whether this is a remote frame.
    pub const fn is_remote(&self) -> bool {
        matches!(self.kind, Kind::Remote)
    }

    /// Whether this is a CAN FD frame.
    pub const fn is_fd(&self) -> bool {
        matches!(self.kind, Kind::Fd { .. })
    }

    /// The arbitration field as a number: the lowest is the most urgent.
    ///
    /// A node uses it to choose among its own waiting frames. Between nodes, the bits decide.
    pub fn priority(&self) -> u32 {
        let remote = u32::from(self.is_remote());
        let after_base = if self.id.is_extended() {
            0b11 << 19 | self.id.extension() << 1 | remote
        } else {
            remote << 20
        };
        self.id.base() << 21 | after_base
    }
}
