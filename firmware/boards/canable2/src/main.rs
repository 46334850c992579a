//! The gs_usb adapter on a CANable 2.0, Openlight Labs' or Makerbase's.
#![no_std]
#![no_main]

use canlab_adapter::{Adapter, Buffers, Control, Queues};
use canlab_fdcan::{Fdcan, clocks};
use embassy_executor::Spawner;
use embassy_futures::join::join;
use embassy_futures::yield_now;
use embassy_stm32::gpio::{Level, Output, Speed};
use embassy_stm32::rcc::{Hsi48Config, PllPreDiv, PllSource, mux};
use embassy_stm32::{bind_interrupts, peripherals, uid, usb};
use embassy_time::Instant;
use static_cell::ConstStaticCell;

bind_interrupts!(struct Interrupts { USB_LP => usb::InterruptHandler<peripherals::USB>; });

static QUEUES: ConstStaticCell<Queues> = ConstStaticCell::new(Queues::new());

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    // It has no crystal. USB's clock is trimmed by the host's frames.
    let mut config = clocks(PllSource::HSI, PllPreDiv::DIV4);
    (config.rcc.hsi48, config.rcc.mux.clk48sel) =
        (Some(Hsi48Config { sync_from_usb: true }), mux::Clk48sel::HSI48);
    let chip = embassy_stm32::init(config);
    // These wake Openlight's transceiver. On Makerbase's board the first lights the green LED.
    let _transceiver = [
        Output::new(chip.PA0, Level::Low, Speed::Low),
        Output::new(chip.PC13, Level::High, Speed::Low),
    ];
    let mut blue = Output::new(chip.PA15, Level::High, Speed::Low);

    let adapter = Adapter::new(QUEUES.take(), Fdcan::new(chip.FDCAN1, chip.PB8, chip.PB9));
    let (mut buffers, mut control) = (Buffers::default(), Control(&adapter));
    let driver = usb::Driver::new(chip.USB, Interrupts, chip.PA12, chip.PA11);
    let watch = async {
        let (mut packets, mut flickered_at) = (0, 0_u32);
        loop {
            let now = Instant::now().as_micros() as u32;
            let signs = adapter.poll(now);
            // Lit on the bus, with a flicker for traffic.
            let since = now.wrapping_sub(flickered_at);
            if signs.packets != packets && since > 100_000 {
                (packets, flickered_at) = (signs.packets, now);
            }
            let is_lit = if signs.is_identifying {
                now >> 17 & 1 == 1
            } else {
                signs.is_on_bus && since > 40_000
            };
            blue.set_level(Level::from(!is_lit));
            yield_now().await;
        }
    };
    join(adapter.serve(driver, &mut buffers, &mut control, uid::uid_hex()), watch).await;
}

/// A reset takes it off the bus, and the host sees it go.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    cortex_m::peripheral::SCB::sys_reset()
}
