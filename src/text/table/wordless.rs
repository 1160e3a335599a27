//! Columns that hold no words: ids, scores, URLs, links and labels.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use regex::Regex;

/// With fewer rows, a column's sameness or its short cells may be chance.
pub const TELLING_ROWS: usize = 3;
/// Of a column's filled cells, so many in ten must be wordless.
const MIN_TENTHS: usize = 6;
/// A column whose cells have so many words on average holds sentences.
const SENTENCE_WORDS: usize = 3;

/// Numbers, dates and links; a URL; a key such as `menu.file_open`; or a verse such as `GEN 1:1`.
pub fn is_wordless(cell: &str) -> bool {
    static KEY: LazyLock<Regex> = LazyLock::new(|| {
        let pattern = r"^(?:[a-z]+://[^ ]+|[A-Za-z]+(?:[._/:]+[A-Za-z-]{2,})+|(?:[0-9] ?)?[A-Za-z .]{2,20} [0-9]+:[0-9]+(?:-[0-9]+)?)$";
        Regex::new(pattern).expect("the pattern is valid")
    });
    let has_digit = |token: &str| token.bytes().any(|byte| byte.is_ascii_digit());
    let is_mark = |token: &str| !token.contains(char::is_alphabetic);
    cell.contains(char::is_numeric) && is_mark(cell)
        || has_digit(cell)
            && cell.is_ascii()
            && cell.split(' ').all(|token| has_digit(token) || is_mark(token))
        || cell.contains(['.', '_', '/', ':']) && !cell.ends_with(['.', ':']) && KEY.is_match(cell)
}

fn filled(rows: &[Vec<String>], column: usize) -> impl Iterator<Item = &str> + Clone {
    rows.iter().filter_map(move |row| Some(row.get(column)?.trim())).filter(|cell| !cell.is_empty())
}

/// For each of the first `limit` columns, whether it is wordless.
pub fn columns(rows: &[Vec<String>], limit: usize) -> Vec<bool> {
    let width = rows.iter().map(Vec::len).max().unwrap_or(0).min(limit);
    let has_sentences = |&column: &usize| {
        let words: usize = filled(rows, column).map(|cell| cell.split(' ').count()).sum();
        words >= SENTENCE_WORDS * rows.len()
    };
    let sentence_columns = (0..width).filter(has_sentences).count();
    let first_filled = (0..width).position(|column| filled(rows, column).next().is_some());
    let judge = |column: usize| {
        let cells = filled(rows, column);
        let Some(first) = cells.clone().next() else {
            // Blank columns on the left are a margin. A later one may just not be translated yet.
            return rows.len() > 1 && Some(column) < first_filled && width > 2;
        };
        let count = cells.clone().count();
        let is_labels = count >= TELLING_ROWS
            && width > 2
            && cells.clone().all(|cell| cell.is_ascii() && !cell.contains(' '))
            && (sentence_columns >= 2 || cells.clone().all(|cell| cell == first));
        is_labels || 10 * cells.filter(|cell| is_wordless(cell)).count() >= MIN_TENTHS * count
    };
    (0..width).map(judge).collect()
}

/// Whether a column's cells tell its rows apart, and are not scores.
pub fn are_ids(rows: &[Vec<String>], column: usize) -> bool {
    let cells = filled(rows, column);
    let is_score = |cell: &str| cell.contains('.') && cell.parse::<f64>().is_ok();
    let distinct = BTreeSet::from_iter(cells.clone().filter(|cell| !is_score(cell)));
    10 * distinct.len() > MIN_TENTHS * cells.count()
}

/// Whether a row has a word above a column of numbers, and so is a header whatever its names.
pub fn heads_numbers(first: &[String], rest: &[Vec<String>]) -> bool {
    let is_name = |cell: &String| {
        cell.split_whitespace().count() <= 2 && !cell.contains(|c: char| c.is_ascii_digit())
    };
    let is_numbers = |column: usize| {
        let cells = filled(rest, column);
        first[column].contains(char::is_alphabetic)
            && !is_wordless(&first[column])
            && cells.clone().count() == rest.len()
            && cells.clone().all(is_wordless)
    };
    first.len() > 2
        && rest.len() > 1
        && first.iter().all(is_name)
        && (0..first.len().min(super::MAX_COLUMNS)).any(is_numbers)
}
