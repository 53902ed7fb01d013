//! Reads dot art: a line of labels, then eight lines that draw one glyph under each label.

/// Every label and its dots, in reading order. Panics on bad art, which the tests rule out.
pub(crate) fn glyphs<'a>(file: &str, art: &'a str) -> Vec<(&'a str, [u8; 8])> {
    let mut lines = (1..).zip(art.lines());
    let mut glyphs = Vec::new();
    while let Some((start, labels)) = lines.next() {
        if labels.trim().is_empty() || labels.starts_with("//") {
            continue;
        }
        let mut block: Vec<_> = labels.split_whitespace().map(|label| (label, [0; 8])).collect();
        for y in 0..8 {
            let line = lines.next().map_or("", |(_, line)| line);
            let rows: Option<Vec<u8>> = line.split_whitespace().map(row).collect();
            let Some(rows) = rows.filter(|rows| rows.len() == block.len()) else {
                panic!("{file}:{}: draw five of `#` or `.` under each label", start + 1 + y);
            };
            for ((_, dots), row) in block.iter_mut().zip(rows) {
                dots[y] = row;
            }
        }
        glyphs.append(&mut block);
    }
    glyphs
}

fn row(art: &str) -> Option<u8> {
    let is_row = art.len() == 5 && art.bytes().all(|dot| matches!(dot, b'#' | b'.'));
    is_row.then(|| art.bytes().fold(0, |row, dot| row << 1 | u8::from(dot == b'#')))
}

#[cfg(test)]
mod tests {
    use super::glyphs;

    #[test]
    fn each_label_takes_the_column_under_it() {
        let art = format!("// note\r\n\r\nab    c\r\n{}", "#.... ...##\r\n".repeat(8));
        assert_eq!(glyphs("x.txt", &art), [("ab", [16; 8]), ("c", [3; 8])]);
    }

    #[test]
    #[should_panic(expected = "x.txt:3: draw five")]
    fn a_short_row_is_reported_with_its_line() {
        glyphs("x.txt", "a\n#....\n#...\n");
    }
}
