//! Measures the flash and RAM of `firmware/`, and checks what is linked into it.

use std::error::Error;
use std::path::Path;

use object::elf::{SHF_ALLOC, SHF_WRITE};
use object::{Object, ObjectSection, ObjectSymbol, SectionFlags, SectionKind};

use crate::Failures;
use crate::cross::{AVR, THUMB, Toolchain};

const FLASH_BUDGET: u64 = 1400;
const STATE_BUDGET: u64 = 64;

/// Binaries, each with its title.
const OURS: [(&str, &str); 5] = [
    ("thermostat", "lcd-runtime"),
    ("unshown_language", "  with a language never chosen"),
    ("unshown_widgets", "  with every widget, never shown"),
    ("every_field", "  with every widget, shown"),
    ("many_screens", "  40 screens in 6 languages"),
];
const PEERS: [(&str, &str); 4] = [
    ("hd44780_driver", "hd44780-driver 0.4.0"),
    ("i2c_character_display", "i2c-character-display 0.6.0"),
    ("lcd1602_driver", "lcd1602-driver 0.3.0"),
    ("ag_lcd", "ag-lcd 0.3.0"),
];

/// The code of a bar, a choice, a time and run-time text, as mangled names spell it.
const WIDGETS: [&str; 4] = ["3bar", "6choice", "10write_time", "6Mapper"];
/// The code that a second language may add, to remember it and to index the tables.
const LANGUAGE_CODE_BUDGET: u64 = 48;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// Sizes in bytes.
#[derive(Default)]
struct Firmware {
    /// `text + data`.
    flash: u64,
    /// `data + bss`.
    static_ram: u64,
    /// The compiled layout, which is part of `flash`.
    tables: u64,
    /// The driver's own value.
    state: u64,
    panics: bool,
    formats: bool,
    widgets: bool,
}

impl Firmware {
    fn read(folder: &Path, name: &str) -> Result<Self> {
        let path = [folder.join(name), folder.join(name).with_extension("elf")];
        let path = path.iter().find(|path| path.exists()).ok_or(format!("{name} was not built"))?;
        let bytes = std::fs::read(path)?;
        let file = object::File::parse(&*bytes)?;

        let mut firmware = Self::default();
        for section in file.sections() {
            let SectionFlags::Elf { sh_flags } = section.flags() else { continue };
            let has = |flag: u32| sh_flags & u64::from(flag) != 0;
            if has(SHF_ALLOC) && section.kind() != SectionKind::UninitializedData {
                firmware.flash += section.size();
            }
            if has(SHF_ALLOC) && has(SHF_WRITE) {
                firmware.static_ram += section.size();
            }
        }
        for symbol in file.symbols() {
            let name = symbol.name()?;
            firmware.panics |= name.contains("panic") || name.contains("rust_begin_unwind");
            firmware.formats |= name.contains("4core3fmt") || name.contains("core..fmt");
            firmware.widgets |= WIDGETS.iter().any(|widget| name.contains(widget));
            if name.contains("5table5BYTES") {
                firmware.tables += symbol.size();
            } else if name == "DRIVER_STATE" {
                firmware.state = symbol.address();
            }
        }
        Ok(firmware)
    }

    /// What a firmware has beyond the stubs.
    fn beyond(stubs: &Self, folder: &Path, name: &str) -> Result<Self> {
        let whole = Self::read(folder, name)?;
        Ok(Self {
            flash: whole.flash - stubs.flash,
            static_ram: whole.static_ram - stubs.static_ram,
            ..whole
        })
    }

    fn code(&self) -> u64 {
        self.flash - self.tables
    }
}

pub fn report(require_cross: bool, failures: &mut Failures) {
    for (target, fix) in [
        (THUMB, "run `rustup target add thumbv6m-none-eabi`"),
        (AVR, "install avr-gcc, and run `rustup component add rust-src`"),
    ] {
        let Some(toolchain) = Toolchain::find(target) else {
            println!("No toolchain for {target}, so its flash and RAM are not measured: {fix}.\n");
            failures.unless(!require_cross, format!("no toolchain for {target}"));
            continue;
        };
        if let Err(error) = measure(target, &toolchain, failures) {
            failures.0.push(error.to_string());
        }
    }
}

fn measure(target: &str, toolchain: &Toolchain, failures: &mut Failures) -> Result<()> {
    let peers = if target == THUMB { &PEERS[..] } else { &[] };
    let binaries = || OURS.iter().chain(peers);
    let folder = toolchain.build(binaries().map(|(name, _)| *name).chain(["stubs"]))?;
    let stubs = Firmware::read(&folder, "stubs")?;
    let measured = binaries().map(|(name, _)| Firmware::beyond(&stubs, &folder, name));
    let measured = measured.collect::<Result<Vec<_>>>()?;

    println!(
        "Bytes on {target} with {}, less the {} of the stubs alone.\n",
        toolchain.version(),
        stubs.flash
    );
    println!("{:<34} Flash  Ratio  Tables  Static RAM  State  Links", "Thermostat");
    for ((_, title), firmware) in binaries().zip(&measured) {
        let Firmware { flash, tables, static_ram, state, .. } = firmware;
        let ratio = *flash as f64 / measured[0].flash as f64;
        let [tables, state] =
            [tables, state].map(|&n| if n == 0 { "-".into() } else { n.to_string() });
        let links = match (firmware.panics, firmware.formats) {
            (true, true) => "panic, core::fmt",
            (true, false) => "panic",
            (false, true) => "core::fmt",
            (false, false) => "-",
        };
        println!("{title:<34}{flash:>6}{ratio:>7.2}{tables:>8}{static_ram:>12}{state:>7}  {links}");
    }
    println!();

    let (ours, peers) = measured.split_at(OURS.len());
    for ((name, _), firmware) in OURS.iter().zip(ours) {
        let place = format!("{name} on {target}");
        failures.unless(!firmware.panics, format!("{place} links panic code"));
        failures.unless(!firmware.formats, format!("{place} links core::fmt"));
        failures.unless(firmware.tables > 0, format!("{place} has no symbol for its tables"));
    }
    let [thermostat, language, unshown, shown, many] = ours else { unreachable!() };
    let few = thermostat.static_ram;
    let many = [language, unshown, shown, many]
        .map(|other| other.static_ram)
        .into_iter()
        .fold(few, u64::max);
    failures.unless(
        many == few,
        format!("on {target}, static RAM grows from {few} to {many} with the layout"),
    );
    if target == THUMB {
        check_budgets(thermostat, failures);
        let seen = peers.iter().any(|peer| peer.panics && peer.formats);
        failures
            .unless(seen, "the search of symbols misses the other drivers' panics and fmt".into());
        failures
            .unless(shown.widgets, "the search of symbols misses widgets that are shown".into());
        failures.unless(
            !thermostat.widgets && !unshown.widgets,
            "a widget is linked, but never shown".into(),
        );
        let added = language.code().saturating_sub(thermostat.code());
        failures.unless(
            added <= LANGUAGE_CODE_BUDGET,
            format!("a language adds {added} bytes of code"),
        );
    }
    Ok(())
}

fn check_budgets(&Firmware { flash, state, .. }: &Firmware, failures: &mut Failures) {
    failures.unless(
        flash <= FLASH_BUDGET,
        format!("{flash} bytes of flash, over the budget of {FLASH_BUDGET}"),
    );
    failures.unless(
        (1..=STATE_BUDGET).contains(&state),
        format!("{state} bytes of driver state, outside the budget of {STATE_BUDGET}"),
    );
}
