//! The lab node on a NUCLEO-G431RB.
#![no_std]
#![no_main]

use canlab_core::canopen::Micros;
use canlab_core::devices::Lamps;
use canlab_fdcan::{Fdcan, clocks};
use canlab_lab_node::Board;
use core::task::Poll;
use embassy_executor::Spawner;
use embassy_futures::{poll_once, yield_now};
use embassy_stm32::adc::{Adc, AdcConfig, SampleTime};
use embassy_stm32::flash::Flash;
use embassy_stm32::gpio::{Input, Level, Output, OutputType, Pull, Speed};
use embassy_stm32::peripherals::{ADC1, LPUART1, PA0, TIM3};
use embassy_stm32::rcc::{Hse, HseMode, PllPreDiv, PllSource, mux};
use embassy_stm32::time::{khz, mhz};
use embassy_stm32::timer::simple_pwm::{PwmPin, SimplePwm};
use embassy_stm32::usart::{self, BufferedUart};
use embassy_stm32::{Peri, bind_interrupts, pac};
use embassy_time::Instant;
use embedded_io_async::{Read, Write};
use static_cell::ConstStaticCell;

bind_interrupts!(struct Interrupts { LPUART1 => usart::BufferedInterruptHandler<LPUART1>; });

/// As in `memory.x`.
const SETTINGS_OFFSET: u32 = 112 << 10;
/// What the top of the ADC's range stands for: the simulated bench's full daylight.
const FULL_LUX: u32 = 1000;

static SERIAL_BUFFERS: ConstStaticCell<([u8; 64], [u8; 1024])> =
    ConstStaticCell::new(([0; 64], [0; 1024]));

struct Nucleo {
    port: Fdcan,
    serial: BufferedUart<'static>,
    /// With the level that it has at rest, on which the board's descriptions disagree.
    button: (Input<'static>, Level),
    adc: (Adc<'static, ADC1>, Peri<'static, PA0>),
    /// LD2, then D2, D4 and D7.
    lamps: [Output<'static>; 4],
    dimmer: SimplePwm<'static, TIM3>,
}

impl Board for Nucleo {
    type Port = Fdcan;

    fn now(&mut self) -> Micros {
        Instant::now().as_micros()
    }

    fn port(&mut self) -> &mut Fdcan {
        &mut self.port
    }

    fn read_serial(&mut self) -> Option<u8> {
        let mut byte = [0];
        matches!(poll_once(self.serial.read(&mut byte)), Poll::Ready(Ok(1))).then_some(byte[0])
    }

    fn write_serial(&mut self, bytes: &[u8]) -> usize {
        if let Poll::Ready(Ok(count)) = poll_once(self.serial.write(bytes)) { count } else { 0 }
    }

    fn is_pressed(&mut self) -> bool {
        self.button.0.get_level() != self.button.1
    }

    fn lux(&mut self) -> u16 {
        (u32::from(self.adc.0.blocking_read(&mut self.adc.1, SampleTime::CYCLES247_5)) * FULL_LUX
            / 4095) as u16
    }

    fn show(&mut self, Lamps { on, brightness }: Lamps) {
        self.lamps
            .iter_mut()
            .zip(0..)
            .for_each(|(lamp, bit)| lamp.set_level(Level::from(on >> bit & 1 == 1)));
        self.dimmer.ch1().set_duty_cycle_fraction(
            if on == 0 { 0 } else { brightness.min(Lamps::FULL).into() },
            Lamps::FULL.into(),
        );
    }

    /// The FDCAN is polled, so it never sleeps.
    async fn rest(&mut self) {
        yield_now().await;
    }
}

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let mut config = clocks(PllSource::HSE, PllPreDiv::DIV6);
    (config.rcc.hse, config.rcc.mux.adc12sel) =
        (Some(Hse { freq: mhz(24), mode: HseMode::Oscillator }), mux::Adcsel::SYS);
    let chip = embassy_stm32::init(config);
    let ((to_host, from_host), button) = (SERIAL_BUFFERS.take(), Input::new(chip.PC13, Pull::None));
    let serial = BufferedUart::new(
        chip.LPUART1,
        chip.PA3,
        chip.PA2,
        to_host,
        from_host,
        Interrupts,
        usart::Config::default(),
    );
    // D5.
    let mut dimmer = SimplePwm::new(
        chip.TIM3,
        Some(PwmPin::new(chip.PB4, OutputType::PushPull)),
        None,
        None,
        None,
        khz(1),
        Default::default(),
    );
    dimmer.ch1().enable();
    let at_rest = button.get_level();
    let board = Nucleo {
        port: Fdcan::new(chip.FDCAN1, chip.PA11, chip.PA12),
        serial: serial.expect("115,200 baud suits the clock"),
        button: (button, at_rest),
        adc: (Adc::new(chip.ADC1, AdcConfig::default()), chip.PA0),
        lamps: [
            Output::new(chip.PA5, Level::Low, Speed::Low),
            Output::new(chip.PA10, Level::Low, Speed::Low),
            Output::new(chip.PB5, Level::Low, Speed::Low),
            Output::new(chip.PA8, Level::Low, Speed::Low),
        ],
        dimmer,
    };
    canlab_lab_node::run(board, Flash::new_blocking(chip.FLASH), SETTINGS_OFFSET).await
}

/// A word that a power cut has left half written fails its ECC when it is read. The CRC then sets its bank aside.
#[cortex_m_rt::exception]
unsafe fn NonMaskableInt() {
    pac::FLASH.eccr().modify(|register| register.set_eccd(true));
}

/// A reset switches the lamps off, and its boot-up message tells the master.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    cortex_m::peripheral::SCB::sys_reset()
}
