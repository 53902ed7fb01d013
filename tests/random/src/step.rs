//! What the firmware shows at one moment, and a random walk through such moments.

use fastrand::Rng;
use lcd_runtime::{Menu, MenuItem};

use crate::generate::pick;
use crate::model::*;

#[derive(Clone, Debug)]
pub enum Value {
    None,
    Integer(i64),
    Float(f32),
    Samples(Vec<i16>),
    Text(String),
}

impl Value {
    pub fn integer<T: TryFrom<i64>>(&self) -> Option<T> {
        if let Value::Integer(value) = *self { value.try_into().ok() } else { None }
    }

    pub fn float(&self) -> Option<f32> {
        if let Value::Float(value) = *self { Some(value) } else { None }
    }

    pub fn samples(&self) -> &[i16] {
        if let Value::Samples(samples) = self { samples } else { &[] }
    }

    pub fn text(&self) -> &str {
        if let Value::Text(text) = self { text } else { "" }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Step {
    pub language: usize,
    pub screen: usize,
    pub page: u8,
    /// The keys since the menu opened: true is down.
    pub keys: Vec<bool>,
    pub values: Vec<Value>,
    pub elapsed_ms: u32,
    pub blinking: Option<usize>,
}

impl Step {
    pub fn menu<I: MenuItem>(&self) -> Menu<I> {
        let mut menu = Menu::new();
        self.keys.iter().for_each(|&down| if down { menu.next() } else { menu.previous() });
        menu
    }

    pub fn advance(&mut self, layout: &Layout, rng: &mut Rng) {
        if rng.u8(..3) == 0 {
            (self.screen, self.keys) = (rng.usize(..layout.screens.len()), Vec::new());
        }
        if rng.u8(..3) == 0 {
            self.language = rng.usize(..layout.languages.len());
        }
        let fields = &layout.screens[self.screen].fields;
        self.values = fields.iter().map(|field| value(&field.kind, rng)).collect();
        self.blinking = rng.choice(0..fields.len()).filter(|_| rng.u8(..4) == 0);
        self.keys.extend((0..rng.u8(..4)).map(|_| rng.u8(..3) > 0));
        self.page = if rng.u8(..8) == 0 { rng.u8(..) } else { rng.u8(..4) };
        self.elapsed_ms = rng.u32(..) >> pick(rng, &[0, 19, 19, 22]);
    }
}

fn value(kind: &Kind, rng: &mut Rng) -> Value {
    // As often of one digit as of ten.
    let any = i64::from(rng.i32(..) >> rng.u8(..32));
    match *kind {
        Kind::Number(Number { optional: true, .. }) if rng.u8(..5) == 0 => Value::None,
        Kind::Number(Number { name: "f32", .. }) => Value::Float(match rng.u8(..8) {
            0 => f32::from_bits(rng.u32(..)),
            1 => pick(rng, &[f32::NAN, f32::NEG_INFINITY, -0.0, -0.004]),
            _ => any as f32 / pick(rng, &[8.0, 1000.0, 65536.0]),
        }),
        Kind::Number(Number { name, .. }) => Value::Integer(match name {
            "u8" => (any as u8).into(),
            "i8" => (any as i8).into(),
            "u16" => any.abs().min(u16::MAX.into()),
            "i16" => any.clamp(i16::MIN.into(), i16::MAX.into()),
            "i32" => any,
            _ => any.abs() * rng.i64(1..=2) % (1 << 32),
        }),
        Kind::Options { ref texts, .. } => Value::Integer(rng.i64(0..texts.len() as i64)),
        Kind::Graph { name: "chart", width, min, max, .. } => {
            let count = rng.usize(..width + 4);
            Value::Samples((0..count).map(|_| rng.i64(min - 2..max + 3) as i16).collect())
        }
        Kind::Graph { min, max, .. } => {
            Value::Integer(if rng.u8(..8) == 0 { any } else { rng.i64(min..=max) })
        }
        Kind::Text { .. } => {
            let letters: Vec<char> = "abZ09 ._\\~°ěÖдアンガパどの温\n\0🙂".chars().collect();
            Value::Text((0..rng.u8(..14)).map(|_| pick(rng, &letters)).collect())
        }
        Kind::Marquee { .. } => Value::None,
    }
}
