//! Small pieces of English that diagnostics share.

/// `text` with the characters that could drive a terminal, break a line or reorder it spelled out.
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        if is_unprintable(character) {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}

pub(crate) fn is_unprintable(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// "1 cell", "2 cells".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// "a, b and c", cut short when it is long.
pub fn list(items: impl IntoIterator<Item = impl AsRef<str>>, conjunction: &str) -> String {
    const LONGEST: usize = 40;
    let mut items = items.into_iter();
    let mut words: Vec<String> =
        items.by_ref().take(LONGEST).map(|item| item.as_ref().into()).collect();
    match items.count() {
        0 => {}
        more => words.push(format!("{more} more")),
    }
    match words.pop() {
        Some(last) if !words.is_empty() => format!("{} {conjunction} {last}", words.join(", ")),
        last => last.unwrap_or_default(),
    }
}

/// The known word that `word` is most likely a slip for.
pub(crate) fn nearest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    // The bounds keep a flood of misspellings among thousands of names quick.
    const LONGEST_WORD: usize = 64;
    const MOST_CANDIDATES: usize = 200;
    let word = word.to_lowercase();
    let tolerance = word.chars().count().div_ceil(3);
    (known.into_iter())
        .filter(|known| word.len() <= LONGEST_WORD && known.len().abs_diff(word.len()) <= 4)
        .take(MOST_CANDIDATES)
        .map(|known| (strsim::osa_distance(&word, &known.to_lowercase()), known))
        .filter(|(distance, _)| *distance <= tolerance)
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, known)| known)
}

/// The nearest known word, or else all of them.
pub fn did_you_mean<'a>(word: &str, known: impl Iterator<Item = &'a str> + Clone) -> String {
    match nearest(word, known.clone()) {
        Some(nearest) => format!("did you mean `{nearest}`?"),
        None => format!("use {}", list(known.map(|known| format!("`{known}`")), "or")),
    }
}
