//! What embassy-usb asks of a chip's USB peripheral, done over USB/IP. It is polled, and wakes nobody.

use crate::usbip::{STALLED, Wire};
use embassy_usb::driver::{
    self, EndpointAddress, EndpointAllocError, EndpointError, EndpointInfo, EndpointType, Event,
    Unsupported,
};
use std::cell::RefCell;
use std::future::poll_fn;
use std::task::Poll;

pub struct Virtual<'a>(pub &'a RefCell<Wire>);

pub struct Endpoint<'a>(&'a RefCell<Wire>, EndpointInfo);

/// With the events that it has yet to give.
pub struct Bus<'a>(&'a RefCell<Wire>, Vec<Event>);

async fn until<T>(wire: &RefCell<Wire>, mut check: impl FnMut(&mut Wire) -> Option<T>) -> T {
    poll_fn(|_| check(&mut wire.borrow_mut()).map_or(Poll::Pending, Poll::Ready)).await
}

impl<'a> Virtual<'a> {
    fn endpoint(
        &self,
        ep_type: EndpointType,
        address: Option<EndpointAddress>,
        max_packet_size: u16,
    ) -> Result<Endpoint<'a>, EndpointAllocError> {
        Ok(Endpoint(
            self.0,
            EndpointInfo {
                addr: address.ok_or(EndpointAllocError)?,
                ep_type,
                max_packet_size,
                interval_ms: 0,
            },
        ))
    }
}

impl<'a> driver::Driver<'a> for Virtual<'a> {
    type EndpointOut = Endpoint<'a>;
    type EndpointIn = Endpoint<'a>;
    type ControlPipe = Self;
    type Bus = Bus<'a>;

    fn alloc_endpoint_out(
        &mut self,
        kind: EndpointType,
        address: Option<EndpointAddress>,
        size: u16,
        _: u8,
    ) -> Result<Endpoint<'a>, EndpointAllocError> {
        self.endpoint(kind, address, size)
    }

    fn alloc_endpoint_in(
        &mut self,
        kind: EndpointType,
        address: Option<EndpointAddress>,
        size: u16,
        _: u8,
    ) -> Result<Endpoint<'a>, EndpointAllocError> {
        self.endpoint(kind, address, size)
    }

    fn start(self, _: u16) -> (Bus<'a>, Self) {
        (Bus(self.0, vec![Event::Reset, Event::PowerDetected]), self)
    }
}

impl driver::Bus for Bus<'_> {
    async fn enable(&mut self) {}

    async fn disable(&mut self) {}

    async fn poll(&mut self) -> Event {
        until(self.0, |_| self.1.pop()).await
    }

    fn endpoint_set_enabled(&mut self, _: EndpointAddress, is_enabled: bool) {
        self.0.borrow_mut().is_configured = is_enabled;
    }

    fn endpoint_set_stalled(&mut self, _: EndpointAddress, _: bool) {}

    fn endpoint_is_stalled(&mut self, _: EndpointAddress) -> bool {
        false
    }

    async fn remote_wakeup(&mut self) -> Result<(), Unsupported> {
        Err(Unsupported)
    }
}

impl driver::Endpoint for Endpoint<'_> {
    fn info(&self) -> &EndpointInfo {
        &self.1
    }

    async fn wait_enabled(&mut self) {
        until(self.0, |wire| wire.is_configured.then_some(())).await;
    }
}

/// One packet of a transfer from the host.
fn read_packet(
    wire: &mut Wire,
    endpoint: usize,
    size: usize,
    buffer: &mut [u8],
) -> Option<Result<usize, EndpointError>> {
    let data = &mut wire.waiting[endpoint].front_mut()?.data;
    let packet: Vec<u8> = data.drain(..size.min(data.len())).collect();
    // A control transfer has its status stage yet.
    if data.is_empty() && endpoint > 0 {
        wire.complete(endpoint, 0);
    }
    Some(
        buffer
            .get_mut(..packet.len())
            .map(|place| place.copy_from_slice(&packet))
            .map(|()| packet.len())
            .ok_or(EndpointError::BufferOverflow),
    )
}

impl driver::EndpointOut for Endpoint<'_> {
    async fn read(&mut self, buffer: &mut [u8]) -> Result<usize, EndpointError> {
        until(self.0, |wire| {
            read_packet(wire, self.1.addr.index(), self.1.max_packet_size.into(), buffer)
        })
        .await
    }
}

impl driver::EndpointIn for Endpoint<'_> {
    /// A transfer ends with a short packet, or when it is full.
    async fn write(&mut self, packet: &[u8]) -> Result<(), EndpointError> {
        let endpoint = self.1.addr.index();
        let write = |wire: &mut Wire| {
            let transfer = wire.waiting[endpoint].front_mut()?;
            transfer.data.extend(packet);
            if packet.len() < self.1.max_packet_size.into()
                || transfer.data.len() >= transfer.length
            {
                wire.complete(endpoint, 0);
            }
            Some(Ok(()))
        };
        until(self.0, write).await
    }
}

impl driver::ControlPipe for Virtual<'_> {
    fn max_packet_size(&self) -> usize {
        64
    }

    async fn setup(&mut self) -> [u8; 8] {
        until(self.0, |wire| Some(wire.waiting[0].front()?.setup)).await
    }

    async fn data_out(
        &mut self,
        buffer: &mut [u8],
        _: bool,
        _: bool,
    ) -> Result<usize, EndpointError> {
        read_packet(&mut self.0.borrow_mut(), 0, 64, buffer).unwrap_or(Err(EndpointError::Disabled))
    }

    async fn data_in(
        &mut self,
        packet: &[u8],
        _: bool,
        is_last: bool,
    ) -> Result<(), EndpointError> {
        let wire = &mut *self.0.borrow_mut();
        wire.waiting[0].front_mut().ok_or(EndpointError::Disabled)?.data.extend(packet);
        if is_last {
            wire.complete(0, 0);
        }
        Ok(())
    }

    async fn accept(&mut self) {
        self.0.borrow_mut().complete(0, 0);
    }

    async fn reject(&mut self) {
        self.0.borrow_mut().complete(0, STALLED);
    }

    async fn accept_set_address(&mut self, _: u8) {
        self.accept().await;
    }
}
