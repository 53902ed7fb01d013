use super::{BLANK, Dots, Painter, dots};
use crate::model::Number;
use crate::step::Value;

/// The two rows of each big character. `=` is both `^` and `_`.
fn big_shape(character: char) -> [&'static str; 2] {
    match character {
        '0' => ["#^#", "#_#"],
        '1' => ["^# ", "_#_"],
        '2' => ["==#", "#__"],
        '3' => ["==#", "__#"],
        '4' => ["#_#", "  #"],
        '5' => ["#==", "__#"],
        '6' => ["#==", "#_#"],
        '7' => ["^^#", "  #"],
        '8' => ["#=#", "#_#"],
        '9' => ["#=#", "__#"],
        '-' => [" __", "   "],
        '+' => ["_#_", " # "],
        _ => ["   ", "   "],
    }
}

fn big_part(part: char) -> Dots {
    let is_lit = |row: usize| match row {
        0 | 1 => "#^=".contains(part),
        6 | 7 => "#_=".contains(part),
        _ => part == '#',
    };
    dots(&Vec::from_iter((0..8).map(|row| if is_lit(row) { 0x1F } else { 0 })))
}

/// The text without its padding of spaces. None if no width would do.
fn text(number: &Number, value: &Value) -> Option<String> {
    let Number { width, decimals, .. } = *number;
    let (negative, digits) = match *value {
        Value::Integer(all) if number.name == "time" => {
            let (hours, minutes, seconds) = (all / 3600, all / 60, all % 60);
            return Some(match number.time_format {
                "hh:mm" => format!("{hours:02}:{:02}", minutes % 60),
                "mm:ss" => format!("{minutes:02}:{seconds:02}"),
                _ => format!("{hours:02}:{:02}:{seconds:02}", minutes % 60),
            });
        }
        Value::Integer(value) if number.hex => (false, format!("{value:X}")),
        Value::Integer(value) => {
            let magnitude = value.abs() as f64 / 10f64.powi(decimals as i32);
            (value < 0, format!("{magnitude:.decimals$}"))
        }
        Value::Float(value) if !value.is_nan() => {
            let digits = format!("{:.decimals$}", value.abs());
            let units: u32 = digits.replace('.', "").parse().ok()?;
            (value < 0.0 && units != 0, digits)
        }
        _ => return Some("-".repeat(width)),
    };
    let sign = if negative { "-" } else { &"+"[..number.sign.into()] };
    let padded = if number.zeros { width - sign.len() } else { 0 };
    Some(format!("{sign}{digits:0>padded$}"))
}

impl Painter<'_> {
    pub(super) fn number(
        &self,
        number: &Number,
        value: &Value,
        row: usize,
        cells: usize,
    ) -> Vec<Dots> {
        let width = number.width;
        let Some(mut text) = text(number, value).filter(|text| text.len() <= width) else {
            return vec![self.letter('#'); cells];
        };
        if ["cs", "de", "ru"].contains(&self.layout.languages[self.step.language]) {
            text = text.replace('.', ",");
        }
        text = if number.left { format!("{text:<width$}") } else { format!("{text:>width$}") };
        if !number.big {
            return text.chars().map(|character| self.letter(character)).collect();
        }
        let mut drawn = Vec::new();
        for character in text.chars() {
            match character {
                ':' => *drawn.last_mut().unwrap() = self.letter('·'),
                '.' | ',' if row == 1 => *drawn.last_mut().unwrap() = self.letter(character),
                '.' | ',' => {}
                _ => drawn.extend(big_shape(character)[row].chars().map(big_part).chain([BLANK])),
            }
        }
        drawn.truncate(cells);
        drawn
    }
}
