//! Stochastic, bracketed L-systems, and the text that they are written in (docs/trees.md).

use std::collections::BTreeMap;

use super::math::{Vec3, vec3};
use super::noise::hash;

/// The most symbols that an expansion may have, whichever productions chance picks.
pub(crate) const MAX_SYMBOLS: u64 = 100_000;
const MAX_DEPTH: f32 = 12.0;
/// The symbols that the turtle understands. Any other symbol is a capital letter that has a production.
const COMMANDS: &str = "F$%^&*/[]";

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Mistake {
    /// The line number, counted from 1.
    pub line: usize,
    pub cause: String,
}

#[derive(Clone, Debug)]
pub(crate) struct Grammar {
    /// The length of the first branch, in metres.
    pub length: f32,
    /// The radius of the first branch, in metres.
    pub radius: f32,
    /// The distance from the middle of a leaf card to its edge, in metres.
    pub leaf: f32,
    pub bark: Vec3,
    pub is_evergreen: bool,
    pub depth: u8,
    start: String,
    productions: BTreeMap<char, Vec<String>>,
}

/// A symbol of an expansion, with the generation that produced it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Token {
    Symbol {
        symbol: char,
        generation: u8,
    },
    /// Marks where a symbol stood until it was rewritten, in this generation.
    Bud {
        generation: u8,
    },
}

fn numbers<const N: usize>(text: &str, most: f32) -> Result<[f32; N], String> {
    let number = |word: &str| word.parse().ok().filter(|value| *value > 0.0 && *value <= most);
    let all: Option<Vec<f32>> = text.split_whitespace().map(number).collect();
    let wanted = || format!("expected {N} number(s) above 0 and up to {most}, found `{text}`");
    all.and_then(|all| all.try_into().ok()).ok_or_else(wanted)
}

/// Returns `text` without white space, or an error if its brackets do not balance.
fn symbols(text: &str) -> Result<String, String> {
    let (word, mut open): (String, u32) = (text.split_whitespace().collect(), 0);
    for symbol in word.chars() {
        match symbol {
            '[' => open += 1,
            ']' => open = open.checked_sub(1).ok_or("a `]` closes nothing")?,
            _ => {}
        }
    }
    if open == 0 { Ok(word) } else { Err("a `[` is never closed".into()) }
}

impl Grammar {
    pub fn parse(text: &str) -> Result<Self, Mistake> {
        let mut grammar = Self {
            length: 1.0,
            radius: 0.1,
            leaf: 1.0,
            bark: vec3(0.4, 0.3, 0.22),
            is_evergreen: false,
            depth: 1,
            start: String::new(),
            productions: BTreeMap::new(),
        };
        let (mut words, mut depth_line) = (Vec::new(), 1);
        for (line, content) in (1..).zip(text.lines()) {
            let content = content.split('#').next().unwrap_or_default().trim().replace('→', "->");
            let word = grammar.read(&content).map_err(|cause| Mistake { line, cause })?;
            words.extend(word.map(|word| (line, word)));
            depth_line = if content.starts_with("depth") { line } else { depth_line };
        }
        for (line, word) in words {
            let known = |symbol: &char| {
                COMMANDS.contains(*symbol) || grammar.productions.contains_key(symbol)
            };
            if let Some(symbol) = word.chars().find(|symbol| !known(symbol)) {
                return Err(Mistake {
                    line,
                    cause: format!("`{symbol}` is no command, and has no production"),
                });
            }
        }
        if grammar.start.is_empty() {
            return Err(Mistake {
                line: text.lines().count().max(1),
                cause: "there is no `start`".into(),
            });
        }
        if grammar.longest_expansion() > MAX_SYMBOLS {
            let cause =
                format!("at depth {} it may grow past {MAX_SYMBOLS} symbols", grammar.depth);
            return Err(Mistake { line: depth_line, cause });
        }
        Ok(grammar)
    }

    /// Parses one line, and returns its symbols if it is a production or the start.
    fn read(&mut self, line: &str) -> Result<Option<String>, String> {
        if let Some((head, body)) = line.split_once("->") {
            let head = head
                .trim()
                .parse()
                .ok()
                .filter(|head: &char| head.is_ascii_uppercase() && *head != 'F');
            let (head, body) =
                (head.ok_or("a production starts with one capital letter, not F")?, symbols(body)?);
            self.productions.entry(head).or_default().push(body.clone());
            return Ok(Some(body));
        }
        let (key, value) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
        match key {
            "" => {}
            "length" => [self.length] = numbers(value, 50.0)?,
            "radius" => [self.radius] = numbers(value, 5.0)?,
            "leaf" => [self.leaf] = numbers(value, 5.0)?,
            "bark" => self.bark = numbers(value, 1.0)?.into(),
            "depth" => self.depth = numbers::<1>(value, MAX_DEPTH)?[0].ceil() as u8,
            "evergreen" => self.is_evergreen = true,
            "start" => self.start = symbols(value)?,
            _ => return Err(format!("`{key}` is neither a setting nor a production")),
        }
        Ok((key == "start").then(|| self.start.clone()))
    }

