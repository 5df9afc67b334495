//! Quick tests of the words of an OBJ file, which has millions.

use crate::assets::import::text::{Statement, name};

/// Says whether `word` is a decimal that needs no mending, and that is short enough to be in range.
pub(super) fn is_plain(word: &[u8]) -> bool {
    let digits = word.strip_prefix(b"-").unwrap_or(word);
    let whole = digits.iter().take_while(|byte| byte.is_ascii_digit()).count();
    (1..12).contains(&whole)
        && digits[whole..]
            .split_first()
            .is_none_or(|(point, rest)| *point == b'.' && rest.iter().all(u8::is_ascii_digit))
}

/// Says whether the statement holds what programs print for NaN, infinity or an overflow.
pub(super) fn is_not_finite(statement: &Statement) -> bool {
    let words = name(statement.rest).to_lowercase();
    ["nan", "inf", "#ind", "e+3", "e3"].iter().any(|mark| words.contains(mark))
}

pub(super) fn integer(word: &[u8]) -> Option<i64> {
    let (sign, digits) = word
        .strip_prefix(b"-")
        .map_or((1, word.strip_prefix(b"+").unwrap_or(word)), |digits| (-1, digits));
    let digit = |sum: i64, byte: &u8| {
        sum.checked_mul(10)?.checked_add(i64::from(char::from(*byte).to_digit(10)?))
    };
    Some(sign * digits.iter().try_fold(0, digit)?).filter(|_| !digits.is_empty())
}
