//! The code that a user would write for a layout: it fills in a screen's struct, and shows it.

use crate::model::*;

/// An expression of the type `Firmware`, for the generated code in `ui`.
pub fn firmware(layout: &Layout) -> String {
    const GPIO: &str =
        "let lcd_sim::Gpio { rs, e, e2: _e2, data: [d4, d5, d6, d7], .. } = sim.gpio4();
        let bus = lcd_runtime::bus::Gpio4::new(rs, e, d4, d5, d6, d7)";
    let bus = match layout.display {
        Display { rom: "st7036-0a", .. } => "let serial = sim.spi(1000);
            let bus = lcd_runtime::bus::NativeSpi::new(serial.spi, serial.rs).with_reset(serial.reset)".into(),
        Display { columns: 40, rows: 4, .. } => format!("{GPIO}.with_second_enable(_e2)"),
        _ => GPIO.into(),
    };
    let arms: String = layout.screens.iter().enumerate().map(arm).collect();
    format!(
        "|sim| {{
            {bus};
            let mut lcd = ui::Lcd::new(bus, sim.delay());
            Box::new(move |step| {{
                lcd.set_language(ui::Language::from_tag({:?}[step.language]).unwrap());
                let mut show = |screen: &dyn lcd_runtime::Screen<ui::Layout>| {{
                    lcd.show_at(screen, step.elapsed_ms).unwrap()
                }};
                match step.screen {{ {arms} _ => unreachable!() }}
            }})
        }}",
        layout.languages
    )
}

fn arm((index, screen): (usize, &Screen)) -> String {
    let mut members = String::from(match screen.body {
        Body::Rows(_) => "",
        Body::Paragraph(_) => "page: step.page, ",
        Body::Menu { .. } => "menu: step.menu(), ",
    });
    for (field, Field { kind, .. }) in screen.fields.iter().enumerate() {
        let value = format!("step.values[{field}]");
        let value = match kind {
            Kind::Number(Number { name, optional, .. }) => {
                let unwrap = if *optional { "" } else { ".unwrap()" };
                format!("{value}.{}(){unwrap}", if *name == "f32" { "float" } else { "integer" })
            }
            _ => match kind.name() {
                "choice" => {
                    format!("ui::S{index}F{field}::ALL[{value}.integer::<usize>().unwrap()]")
                }
                "bool" => format!("{value}.integer() == Some(1)"),
                "bar" | "level" => format!("{value}.integer().unwrap()"),
                "chart" => format!("{value}.samples()"),
                "text" => format!("{value}.text()"),
                _ => continue,
            },
        };
        members += &format!("f{field}: {value}, ");
    }
    let blinking = match screen.fields.is_empty() {
        true => String::new(),
        false => format!(".blinking(step.blinking.map(|field| ui::S{index}Field::ALL[field]))"),
    };
    format!("{index} => show(&ui::S{index} {{ {members} }}{blinking}),\n")
}
