//! The keys of a course's file, as people type them.

use serde::Deserialize;
use toml::Spanned;
use toml::de::{DeTable, DeValue, Deserializer, ValueDeserializer};

use super::MedalTimes;
use crate::assets::typed_toml::{Mistake, Source, mistake};
use crate::geometry::math::Vec3;

const CURE: &str = "a course has `medals = { gold = 30, silver = 35, bronze = 45 }` and \
    `rings = [[x, y, z], …]`, and may have a `name` and an `author`";

pub(super) struct CourseKeys {
    pub name: Option<String>,
    pub author: Option<String>,
    pub medals: Spanned<MedalTimes>,
    pub rings: Spanned<Vec<Spanned<Vec3>>>,
    /// The point before the first ring. Only a shipped course may set it or `exit`, since the record of a player's
    /// course is keyed by the rings alone.
    pub approach: Option<Vec3>,
    /// The point after the last ring.
    pub exit: Option<Vec3>,
}

/// The keys as serde reads them. A ring is a list of any length, since serde would drop what follows a third number.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Typed {
    name: Option<String>,
    author: Option<String>,
    medals: Spanned<MedalTimes>,
    rings: Spanned<Vec<Spanned<Vec<f32>>>>,
}

/// Returns the ASCII sign that a word processor or a Chinese keyboard has replaced with `letter`, or else `letter`.
fn plain_sign(letter: char) -> char {
    match letter {
        '“' | '”' | '„' => '"',
        '‘' | '’' => '\'',
        '−' | '–' | '‑' => '-',
        // The full-width forms lie in the order of ASCII.
        '！'..='～' => char::from_u32(u32::from(letter) - 0xfee0).unwrap_or(letter),
        _ => letter,
    }
}

/// Replaces the typographic signs of a line with ASCII ones, except within its quotes, where they belong to a name.
fn with_plain_signs(line: &str) -> String {
    let is_quote = |letter: char| matches!(plain_sign(letter), '"' | '\'');
    let opening = line.find(is_quote).filter(|at| !line[..*at].contains('#'));
    let is_typed_straight = opening.is_some_and(|at| line[at..].starts_with(['"', '\'']));
    let closing = if is_typed_straight { Some(line.len()) } else { line.rfind(is_quote) };
    let name = opening.zip(closing).map_or(0..0, |(opening, closing)| opening + 1..closing);
    let plain = |(at, letter)| if name.contains(&at) { letter } else { plain_sign(letter) };
    line.char_indices().map(plain).collect()
}

fn explained(source: &Source, error: &toml::de::Error) -> Mistake {
    let at = error.span().map_or(0, |span| span.start);
    let line = source.text[source.line_start(at)..].lines().next().unwrap_or("");
    let signs = line.split(['"', '\'', '#']).next().unwrap_or("");
    let message = match signs.chars().find(|letter| !letter.is_ascii()) {
        _ if source.had_zeros => "this is not plain text; save the course as text, in UTF-8".into(),
        Some(stray) => {
            format!("`{stray}` (U+{:04X}) has no meaning here; {CURE}", u32::from(stray))
        }
        None => format!("{}; {CURE}", error.message()),
    };
    Mistake { at, message }
}

fn lower_keys(table: &mut DeTable) -> Result<(), Mistake> {
    for (key, mut value) in std::mem::take(table) {
        let (lower, span) = (key.get_ref().to_lowercase(), key.span());
        if let DeValue::Table(inner) = value.get_mut() {
            lower_keys(inner)?;
        }
        if table.insert(Spanned::new(span.clone(), lower.clone().into()), value).is_some() {
            return mistake(span.start, format!("`{lower}` is given twice; give each key once"));
        }
    }
    Ok(())
}

fn ring(numbers: &Spanned<Vec<f32>>) -> Result<Spanned<Vec3>, Mistake> {
    match numbers.get_ref()[..] {
        [x, y, z] => Ok(Spanned::new(numbers.span(), Vec3::new(x, y, z))),
        ref other => mistake(
            numbers.span().start,
            format!(
                "this ring has {} numbers; give three, as in `rings = [[x, y, z], …]`, and write a \
                 fraction with a point, as in 8.5",
                other.len()
            ),
        ),
    }
}

impl CourseKeys {
    /// Returns `typed` with its signs replaced by those that TOML allows. The line numbers stay the same.
    pub fn source(typed: &str) -> Source {
        let as_typed = Source::new(typed);
        // A file that is TOML already may have any of these signs in a name of several lines.
        if DeTable::parse(&as_typed.text).is_ok() {
            return as_typed;
        }
        let text = as_typed.text.lines().map(|line| with_plain_signs(line) + "\n").collect();
        Source { text, ..as_typed }
    }

    pub fn parse(source: &Source, is_shipped: bool) -> Result<Self, Mistake> {
        let explain = |error: toml::de::Error| explained(source, &error);
        let mut table = DeTable::parse(&source.text).map_err(explain)?;
        lower_keys(table.get_mut())?;
        let medals = table.get_ref().get("medals");
        if let Some(list) =
            medals.filter(|list| list.get_ref().as_array().is_some_and(|all| all.len() > 3))
        {
            return mistake(list.span().start, format!("there are only three medals; {CURE}"));
        }
        let mut end = |key: &str| {
            let value = is_shipped.then(|| table.get_mut().remove(key)).flatten();
            value
                .map(|value| Vec3::deserialize(ValueDeserializer::from(value)))
                .transpose()
                .map_err(explain)
        };
        let (approach, exit) = (end("approach")?, end("exit")?);
        let Typed { name, author, medals, rings } =
            Typed::deserialize(Deserializer::from(table)).map_err(explain)?;
        let points = rings.get_ref().iter().map(ring).collect::<Result<_, _>>()?;
        Ok(Self { name, author, medals, approach, exit, rings: Spanned::new(rings.span(), points) })
    }
}
