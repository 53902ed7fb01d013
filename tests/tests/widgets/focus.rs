use lcd_runtime::{Cursor, CursorStyle};
use lcd_sim::Cursor::{Blink, Underline};

use crate::live;
use crate::ui::{self, EditField};

const EDIT: ui::Edit =
    ui::Edit { temp: 215, alarm: 7 * 3600, mode: ui::EditMode::Auto, warning: true, count: 42 };

#[test]
fn a_field_blinks_by_its_key_or_when_asked() {
    let (sim, mut lcd) = live();
    for (elapsed_ms, rows) in [
        (499, [" 21.5 07:00 Auto", "Hot! 42"]),
        (500, [" 21.5       Auto", "     42"]),
        (1000, [" 21.5 07:00 Auto", "Hot! 42"]),
    ] {
        lcd.show_at(&EDIT.blinking(EditField::Alarm), elapsed_ms).unwrap();
        sim.assert_rows(rows);
    }
    lcd.show_at(&EDIT.blinking(None), 500).unwrap();
    sim.assert_rows([" 21.5 07:00 Auto", "     42"]);
}

#[test]
fn the_cursor_counts_digits_or_cells() {
    let (sim, mut lcd) = live();
    for (field, at, column, row) in [
        (EditField::Temp, Cursor::digit(0), 4, 0),
        (EditField::Temp, Cursor::digit(1), 2, 0),
        (EditField::Temp, Cursor::digit(3), 0, 0),
        (EditField::Temp, Cursor::digit(255), 0, 0),
        (EditField::Alarm, Cursor::digit(2), 7, 0),
        (EditField::Count, Cursor::digit(0), 6, 1),
        (EditField::Mode, Cursor::cell(0), 12, 0),
        (EditField::Mode, Cursor::cell(255), 15, 0),
    ] {
        lcd.show(&EDIT.with_cursor(field, at)).unwrap();
        assert_eq!(sim.glass().cursors(), [(column, row, Underline)], "{field:?} {at:?}");
        sim.assert_rows([" 21.5 07:00 Auto", "Hot! 42"]);
    }
}

#[test]
fn the_cursor_stays_through_a_change_and_goes_with_its_screen() {
    let (sim, mut lcd) = live();
    let at = Cursor::digit(0).style(CursorStyle::Block);
    for count in [42, 43] {
        lcd.show(&ui::Edit { count, ..EDIT }.with_cursor(EditField::Temp, at)).unwrap();
        assert_eq!(sim.glass().cursors(), [(4, 0, Blink)]);
    }
    lcd.show(&EDIT.with_cursor(None, at)).unwrap();
    assert_eq!(sim.glass().cursors(), []);
}

#[test]
fn the_cursor_keeps_its_digit_while_the_field_blinks() {
    let (sim, mut lcd) = live();
    let screen = EDIT.blinking(EditField::Temp).with_cursor(EditField::Temp, Cursor::digit(1));
    for (elapsed_ms, row) in [(0, " 21.5 07:00 Auto"), (500, "      07:00 Auto")] {
        lcd.show_at(&screen, elapsed_ms).unwrap();
        assert_eq!(sim.rows()[0], row);
        assert_eq!(sim.glass().cursors(), [(2, 0, Underline)]);
    }
}

#[test]
fn the_cursor_stands_under_the_middle_of_a_big_digit() {
    let (sim, mut lcd) = live();
    for (count, place, column) in [(1234, 0, 13), (1234, 3, 1), (17, 0, 5), (17, 1, 1), (1, 0, 1)] {
        let screen = ui::BigLeft { count };
        lcd.show(&screen.with_cursor(ui::BigLeftField::Count, Cursor::digit(place))).unwrap();
        assert_eq!(sim.glass().cursors(), [(column, 1, Underline)], "{count} {place}");
    }
}

#[test]
fn a_field_that_has_scrolled_away_has_no_cursor() {
    let (sim, mut lcd) = live();
    let mut screen = ui::Czech::default();
    lcd.show(&screen.with_cursor(ui::CzechField::Speed, Cursor::digit(0))).unwrap();
    assert_eq!(sim.glass().cursors(), [(14, 1, Underline)]);
    screen.menu.select(ui::CzechItem::Last);
    lcd.show(&screen.with_cursor(ui::CzechField::Speed, Cursor::digit(0))).unwrap();
    assert_eq!(sim.glass().cursors(), []);
}
