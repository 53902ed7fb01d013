//! No value makes the driver panic, or paint outside a field. Tests check for overflow too.

use fastrand::Rng;
use lcd_runtime::Cursor;

use crate::{live, ui};

fn any_text(rng: &mut Rng) -> String {
    let character = |rng: &mut Rng| match rng.u8(..4) {
        0 => rng.char(..),
        1 => rng.char('\u{3000}'..='\u{3100}'),
        2 => rng.char('\u{FF00}'..='\u{FFA0}'),
        _ => rng.char(..='\u{FF}'),
    };
    (0..rng.usize(..12)).map(|_| character(rng)).collect()
}

#[test]
fn any_text_stays_in_its_field_at_any_time() {
    let (sim, mut lcd) = live();
    let mut rng = Rng::with_seed(2);
    let mut texts: Vec<String> = (0..500).map(|_| any_text(&mut rng)).collect();
    texts.extend(["a".repeat(70_000), "ガ".repeat(20_000), "\u{3099}".repeat(300)]);
    for name in &texts {
        lcd.show(&ui::File { name, ssid: "" }).unwrap();
        let codes = sim.codes();
        assert!(codes[0][1..9].iter().all(|&code| code >= b' '), "a slot in {name:?}");
        assert_eq!([&codes[0][9..], &codes[1][..]].concat(), b"|      |        |      ");

        for elapsed_ms in [rng.u32(..), u32::MAX] {
            lcd.show_at(&ui::Scrolling { name }, elapsed_ms).unwrap();
            assert_eq!(sim.codes()[0][5..], *b"|          ");
        }
    }
    sim.assert_no_violations();
}

#[test]
fn the_largest_values_show_what_they_should() {
    let (sim, mut lcd) = live();
    lcd.show(&ui::History { chart: &vec![i16::MAX; 70_000] }).unwrap();
    sim.assert_rows(["█████████"]);
    lcd.show(&ui::Clock { time: u32::MAX }).unwrap();
    sim.assert_rows(["###############"; 2]);

    // The last millisecond is 295 into a second, when what blinks is on.
    let edit = ui::Edit { temp: i16::MIN, alarm: u32::MAX, count: u16::MAX, ..Default::default() };
    lcd.show_at(&edit.blinking(ui::EditField::Count), u32::MAX).unwrap();
    sim.assert_rows(["##### ##### Auto", "     65535"]);
}

#[test]
fn the_cursor_stays_in_its_field_at_any_position() {
    let (sim, mut lcd) = live();
    for at in (0..=u8::MAX).flat_map(|position| [Cursor::cell(position), Cursor::digit(position)]) {
        for temp in [None, Some(i16::MIN), Some(0)] {
            lcd.show(&ui::Big { temp }.with_cursor(ui::BigField::Temp, at)).unwrap();
            assert!(matches!(sim.glass().cursors()[..], [(0..15, 1, _)]), "{at:?}");
        }
    }
}
