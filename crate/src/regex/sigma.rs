//! Reads an alphabet as people write one: `ab`, `a, b`, `{0, 1}` or `a-z 0-9`.

use crate::alphabet::SymbolSet;

/// Commas and spaces separate, a dash between two letters or digits in order makes a range, and a
/// backslash takes the next character as it is.
pub fn parse_sigma(text: &str) -> SymbolSet {
    let text = text.trim_start();
    let text =
        text.strip_prefix('{').and_then(|rest| rest.trim_end().strip_suffix('}')).unwrap_or(text);
    let characters: Vec<char> = text.chars().collect();
    let mut rest = characters.as_slice();
    let mut ranges = Vec::new();
    loop {
        let (low, high, length) = match *rest {
            [] => return SymbolSet::from_ranges(ranges),
            ['\\', symbol, ..] => (symbol, symbol, 2),
            [low, '-' | '–', high, ..]
                if low.is_alphanumeric() && high.is_alphanumeric() && low < high =>
            {
                (low, high, 3)
            }
            [separator, ..] if separator == ',' || separator.is_whitespace() => {
                rest = &rest[1..];
                continue;
            }
            [symbol, ..] => (symbol, symbol, 1),
        };
        ranges.push((low as u32, high as u32));
        rest = &rest[length..];
    }
}
