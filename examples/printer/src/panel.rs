//! The user interface, as it would be in firmware: keys in, screens out.

use lcd_runtime::bus::Pcf8574;
use lcd_runtime::{Cursor, Menu};

use crate::machine::{Machine, Settings};
use crate::ui::{self, Language, SettingsField, SettingsItem, StatusState};

pub type Lcd = ui::Lcd<Pcf8574<lcd_sim::I2c>, lcd_sim::Delay>;

#[derive(Clone, Copy, Debug)]
pub enum Key {
    Up,
    Down,
    Left,
    Right,
    Enter,
    Back,
}

#[derive(Clone, Copy, Default)]
enum Mode {
    #[default]
    Status,
    Countdown,
    Menu,
    /// The cursor is on a digit of the selected item; 0 is the last.
    Editing(u8),
}

#[derive(Default)]
pub struct Panel {
    mode: Mode,
    menu: Menu<SettingsItem>,
    language: Language,
}

/// The field, the value and the limit of an item that holds a number.
fn number(item: SettingsItem, of: &mut Settings) -> Option<(SettingsField, &mut u16, u16)> {
    match item {
        SettingsItem::Nozzle => Some((SettingsField::Nozzle, &mut of.nozzle, 300)),
        SettingsItem::Bed => Some((SettingsField::Bed, &mut of.bed, 120)),
        SettingsItem::Fan => Some((SettingsField::Fan, &mut of.fan, 100)),
        SettingsItem::Layer => Some((SettingsField::Layer, &mut of.layer, 35)),
        _ => None,
    }
}

impl Panel {
    pub fn press(&mut self, key: Key, settings: &mut Settings) {
        match (self.mode, key) {
            (Mode::Status, Key::Enter) => (self.mode, self.menu) = (Mode::Menu, Menu::new()),
            (Mode::Menu, Key::Up) => self.menu.previous(),
            (Mode::Menu, Key::Down) => self.menu.next(),
            (Mode::Menu, Key::Enter) => self.choose(settings),
            (Mode::Menu, Key::Back) => self.mode = Mode::Status,
            (Mode::Countdown | Mode::Editing(_), Key::Enter | Key::Back) => self.mode = Mode::Menu,
            (Mode::Editing(digit), _) => self.edit(digit, key, settings),
            _ => {}
        }
    }

    fn choose(&mut self, settings: &mut Settings) {
        match self.menu.selected() {
            SettingsItem::Back => self.mode = Mode::Status,
            SettingsItem::Countdown => self.mode = Mode::Countdown,
            SettingsItem::Sound => settings.sound = !settings.sound,
            SettingsItem::Language => {
                self.language = Language::ALL[(self.language as usize + 1) % Language::ALL.len()];
            }
            _ => self.mode = Mode::Editing(0),
        }
    }

    fn edit(&mut self, digit: u8, key: Key, settings: &mut Settings) {
        let Some((_, value, limit)) = number(self.menu.selected(), settings) else { return };
        let step = 10u16.pow(digit.into());
        match key {
            Key::Up => *value = (*value + step).min(limit),
            Key::Down => *value = value.saturating_sub(step),
            Key::Left if step * 10 <= limit => self.mode = Mode::Editing(digit + 1),
            Key::Right => self.mode = Mode::Editing(digit.saturating_sub(1)),
            _ => {}
        }
    }

    /// Call it as often as you like: only what changed is sent.
    pub fn draw(
        &self,
        lcd: &mut Lcd,
        machine: &Machine,
        now_ms: u32,
    ) -> Result<(), lcd_sim::Error> {
        lcd.set_language(self.language);
        let mut settings = machine.settings;
        let Settings { nozzle, bed, fan, layer, sound } = settings;
        let menu = ui::Settings { menu: self.menu, nozzle, bed, fan, layer, sound };
        match self.mode {
            Mode::Status => lcd.show_at(&status(machine), now_ms),
            Mode::Countdown => lcd.show(&ui::Countdown { left: machine.seconds_left() }),
            Mode::Menu => lcd.show(&menu),
            Mode::Editing(digit) => {
                let field = number(self.menu.selected(), &mut settings).map(|(field, ..)| field);
                lcd.show(&menu.with_cursor(field, Cursor::digit(digit)))
            }
        }
    }
}

fn status(machine: &Machine) -> ui::Status<'_> {
    ui::Status {
        nozzle: machine.nozzle,
        nozzle_target: machine.settings.nozzle,
        bed: machine.bed,
        bed_target: machine.settings.bed,
        state: match machine.seconds_left() {
            None => StatusState::Heating,
            Some(0) => StatusState::Done,
            Some(_) => StatusState::Printing,
        },
        fan: machine.settings.fan,
        file: machine.file,
        left: machine.seconds_left(),
        progress: machine.per_mille().into(),
        percent: machine.per_mille() / 10,
    }
}
