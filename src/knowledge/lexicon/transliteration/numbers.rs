//! One spelling for a number, whatever its digits and separators.

use any_ascii::any_ascii_char;

const DECIMAL_MARKS: [char; 2] = ['.', ','];
const SEPARATORS: [char; 4] = ['.', ',', '\'', ' '];

/// The key that all spellings of a number share, or `None` for a token that is not a number.
///
/// A lone separator before three digits is taken to mark thousands, since `1.000` and `1,000` must
/// agree. Signs stay, as in `-5`, `12:30` and `50%`.
pub fn number_key(form: &str) -> Option<String> {
    if !form.contains(char::is_numeric) {
        return None;
    }
    let ascii: String = form.chars().map(to_ascii).collect::<Option<_>>()?;
    let is_sign = |c: char| !c.is_ascii_digit() && !SEPARATORS.contains(&c);
    let mut key = String::with_capacity(ascii.len());
    for piece in ascii.split_inclusive(is_sign) {
        let number = piece.trim_end_matches(is_sign);
        // A date or a section number has no value, but its digits still compare.
        key += value(number).as_deref().unwrap_or(number);
        key += &piece[number.len()..];
    }
    Some(key)
}

fn to_ascii(c: char) -> Option<char> {
    match *any_ascii_char(c).as_bytes() {
        [digit] if c.is_numeric() && digit.is_ascii_digit() => Some(digit.into()),
        [sign] if !c.is_alphanumeric() && !sign.is_ascii_alphanumeric() => Some(sign.into()),
        _ => None,
    }
}

fn value(number: &str) -> Option<String> {
    let number = number.trim_end_matches(SEPARATORS);
    let (whole, fraction) = match number.rsplit_once(DECIMAL_MARKS) {
        Some(parts) if !is_grouped(number) => parts,
        _ => (number, ""),
    };
    let decimal_mark = number[whole.len()..].chars().next();
    if number.is_empty()
        || fraction.contains(SEPARATORS)
        || decimal_mark.is_some_and(|mark| whole.contains(mark))
        || (whole.contains(SEPARATORS) && !is_grouped(whole))
    {
        return None;
    }
    let whole = whole.replace(SEPARATORS, "");
    let whole = Some(whole.trim_start_matches('0')).filter(|w| !w.is_empty()).unwrap_or("0");
    Some(match fraction.trim_end_matches('0') {
        "" => whole.to_owned(),
        fraction => format!("{whole}.{fraction}"),
    })
}

/// Whether one kind of separator parts the digits as in 1,234,567 or 12,34,567.
fn is_grouped(number: &str) -> bool {
    let Some(separator) = number.chars().find(|c| SEPARATORS.contains(c)) else { return false };
    let groups: Vec<&str> = number.split(separator).collect();
    let [first, middle @ .., last] = &groups[..] else { return false };
    !groups.iter().any(|group| group.contains(SEPARATORS))
        && (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && middle.iter().all(|group| (2..=3).contains(&group.len()))
        && last.len() == 3
}

#[cfg(test)]
mod tests {
    use super::number_key;

    #[test]
    fn spellings_of_a_number_share_a_key() {
        for (key, forms) in [
            ("1000", "1000 1,000 1.000 ١٬٠٠٠ 1'000 1’000 1\u{202f}000 १,००० １０００ 1,000.00"),
            ("3.4", "3.4 3,4 ٣٫٤ ۳٫۴ 3.40"),
            ("1234567.891", "1,234,567.891 1.234.567,891 12,34,567.891"),
            ("0.125", "0.125 0,125 .125"),
            ("1234.567", "1234,567"),
            ("7", "7 07 7. ๗"),
            ("0", "0 00 ٠"),
            ("-5", "-5 −٥"),
            ("12:30", "12:30 ١٢:٣٠"),
            ("2.5%", "2,5% ٢٫٥٪"),
            ("1.2.2020", "1.2.2020 ١.٢.٢٠٢٠"),
        ] {
            for form in forms.split(' ') {
                assert_eq!(number_key(form).as_deref(), Some(key), "{form}");
            }
        }
    }

    #[test]
    fn other_tokens_have_no_key() {
        for form in ["", ".", "-", "b52", "3rd", "ⅳ", "½"] {
            assert_eq!(number_key(form), None, "{form}");
        }
    }

    #[test]
    fn every_decimal_digit_has_its_value() {
        let all = String::from_iter('\0'..=char::MAX);
        let digit = regex::Regex::new(r"[\p{Nd}&&\p{Age=15.0}]").unwrap();
        // Unicode lays out each system from zero to nine.
        let keys = Vec::from_iter(digit.find_iter(&all).map(|found| number_key(found.as_str())));
        assert!(keys.len() > 600);
        for (index, key) in keys.into_iter().enumerate() {
            assert_eq!(key, Some((index % 10).to_string()), "digit {index}");
        }
    }
}
