//! Numbers as the C++ tools print them.

/// Six significant digits, without trailing zeros, and with an exponent only when tiny or huge.
pub fn general(number: f64) -> String {
    let trimmed = |digits: &str| {
        if digits.contains('.') {
            digits.trim_end_matches('0').trim_end_matches('.')
        } else {
            digits
        }
        .to_owned()
    };
    let scientific = format!("{number:.5e}");
    let parts = scientific.split_once('e').map(|(digits, power)| (digits, power.parse::<i32>()));
    match parts {
        Some((_, Ok(power @ -4..6))) => trimmed(&format!("{number:.*}", (5 - power) as usize)),
        Some((digits, Ok(power))) => format!("{}e{power:+03}", trimmed(digits)),
        _ => scientific,
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn numbers_look_as_they_do_from_printf() {
        let numbers = [0.0, 1.0, 100.0, 2.0 / 3.0, 0.9999999, 1.25e-4, 1.25e-5, 3e-120, 1234567.0];
        let printed = "0 1 100 0.666667 1 0.000125 1.25e-05 3e-120 1.23457e+06";
        assert_eq!(numbers.map(super::general).join(" "), printed);
    }
}
