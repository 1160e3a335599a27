//! The header's `Plural-Forms`, whose expression in C gives the form for a number `n`.

/// This bounds the stack. The longest rule in use has under 300 bytes.
const MAX_BYTES: usize = 600;

type Operator = (&'static str, fn(u64, u64) -> u64);

/// From the loosest to the tightest. A sign that starts another comes after it.
const LEVELS: [&[Operator]; 6] = [
    &[("||", |a, b| u64::from(a != 0 || b != 0))],
    &[("&&", |a, b| u64::from(a != 0 && b != 0))],
    &[("==", |a, b| u64::from(a == b)), ("!=", |a, b| u64::from(a != b))],
    &[
        ("<=", |a, b| u64::from(a <= b)),
        (">=", |a, b| u64::from(a >= b)),
        ("<", |a, b| u64::from(a < b)),
        (">", |a, b| u64::from(a > b)),
    ],
    &[("+", u64::wrapping_add), ("-", u64::wrapping_sub)],
    &[
        ("*", u64::wrapping_mul),
        ("/", |a, b| a.checked_div(b).unwrap_or(0)),
        ("%", |a, b| a.checked_rem(b).unwrap_or(0)),
    ],
];

/// `rule` is such as `nplurals=2; plural=n != 1;`.
pub fn form(rule: &str, n: u64) -> Option<u64> {
    let rule = rule.replace(char::is_whitespace, "");
    let expression = rule.split(';').find_map(|part| part.strip_prefix("plural="))?;
    if expression.len() > MAX_BYTES {
        return None;
    }
    let mut reading = Reading { rest: expression, n };
    reading.choice().filter(|_| reading.rest.is_empty())
}

struct Reading<'a> {
    rest: &'a str,
    n: u64,
}

impl Reading<'_> {
    fn take(&mut self, sign: &str) -> bool {
        self.rest.strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    fn choice(&mut self) -> Option<u64> {
        let condition = self.operation(0)?;
        if !self.take("?") {
            return Some(condition);
        }
        let first = self.choice()?;
        if !self.take(":") {
            return None;
        }
        let second = self.choice()?;
        Some(if condition != 0 { first } else { second })
    }

    fn operation(&mut self, level: usize) -> Option<u64> {
        let Some(operators) = LEVELS.get(level) else { return self.operand() };
        let mut value = self.operation(level + 1)?;
        while let Some((_, apply)) = operators.iter().find(|(sign, _)| self.take(sign)) {
            value = apply(value, self.operation(level + 1)?);
        }
        Some(value)
    }

    fn operand(&mut self) -> Option<u64> {
        if self.take("n") {
            return Some(self.n);
        }
        if self.take("!") {
            return Some(u64::from(self.operand()? == 0));
        }
        if self.take("(") {
            return self.choice().filter(|_| self.take(")"));
        }
        let length = self.rest.bytes().take_while(u8::is_ascii_digit).count();
        let (digits, rest) = self.rest.split_at(length);
        self.rest = rest;
        digits.parse().ok()
    }
}

#[cfg(test)]
mod tests {
    use super::form;

    #[test]
    fn a_rule_is_evaluated_as_c_would() {
        let rule = "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && !(n/10%10==1) ? 1 : 2);";
        assert_eq!([1, 3, 11, 13, 21, 100].map(|n| form(rule, n).unwrap()), [0, 1, 2, 2, 0, 2]);
        for broken in ["plural=EXPRESSION;", "plural=(n>1", "plural=n?1", "nplurals=2"] {
            assert_eq!(form(broken, 1), None, "{broken}");
        }
    }
}
