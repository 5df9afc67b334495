//! The rules once more, as plainly as they can be put: symbols in a map, and no packing.

use std::collections::{BTreeMap, HashSet};

type Point = (i32, i32);

pub(super) struct Reference {
    pub kind: &'static str,
    pub rows: Vec<Vec<char>>,
    pub wind: Option<usize>,
    /// As the digit of its stone.
    pub season: char,
    /// The rows' letters, and the columns'.
    pub lamps: [Vec<char>; 2],
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Moment {
    pub pilot: Point,
    season: char,
    pub trail: Vec<Point>,
    pub things: BTreeMap<Point, char>,
    settled: Vec<Point>,
    pub thickets: Vec<Point>,
}

const WAYS: [Point; 4] = [(0, -1), (1, 0), (0, 1), (-1, 0)];

fn add(a: Point, b: Point) -> Point {
    (a.0 + b.0, a.1 + b.1)
}

impl Reference {
    fn symbols(&self) -> impl Iterator<Item = (Point, char)> {
        (0..).zip(&self.rows).flat_map(|(y, row)| (0..).zip(row).map(move |(x, c)| ((x, y), *c)))
    }

    fn floor(&self, (x, y): Point) -> char {
        let symbol = *self.rows.get(y as usize).and_then(|row| row.get(x as usize)).unwrap_or(&'#');
        if r"@L/\ryb&".contains(symbol) { '.' } else { symbol }
    }

    /// The floor in this season, with `i` for ice.
    fn now(&self, moment: &Moment, at: Point) -> char {
        match (self.floor(at), moment.season) {
            _ if moment.settled.contains(&at) => '.',
            ('p', '1') | ('=', '2') | ('u', '3') => '.',
            ('~' | 'p' | '=', '4') => 'i',
            ('p' | '=', _) => '~',
            (other, _) => other,
        }
    }

    pub fn start(&self) -> Moment {
        let pilot = self.symbols().find(|(_, c)| *c == '@').unwrap().0;
        let things = self.symbols().filter(|(_, c)| r"L/\ryb".contains(*c)).collect();
        let trail = if self.kind == "sand" { vec![pilot] } else { vec![] };
        let thickets = self.symbols().filter(|(_, c)| *c == '&').map(|(at, _)| at).collect();
        Moment { pilot, season: self.season, trail, things, settled: vec![], thickets }
    }

    pub fn step(&self, old: &Moment, way: usize) -> Option<Moment> {
        let (mut new, way) = (old.clone(), WAYS[way]);
        let ahead = add(old.pilot, way);
        let free = |at, solid: &str| {
            !solid.contains(self.floor(at))
                && !old.things.contains_key(&at)
                && !old.thickets.contains(&at)
        };
        let (thing, mut at) = (new.things.remove(&ahead), ahead);
        match (self.kind, thing) {
            ("sand", _) if free(at, "#012345678") && !old.trail.contains(&at) => {
                new.pilot = at;
                new.trail.extend(Some(at).filter(|at| self.floor(*at) == '.'));
                new.trail.drain(..new.trail.len().saturating_sub(self.wind.unwrap_or(999)));
            }
            ("seasons", None) => {
                while free(at, "#") && !"~u".contains(self.now(old, at)) {
                    new.pilot = at;
                    if self.now(old, at) != 'i' {
                        break;
                    }
                    at = add(at, way);
                }
                if self.floor(new.pilot).is_ascii_digit() {
                    new.season = self.floor(new.pilot);
                }
            }
            ("seasons", Some(log)) => {
                while free(add(at, way), "#u1234X") && (at == ahead || self.now(old, at) == 'i') {
                    at = add(at, way);
                }
                new.things.insert(at, log);
            }
            ("glass", None) if "RYBOGPK".contains(self.floor(at)) => {
                let opens = |axis| Self::shows(old, axis, [at.1, at.0][axis], self.floor(at));
                new.pilot = if opens(0) || opens(1) { at } else { return None };
            }
            ("fire" | "glass", None) if free(at, "#*^>v<") => {
                new.pilot = at;
                new.thickets
                    .retain(|thicket| self.floor(at) != 'X' || !self.burnt(old).contains(thicket));
            }
            ("fire", Some(mirror)) if free(add(at, way), "#*^>v<X") => {
                let is_slash = (mirror == '/') != (self.floor(add(at, way)) == 'o');
                new.things.insert(add(at, way), if is_slash { '/' } else { '\\' });
                new.pilot = at;
            }
            ("glass", Some(block)) => {
                while free(add(at, way), "#XRYBOGPK") && (at == ahead || self.floor(at) != '_') {
                    at = add(at, way);
                }
                new.things.insert(at, block);
            }
            _ => return None,
        }
        for at in new.things.clone().into_keys() {
            if self.now(&new, at) == '~' {
                new.things.remove(&at);
                new.settled.push(at);
            }
        }
        new.settled.sort();
        (new != *old).then_some(new)
    }

    fn burnt(&self, moment: &Moment) -> Vec<Point> {
        let mut burnt = vec![];
        for (mut at, symbol) in self.symbols() {
            let Some(mut way) = "^>v<".find(symbol).map(|way| WAYS[way]) else { continue };
            while !"#^>v<".contains(self.floor(add(at, way))) {
                at = add(at, way);
                burnt.push(at);
                way = match moment.things.get(&at) {
                    Some('/') => (-way.1, -way.0),
                    Some(_) => (way.1, way.0),
                    None => way,
                };
            }
        }
        burnt
    }

    /// Whether the row (`axis` 0) or the column `line` shows the colour `lamp`.
    fn shows(moment: &Moment, axis: usize, line: i32, lamp: char) -> bool {
        let has =
            |colour| moment.things.iter().any(|(at, c)| [at.1, at.0][axis] == line && *c == colour);
        lamp == '.'
            || [('r', "ROPK"), ('y', "YOGK"), ('b', "BGPK")]
                .iter()
                .all(|(c, in_)| has(*c) == in_.contains(lamp))
    }

    pub fn is_solved(&self, moment: &Moment) -> bool {
        let is_content = |(at, symbol): (Point, char)| match (self.kind, symbol.to_digit(10)) {
            ("sand", Some(marks)) => {
                let is_near = |p: &&Point| (p.0 - at.0).abs() <= 1 && (p.1 - at.1).abs() <= 1;
                moment.trail.iter().filter(is_near).count() == marks as usize
            }
            _ => symbol != '*' || self.burnt(moment).contains(&at),
        };
        self.floor(moment.pilot) == 'X'
            && self.symbols().all(is_content)
            && (0..2).all(|axis| {
                (0..).zip(&self.lamps[axis]).all(|(line, c)| Self::shows(moment, axis, line, *c))
            })
    }

    pub fn fewest_moves(&self) -> Option<usize> {
        let (mut layer, mut seen) = (vec![self.start()], HashSet::from([self.start()]));
        let mut moves = 0;
        while !layer.is_empty() {
            if layer.iter().any(|moment| self.is_solved(moment)) {
                return Some(moves);
            }
            let next = layer.iter().flat_map(|old| (0..4).filter_map(|way| self.step(old, way)));
            layer = next.filter(|moment| seen.insert(moment.clone())).collect();
            moves += 1;
        }
        None
    }
}
