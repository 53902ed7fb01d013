use crate::{live, ui};

#[test]
fn a_list_with_more_glyphs_than_slots_scrolls_to_its_end_and_stops() {
    let (sim, mut lcd) = live();
    let mut screen = ui::Czech { speed: 100, ..Default::default() };
    screen.menu.previous();
    for rows in [
        ["→Zpět", " Rychlost   100%"],
        [" Zpět", "→Rychlost   100%"],
        [" Rychlost   100%", "→Předehřát"],
        [" Předehřát", "→Otáčky větráků"],
        [" Otáčky větráků", "→Údaje čidel"],
        [" Údaje čidel", "→Další žárovky"],
        [" Další žárovky", "→Síť, úroveň"],
        [" Další žárovky", "→Síť, úroveň"],
    ] {
        lcd.show(&screen).unwrap();
        sim.assert_rows(rows);
        screen.menu.next();
    }
    assert_eq!(screen.menu.selected(), ui::CzechItem::Last);

    // The marker moves first, and only then the list.
    screen.menu.previous();
    lcd.show(&screen).unwrap();
    sim.assert_rows(["→Další žárovky", " Síť, úroveň"]);
    screen.menu.select(ui::CzechItem::Heat);
    lcd.show(&screen).unwrap();
    sim.assert_rows(["→Předehřát", " Otáčky větráků"]);
}

#[test]
fn a_menu_wraps_around_under_its_heading() {
    let (sim, mut lcd) = live();
    let mut screen = ui::Ring::default();
    screen.menu.previous();
    lcd.show(&screen).unwrap();
    sim.assert_rows(["Pick one", "🔔 Three"]);
    screen.menu.next();
    lcd.show(&screen).unwrap();
    sim.assert_rows(["Pick one", "🔔 One"]);
    assert_eq!(screen.menu.selected(), ui::RingItem::One);
}
