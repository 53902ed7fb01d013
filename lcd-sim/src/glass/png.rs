//! The glass as a picture.

use super::Glass;
use std::io;

impl Glass {
    /// A PNG of the module's window, at `scale` pixels to the millimetre.
    ///
    /// At 10 a 16x2 is about 650 pixels wide, and at 20 the gaps between dots are one whole pixel.
    ///
    /// # Errors
    /// If `scale` is not from 1 to 60.
    pub fn to_png(&self, scale: u32) -> io::Result<Vec<u8>> {
        if !(1..=60).contains(&scale) {
            let message = format!("the scale is {scale}; use 1 to 60 pixels to the millimetre");
            return Err(io::Error::new(io::ErrorKind::InvalidInput, message));
        }
        let (look, scale) = (self.look(), scale as f32);
        let [width, height] = look.window.map(|length| (length * scale).round() as usize);
        let mut pixels = look.ground.repeat(width * height);
        for (row, cells) in self.cells().enumerate() {
            for (column, cell) in cells.iter().enumerate() {
                for (y, dots) in cell.dots_with_cursor().into_iter().enumerate() {
                    for x in 0..5 {
                        let color = if dots & (0x10 >> x) != 0 { look.ink } else { look.faint };
                        let darker =
                            [0, 1, 2].map(|c| f32::from(look.ground[c]) - f32::from(color[c]));
                        let origin = look.dot_origin([column, row], [x, y]);
                        let span =
                            |axis: usize| cover(origin[axis] * scale, look.dot[axis] * scale);
                        darken(&mut pixels, width, span(0), span(1), darker);
                    }
                }
            }
        }

        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, width as u32, height as u32);
        encoder.set_color(png::ColorType::Rgb);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&pixels)?;
        writer.finish()?;
        Ok(file)
    }
}

/// The pixels that a stretch touches, and how much of each it covers.
fn cover(start: f32, length: f32) -> Vec<(usize, f32)> {
    let end = start + length;
    let share = |pixel: f32| end.min(pixel + 1.0) - start.max(pixel);
    (start as usize..end.ceil() as usize).map(|pixel| (pixel, share(pixel as f32))).collect()
}

/// Subtracts rather than paints, as neighbouring dots can share a pixel.
fn darken(
    pixels: &mut [u8],
    width: usize,
    xs: Vec<(usize, f32)>,
    ys: Vec<(usize, f32)>,
    by: [f32; 3],
) {
    for (y, down) in ys {
        for &(x, across) in &xs {
            for (value, by) in pixels[3 * (y * width + x)..].iter_mut().zip(by) {
                *value = (f32::from(*value) - by * across * down).round() as u8;
            }
        }
    }
}
