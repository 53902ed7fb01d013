//! Shows a logo over six cells, a kanji over four, and steam that rises in one.

use lcd_runtime::bus::{I2cSpeed, Pcf8574};
use lcd_sim::{Art, Module, PinMap, Sim};

mod ui {
    lcd_macros::screens!("screens.toml", deny_warnings = true);
}

type Lcd = ui::Lcd<Pcf8574<lcd_sim::I2c>, lcd_sim::Delay>;

fn connect(sim: &Sim) -> Lcd {
    let i2c = sim.pcf8574(0x27, PinMap::COMMON, 100);
    Lcd::new(Pcf8574::new(i2c, 0x27, I2cSpeed::Standard), sim.delay())
}

fn main() -> Result<(), lcd_sim::Error> {
    let sim = Sim::new(Module::JH162A);
    let mut lcd = connect(&sim);
    let print_glass = || print!("{}", sim.glass().to_terminal(Art::Braille, false));

    lcd.show(&ui::Splash {})?;
    print_glass();

    // The driver has no clock: the time that it is given picks the frame.
    for elapsed_ms in [0, 200, 400] {
        lcd.show_at(&ui::Heating { temp: 415 }, elapsed_ms)?;
        print_glass();
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The dots of some columns of cells, as words of `#` and `.` from the top.
    fn dots(sim: &Sim, columns: std::ops::Range<usize>, rows: usize) -> Vec<String> {
        let glass = sim.glass();
        let line = |y: usize| {
            let bits = columns.clone().map(|x| glass.cell(x, y / 8).unwrap().dots()[y % 8]);
            bits.map(|bits| format!("{bits:05b}").replace('0', ".").replace('1', "#")).collect()
        };
        (0..8 * rows).map(line).collect()
    }

    #[test]
    fn the_logo_shows_dot_for_dot() {
        let sim = Sim::new(Module::JH162A);
        connect(&sim).show(&ui::Splash {}).unwrap();
        let logo = "
            ..#....#....#..
            .#....#....#...
            .#....#....#...
            ..#....#....#..
            ...#....#....#.
            ...#....#....#.
            ..#....#....#..
            .#....#....#...
            ...............
            .##.........##.
            ##...........##
            ##...........##
            ####.......####
            .#############.
            ...#########...
            ...............";
        assert_eq!(dots(&sim, 0..3, 2), Vec::from_iter(logo.split_whitespace()));
        sim.assert_rows(["▒▒▒  Hot Spring", "▒▒▒  Bath heater"]);
    }

    #[test]
    fn the_kanji_stands_still_while_the_steam_rises() {
        let sim = Sim::new(Module::JH162A);
        let mut lcd = connect(&sim);
        let kanji = "
            .#...#####
            ..#..#...#
            ...#.#...#
            .....#####
            #....#...#
            .#...#...#
            ..#..#####
            ..........
            .....#####
            ...#.#.#.#
            ...#.#.#.#
            ..#..#.#.#
            ..#..#.#.#
            .#...#.#.#
            #...######
            ..........";
        for (elapsed_ms, steam) in [
            (0, "..#.. .#... .#... ..#.. ...#. ...#. ..#.. ....."),
            (200, ".#... .#... ..#.. ...#. ...#. ..#.. .#... ....."),
        ] {
            lcd.show_at(&ui::Heating { temp: 415 }, elapsed_ms).unwrap();
            assert_eq!(dots(&sim, 0..2, 2), Vec::from_iter(kanji.split_whitespace()));
            assert_eq!(dots(&sim, 15..16, 1).join(" "), steam);
            sim.assert_rows(["▒▒ Heating     ▒", "▒▒        41.5°C"]);
        }
        sim.assert_no_violations();
    }
}