    /// Returns an upper bound on an expansion's length, without expanding. A rewritten symbol counts too, as a bud.
    fn longest_expansion(&self) -> u64 {
        let measure = |word: &str, lengths: &BTreeMap<char, u64>| {
            word.chars()
                .map(|symbol| lengths.get(&symbol).map_or(1, |length| *length))
                .fold(1, u64::saturating_add)
        };
        let deeper = |lengths: BTreeMap<char, u64>, _| {
            let longest = |bodies: &[String]| {
                bodies.iter().map(|body| measure(body, &lengths)).max().unwrap_or(1)
            };
            self.productions.iter().map(|(head, bodies)| (*head, longest(bodies))).collect()
        };
        measure(&self.start, &(0..self.depth).fold(BTreeMap::new(), deeper))
    }

    /// Rewrites the start `depth` times. A deeper expansion with the same seed extends this one.
    pub fn expand(&self, depth: u8, seed: i32) -> Vec<Token> {
        let spell = |word: &str, generation: u8| -> Vec<Token> {
            word.chars().map(|symbol| Token::Symbol { symbol, generation }).collect()
        };
        (1..=depth).fold(spell(&self.start, 0), |tokens, generation| {
            let rewrite = |(index, token): (i32, Token)| match token {
                Token::Symbol { symbol, .. } if self.productions.contains_key(&symbol) => {
                    let bodies = &self.productions[&symbol];
                    let chance = hash(index, seed * 16 + i32::from(generation));
                    let body = &bodies[(chance * bodies.len() as f32) as usize % bodies.len()];
                    [vec![Token::Bud { generation }], spell(body, generation)].concat()
                }
                _ => vec![token],
            };
            (0..).zip(tokens).flat_map(rewrite).collect()
        })
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    fn spelled(text: &str, depth: u8, seed: i32) -> String {
        let letter =
            |token| if let Token::Symbol { symbol, .. } = token { Some(symbol) } else { None };
        Grammar::parse(text).unwrap().expand(depth, seed).into_iter().filter_map(letter).collect()
    }

    #[test]
    fn expansions_match_those_worked_on_paper() {
        let algae = "start A\r\nA → AB # grows\r\nB -> A\r\n";
        assert_eq!(
            [0, 1, 2, 3, 4].map(|depth| spelled(algae, depth, 1)),
            ["A", "AB", "ABA", "ABAAB", "ABAABABA"]
        );
        assert_eq!(spelled("start X\nX -> F[^X]&X", 2, 1), "F[^F[^X]&X]&F[^X]&X");
    }

    #[test]
    fn the_reference_tree_takes_each_of_its_eight_forms_at_depth_two() {
        let (a, b) = ("F[^%D][&$D][/$D][*%D]", "F[&%D][*$D][/$D][^%D]");
        let form = |bits: usize| {
            let [x, y, z] = [1, 2, 4].map(|bit| if bits & bit == 0 { a } else { b });
            format!("F[^${x}][*%{y}][&%{z}]")
        };
        let seen: BTreeSet<String> = (0..100)
            .map(|seed| spelled(include_str!("../../resources/trees/oak.txt"), 2, seed))
            .collect();
        assert_eq!(seen, (0..8).map(form).collect());
    }

    #[test]
    fn a_bad_grammar_is_refused_with_its_line() {
        for (text, line, cause) in [
            ("start A\nA -> F[A", 2, "never closed"),
            ("start A\n\nA -> F]A[", 3, "closes nothing"),
            ("start A\nA -> FB", 2, "`B`"),
            ("length nan\nstart F", 1, "number"),
            ("start F\nAB -> F", 2, "one capital"),
            ("start F\ncolour red", 2, "`colour`"),
            ("length 2", 1, "no `start`"),
            (&format!("start A\nA -> F\nA -> {}\ndepth 12", "A".repeat(99)), 4, "100000"),
        ] {
            let mistake = Grammar::parse(text).unwrap_err();
            assert!(mistake.line == line && mistake.cause.contains(cause), "{text}: {mistake:?}");
        }
    }
}
