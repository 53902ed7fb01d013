//! A layout as its file.

use crate::model::*;

pub fn toml(layout: &Layout) -> String {
    let Display { columns, rows, rom, tall } = layout.display;
    let controller = if rom == "st7036-0a" { "'st7036'\nsupply = '3V'" } else { "'hd44780'" };
    let font = if tall { "5x10" } else { "5x8" };
    let mut file = format!(
        "[display]\nsize = '{columns}x{rows}'\nrom = '{rom}'\ncontroller = {controller}\nfont = '{font}'\n\n[glyphs]\n"
    );
    for (index, glyph) in layout.glyphs.iter().enumerate() {
        let line = |y: usize| {
            let bits = glyph[y / 8].iter().map(|cell| format!("{:05b}", cell[y % 8]));
            bits.collect::<String>().replace('0', ".").replace('1', "#")
        };
        file += &format!("g{index}.art = {:?}\n", Vec::from_iter((0..8 * glyph.len()).map(line)));
    }
    for (index, screen) in layout.screens.iter().enumerate() {
        file += &format!("\n[screens.s{index}]\nalign = '{}'\n", screen.align);
        file += &match &screen.body {
            Body::Rows(rows) => format!("rows = {}\n", list(layout, rows)),
            Body::Paragraph(paragraph) => format!("text = {}\n", text(layout, paragraph)),
            Body::Menu { heading, items, marker, wrap } => format!(
                "rows = {}\nitems = {}\nmarker = {}\nwrap = {wrap}\n",
                list(layout, heading),
                table(layout, items),
                string(&[*marker]),
            ),
        };
        for (index, Field { kind, blink }) in screen.fields.iter().enumerate() {
            let (name, keys) = (kind.name(), keys(layout, kind));
            file += &format!("fields.f{index} = {{ type = '{name}', blink = {blink}, {keys} }}\n");
        }
    }
    file
}

fn keys(layout: &Layout, kind: &Kind) -> String {
    let pace_keys =
        |pace: &Pace| format!("step_ms = {}, pause_ms = {}", pace.step_ms, pace.pause_ms);
    match kind {
        Kind::Number(number) => {
            let Number { width, decimals, zeros, sign, optional, big, time_format, .. } = number;
            let align = if number.left { "left" } else { "right" };
            let common = format!("width = {width}, align = '{align}', optional = {optional}");
            match number.name {
                "time" => format!("{common}, big = {big}, format = '{time_format}'"),
                _ if number.hex => format!("{common}, zeros = {zeros}, hex = true"),
                _ => format!(
                    "{common}, big = {big}, zeros = {zeros}, sign = {sign}, decimals = {decimals}"
                ),
            }
        }
        Kind::Options { name: "animation", texts, frame_ms, .. } => {
            format!("frames = {}, frame_ms = {frame_ms}", list(layout, texts))
        }
        Kind::Options { name: "bool", texts, align, .. } => {
            let [off, on] = [0, 1].map(|index| text(layout, &texts[index]));
            format!("off = {off}, on = {on}, align = '{align}'")
        }
        Kind::Options { texts, align, .. } => {
            format!("options = {}, align = '{align}'", table(layout, texts))
        }
        Kind::Graph { name, width, min, max, levels } => match *name {
            "level" => format!("min = {min}, max = {max}"),
            "bar" => format!("min = {min}, max = {max}, width = {width}"),
            _ => format!("min = {min}, max = {max}, width = {width}, levels = {levels}"),
        },
        Kind::Text { width, chars, pace } => {
            let scroll = pace.as_ref().map(|pace| format!(", scroll = true, {}", pace_keys(pace)));
            let chars =
                vec![chars.iter().copied().map(Piece::Letter).collect(); layout.languages.len()];
            format!(
                "width = {width}, chars = {}{}",
                text(layout, &chars),
                scroll.unwrap_or_default()
            )
        }
        Kind::Marquee { width, text: scrolled, pace } => {
            format!("width = {width}, text = {}, {}", text(layout, scrolled), pace_keys(pace))
        }
    }
}

fn string(pieces: &[Piece]) -> String {
    let written = pieces.iter().map(|piece| match piece {
        Piece::Letter(letter) => letter.to_string(),
        Piece::Glyph(glyph, _) => format!("{{g{glyph}}}"),
        Piece::Field(field, _) => format!("{{f{field}}}"),
        Piece::Fill => "{fill}".into(),
    });
    format!("'{}'", written.collect::<String>())
}

fn join(parts: impl Iterator<Item = String>) -> String {
    Vec::from_iter(parts).join(", ")
}

fn text(layout: &Layout, text: &Text) -> String {
    let entries = layout.languages.iter().zip(text);
    format!("{{ {} }}", join(entries.map(|(tag, pieces)| format!("{tag} = {}", string(pieces)))))
}

fn list(layout: &Layout, texts: &[Text]) -> String {
    format!("[{}]", join(texts.iter().map(|each| text(layout, each))))
}

fn table(layout: &Layout, texts: &[Text]) -> String {
    let entry = |(index, each)| format!("n{index} = {}", text(layout, each));
    format!("{{ {} }}", join(texts.iter().enumerate().map(entry)))
}
