use crate::{live, slots, ui};

#[test]
#[rustfmt::skip]
fn every_digit_has_its_shape() {
    let (sim, mut lcd) = live();
    lcd.show(&ui::BigLeft { count: 1234 }).unwrap();
    sim.assert_rows(["▔█  ⊏⊏█ ⊏⊏█ █▂█",
                     "▂█▂ █▂▂ ▂▂█   █"]);
    lcd.show(&ui::BigLeft { count: 5678 }).unwrap();
    sim.assert_rows(["█⊏⊏ █⊏⊏ ▔▔█ █⊏█",
                     "▂▂█ █▂█   █ █▂█"]);
    assert_eq!(slots(&sim).len(), 3);
    lcd.show(&ui::BigLeft { count: 90 }).unwrap();
    sim.assert_rows(["█⊏█ █▔█",
                     "▂▂█ █▂█"]);
}

#[test]
#[rustfmt::skip]
fn sign_point_and_colon_leave_slots_for_other_things() {
    let (sim, mut lcd) = live();
    lcd.show(&ui::Big { temp: Some(-5) }).unwrap();
    sim.assert_rows(["     ▂▂ █▔█ █⊏⊏🔔",
                     "        █▂█.▂▂█ż"]);
    lcd.show(&ui::Big { temp: Some(210) }).unwrap();
    sim.assert_rows(["▂█▂ ⊏⊏█ ▔█  █▔█🔔",
                     " █  █▂▂ ▂█▂.█▂█ż"]);
    lcd.show(&ui::Clock { time: 7 * 3600 + 5 * 60 }).unwrap();
    sim.assert_rows(["█▔█ ▔▔█·█▔█ █⊏⊏",
                     "█▂█   █·█▂█ ▂▂█"]);
}

#[test]
#[rustfmt::skip]
fn missing_and_too_large_values_show_as_such() {
    let (sim, mut lcd) = live();
    lcd.show(&ui::Big { temp: None }).unwrap();
    sim.assert_rows([" ▂▂  ▂▂  ▂▂  ▂▂🔔",
                     "               ż"]);
    lcd.show(&ui::Big { temp: Some(1000) }).unwrap();
    sim.assert_rows(["###############🔔",
                     "###############ż"]);
}
