use lcd_sim::Cursor::Underline;

use crate::Printer;
use crate::panel::Key::{self, Back, Down, Enter, Left, Up};

fn printer_at(now_ms: u32) -> Printer {
    let mut printer = Printer::new().unwrap();
    printer.run_until(now_ms).unwrap();
    printer
}

fn press(printer: &mut Printer, keys: &[Key]) {
    keys.iter().for_each(|&key| printer.press(key).unwrap());
}

#[test]
#[rustfmt::skip]
fn it_heats_and_then_prints() {
    let mut printer = printer_at(0);
    printer.sim.assert_rows(["▒ 20/215°  ▒ 20/ 60°",
                             "Heating        ▒ 80%",
                             "ｷﾞｱ_gearbox_v ▒-----",
                             "[              ]  0%"]);
    // Heating takes 9.75 s, and half of the print 45 s.
    printer.run_until(54_750).unwrap();
    printer.sim.assert_rows(["▒215/215°  ▒ 60/ 60°",
                             "Printing       ▒ 80%",
                             "_gearbox_v2.g ▒00:45",
                             "[███████       ] 50%"]);
    printer.sim.assert_no_violations();
}

#[test]
#[rustfmt::skip]
fn a_setting_is_edited_digit_by_digit() {
    let mut printer = printer_at(0);
    press(&mut printer, &[Enter, Down, Enter, Left, Up, Up]);
    printer.sim.assert_rows(["      Settings      ",
                             " Back              ▒",
                             "→Nozzle        235°C",
                             " Bed            60°C"]);
    assert_eq!(printer.sim.glass().cursors(), [(16, 2, Underline)]);

    press(&mut printer, &[Enter, Back]);
    assert!(printer.sim.rows()[0].contains("/235"));
    assert_eq!(printer.sim.glass().cursors(), []);
}

#[test]
#[rustfmt::skip]
fn the_menu_switches_the_language() {
    let mut printer = printer_at(0);
    press(&mut printer, &[Enter, Up, Up, Enter]);
    printer.sim.assert_rows(["        ｾｯﾃｲ        ",
                             " ｻｳﾝﾄﾞ             ▒",
                             "→ｹﾞﾝｺﾞ         ﾆﾎﾝｺﾞ",
                             " ﾉｺﾘｼﾞｶﾝ            "]);
    press(&mut printer, &[Enter, Up, Up, Up]);
    printer.sim.assert_rows(["     Nastavení      ",
                             "→Větrák          80%",
                             " Výška vrstvy 0,20mm",
                             " Pípání            ▒"]);
    printer.sim.assert_no_violations();
}
