//! The hall's second step: the plates are blank, and each tumbler says one thing about where it will stand.

use rand::RngExt;

use crate::game::common::Random;
use crate::game::world::hall::{PLATES, plate_place};
use crate::language::text;

/// The plate that each tumbler stands on, if it is on one.
pub(super) type Seats = [Option<usize>; PLATES];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Wish {
    /// The tumbler wants a plate on the left, as seen from the door.
    Left,
    Right,
    /// The tumbler wants one of the two plates that are nearest to the cage.
    ByCage,
    /// The tumbler wants a plate next to this tumbler's.
    Beside(usize),
    Apart(usize),
}

pub(super) fn name_of(tumbler: usize) -> String {
    text!("hall-name", tumbler = tumbler)
}

impl Wish {
    /// Says whether the wish of `tumbler` is met. One about another tumbler needs both on plates.
    pub fn is_met(self, tumbler: usize, seats: &Seats) -> bool {
        let Some(plate) = seats[tumbler] else { return false };
        let is_next = |other: usize| {
            seats[other]
                .map(|theirs| [1, PLATES - 1].contains(&((theirs + PLATES - plate) % PLATES)))
        };
        match self {
            Self::Left => plate_place(plate).x < -0.1,
            Self::Right => plate_place(plate).x > 0.1,
            Self::ByCage => plate_place(plate).y < -1.0,
            Self::Beside(other) => is_next(other) == Some(true),
            Self::Apart(other) => is_next(other) == Some(false),
        }
    }

    pub fn words(self, tumbler: usize) -> String {
        let (kind, other) = match self {
            Self::Left => ("left", tumbler),
            Self::Right => ("right", tumbler),
            Self::ByCage => ("by-cage", tumbler),
            Self::Beside(other) => ("beside", other),
            Self::Apart(other) => ("apart", other),
        };
        text!(format!("hall-wish-{kind}"), other = name_of(other), tumbler = tumbler)
    }

    fn drawn(tumbler: usize, random: &mut Random) -> Self {
        let other = (tumbler + random.random_range(1..PLATES as u32) as usize) % PLATES;
        match random.random_range(0..7u32) {
            0 => Self::Left,
            1 => Self::Right,
            2 => Self::ByCage,
            3 | 4 => Self::Beside(other),
            _ => Self::Apart(other),
        }
    }
}

/// Yields each way to put the five tumblers on the five plates.
fn seatings() -> impl Iterator<Item = Seats> {
    let digits = |number: usize| -> [usize; PLATES] {
        std::array::from_fn(|digit| number / PLATES.pow(digit as u32) % PLATES)
    };
    let is_whole = |plates: &[usize; PLATES]| (0..PLATES).all(|plate| plates.contains(&plate));
    (0..PLATES.pow(PLATES as u32)).map(digits).filter(is_whole).map(|plates| plates.map(Some))
}

/// Draws five wishes that `plates` meets, and no other seating does. Three or more are about another tumbler.
pub(super) fn wishes_for(plates: [usize; PLATES], random: &mut Random) -> [Wish; PLATES] {
    let (answer, all): (Seats, Vec<Seats>) = (plates.map(Some), seatings().collect());
    loop {
        let wishes: [Wish; PLATES] = std::array::from_fn(|tumbler| {
            loop {
                let wish = Wish::drawn(tumbler, random);
                if wish.is_met(tumbler, &answer) {
                    break wish;
                }
            }
        });
        let pleases = |seats: &&Seats| (0..PLATES).all(|at| wishes[at].is_met(at, seats));
        let social = wishes.iter().filter(|wish| matches!(wish, Wish::Beside(_) | Wish::Apart(_)));
        if social.count() >= 3 && all.iter().filter(pleases).count() == 1 {
            return wishes;
        }
    }
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;

    use super::*;

    #[test]
    fn each_of_the_120_seatings_has_wishes_that_no_swap_of_two_tumblers_meets() {
        assert_eq!(seatings().count(), 120);
        for (seed, seats) in (0..).zip(seatings()) {
            let wishes = wishes_for(seats.map(Option::unwrap), &mut Random::seed_from_u64(seed));
            for (a, b) in (0..PLATES).flat_map(|a| (0..=a).map(move |b| (a, b))) {
                let mut swapped = seats;
                swapped.swap(a, b);
                assert_eq!((0..PLATES).all(|at| wishes[at].is_met(at, &swapped)), a == b);
            }
        }
    }
}
