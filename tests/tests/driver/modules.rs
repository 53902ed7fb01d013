//! The five presets as the compiler makes them, each on its buses and against its own sheet.

use lcd_sim::{Module, PinMap, Sim, block_on};

use crate::rig::*;

/// Shows three screens, blocking and async, at each oscillator.
macro_rules! preset {
    ($name:ident, $layout:tt, $module:expr, |$sim:ident| $($bus:expr),+) => {
        #[test]
        fn $name() {
            mod ui {
                lcd_macros::screens!($layout);
            }
            let screens = [(215, 45), (1005, 100), (-5, 0)].map(|(temp, humidity)| ui::Home { temp, humidity });
            for oscillator in OSCILLATORS {$(
                let $sim = &Sim::new($module.with_oscillator(oscillator));
                let mut lcd = ui::Lcd::new($bus, $sim.delay());
                check($sim, stringify!($bus), |index| lcd.show(&screens[index]).unwrap());

                let $sim = &Sim::new($module.with_oscillator(oscillator));
                let mut lcd = ui::AsyncLcd::new($bus, $sim.delay());
                check($sim, stringify!($bus), |index| block_on(lcd.show(&screens[index])).unwrap());
            )+}
        }
    };
}

fn check(sim: &Sim, bus: &str, mut show: impl FnMut(usize)) {
    sim.name_glyph('💧', [0b00100, 0b01110, 0b11111, 0b01110, 0, 0, 0, 0]);
    let columns = sim.module().size().0;
    for (index, (temp, humidity)) in [("21.5", 45), ("100.5", 100), ("-0.5", 0)].iter().enumerate()
    {
        show(index);
        assert_eq!(sim.violations(), [], "{bus}");
        sim.assert_rows([
            format!("Temp{temp:>0$}°C", columns - 6),
            format!("💧{humidity:>0$}%", columns - 2),
        ]);
    }
}

macro_rules! parallel_preset {
    ($name:ident, $layout:tt, $module:expr) => {
        preset!(
            $name,
            $layout,
            $module,
            |sim| gpio4(sim),
            gpio8(sim),
            gpio4(sim).with_busy_flag(sim.gpio4().rw),
            gpio8(sim).with_busy_flag(sim.gpio8().rw),
            pcf8574(sim, PinMap::COMMON, 100),
            mcp23008(sim, 400),
            hc595(sim)
        );
    };
}

parallel_preset!(jh162a, "layouts/driver/jh162a.toml", Module::JH162A);
parallel_preset!(jhd659, "layouts/driver/jhd659.toml", Module::JHD659);
parallel_preset!(displaytech, "layouts/driver/displaytech-162j.toml", Module::DISPLAYTECH_162J);
preset!(
    jhd1313,
    "layouts/driver/jhd1313.toml",
    Module::JHD1313,
    |sim| grove(sim, 100),
    grove(sim, 400)
);
preset!(jhg1202a, "layouts/driver/jhg1202a.toml", Module::JHG1202A, |sim| native_spi(sim));
