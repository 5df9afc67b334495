//! The progress of a voyage. Saves store it, so its field names must not change.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::game::board_mode::progress::BoardProgress;
use crate::game::common::event::{MoveKind, Season};
use crate::game::common::gift::Gifts;
use crate::game::far_sea::court::Court;
use crate::game::far_sea::landmark::Landmark;
use crate::game::far_sea::{FarSea, Isle};
use crate::game::islanders::Society;
use crate::geometry::math::{Vec2, Vec3};

/// The hour of the day, indexed by the number of lit lighthouses. While one is dark the sun is high enough for the colossus's
/// shadows to fall near their obelisks.
const HOURS: [f32; 5] = [8.4, 10.6, 15.2, 16.4, 21.5];
/// The hour of the day once the voyage is finished.
const HOUR_AFTERWARDS: f32 = 16.4;

/// Before there were land riddles, so many boards of a court opened the next.
const BOARDS_TO_PASS: usize = 3;

/// Where the player is.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Whereabouts {
    /// The player is on foot. The aeroplane is on this island's apron, unless the progress has a `mooring`. `board` is the id of the board in play.
    OnFoot {
        island: String,
        feet: Vec3,
        yaw: f32,
        board: Option<String>,
    },
    InTheAir {
        position: Vec3,
        yaw: f32,
    },
}

/// Where the aeroplane stands, away from an apron.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Mooring {
    pub place: Vec2,
    pub yaw: f32,
}

/// The saved state of a placed thing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SavedThing {
    pub is_solved: bool,
    /// The thing's state, in a form that its kind defines.
    pub state: Value,
}

/// The saved progress of a voyage. Islands, landmarks and things are stored by name.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct VoyageProgress {
    pub boards: BoardProgress,
    pub landed: BTreeSet<String>,
    pub lit: BTreeSet<String>,
    pub landmarks: BTreeSet<String>,
    /// The moves that have been made at least once.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub moves: BTreeSet<MoveKind>,
    #[serde(skip_serializing_if = "Gifts::is_empty")]
    pub gifts: Gifts,
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub secrets: BTreeSet<String>,
    /// The finds of the open water that have been reached.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub finds: BTreeSet<String>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub things: BTreeMap<String, SavedThing>,
    /// The names of the land riddles that the player has stood before.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub seen: BTreeSet<String>,
    /// The season of the island that has seasons. It is `None` in a save from before the land riddles.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub season: Option<Season>,
    /// The name of the landmark that gave the livery which the aeroplane wears.
    pub livery: Option<String>,
    /// The time played so far, in seconds.
    pub seconds: u32,
    /// The time that had been played when the voyage was finished, in seconds.
    pub finished_in: Option<u32>,
    /// Where the player is, or `None` if the aeroplane has yet to come through the well.
    pub whereabouts: Option<Whereabouts>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mooring: Option<Mooring>,
    #[serde(skip_serializing_if = "Society::is_blank")]
    pub society: Society,
}

impl VoyageProgress {
    pub fn count_solved(&self, court: &Court) -> usize {
        let boards = court.lecterns.iter().filter_map(|lectern| lectern.board);
        boards.filter(|board| self.boards.best.contains_key(board.id)).count()
    }

    pub fn count_flames(&self, isle: &Isle) -> usize {
        isle.courts.iter().map(|court| self.count_solved(court)).sum()
    }

    pub fn has_solved(&self, riddle: &str) -> bool {
        self.things.get(riddle).is_some_and(|thing| thing.is_solved)
    }

    /// Counts the open gates of the island's path, from the first on.
    pub fn gates_open(&self, isle: &Isle) -> usize {
        isle.gates.iter().take_while(|gate| self.has_solved(&gate.thing)).count()
    }

    /// Records the land riddle `name` as solved.
    pub fn grant(&mut self, name: &str) {
        let state = serde_json::json!({ "is_solved": true });
        self.things.insert(name.into(), SavedThing { is_solved: true, state });
        self.seen.insert(name.into());
    }

    /// Brings a save from before the gifts or the land riddles up to date. Each lit lighthouse has left its gift, and the
    /// way past each court that was passed is open.
    pub(super) fn migrate(&mut self, sea: &FarSea) {
        for isle in sea.isles() {
            let is_lit = self.lit.contains(isle.name);
            isle.gift.filter(|_| is_lit).map(|gift| self.gifts.insert(gift));
            let passed = isle
                .courts
                .iter()
                .take_while(|court| is_lit || self.count_solved(court) >= BOARDS_TO_PASS);
            let open = if self.season.is_none() { passed.count() } else { 0 };
            isle.gates.iter().take(open).for_each(|gate| self.grant(&gate.thing));
        }
        self.season.get_or_insert_default();
    }

    pub fn is_dark(&self, isle: &Isle) -> bool {
        isle.has_lighthouse() && !self.lit.contains(isle.name)
    }

    /// Returns the share of the island's boards that are solved, from 0 to 1.
    pub fn share_solved(&self, isle: &Isle) -> f32 {
        self.count_flames(isle) as f32
            / isle.courts.iter().map(|court| court.lecterns.len()).sum::<usize>().max(1) as f32
    }

    /// Says whether the page of `landmark` is there to be found.
    pub fn is_waiting(&self, landmark: &Landmark) -> bool {
        landmark.after <= self.count_lit() && !self.landmarks.contains(&landmark.name)
    }

    pub fn count_lit(&self) -> usize {
        self.lit.len()
    }

    pub fn hour(&self) -> f32 {
        if self.finished_in.is_some() {
            HOUR_AFTERWARDS
        } else {
            HOURS[self.count_lit().min(HOURS.len() - 1)]
        }
    }

    /// Counts all that the player has earned or found.
    pub fn count_gains(&self) -> usize {
        let found =
            [&self.landed, &self.lit, &self.landmarks, &self.secrets, &self.finds, &self.seen]
                .map(BTreeSet::len);
        found.iter().sum::<usize>()
            + self.moves.len()
            + self.society.count_gains()
            + self.gifts.iter().count()
            + self.boards.best.len()
            + self.things.values().filter(|thing| thing.is_solved).count()
    }

    /// Says whether this progress holds anything that the player has earned and that `earlier` lacks.
    pub fn has_gained_on(&self, earlier: &Self) -> bool {
        let gains = |of: &Self| (of.count_gains(), of.finished_in);
        gains(self) != gains(earlier)
            || self.boards.best != earlier.boards.best
            || self.things != earlier.things
            || self.society != earlier.society
            || self.season.unwrap_or_default() != earlier.season.unwrap_or_default()
    }

    /// Applies the changes from `before` to `after`, and keeps what another running game has saved meanwhile.
    pub fn merge(&mut self, before: &Self, after: &Self) {
        let Self {
            boards,
            landed,
            lit,
            landmarks,
            moves,
            gifts,
            secrets,
            finds,
            things,
            seen,
            season,
            livery,
            seconds,
            finished_in,
            whereabouts,
            mooring,
            society,
        } = after.clone();
        self.society.merge(society);
        self.boards.merge(&before.boards, &boards);
        self.landed.extend(landed);
        self.lit.extend(lit);
        self.landmarks.extend(landmarks);
        self.moves.extend(moves);
        gifts.iter().for_each(|gift| _ = self.gifts.insert(gift));
        self.secrets.extend(secrets);
        self.finds.extend(finds);
        self.seen.extend(seen);
        self.season = season.or(self.season);
        for (name, thing) in things {
            let is_solved_elsewhere = self.things.get(&name).is_some_and(|theirs| theirs.is_solved);
            if before.things.get(&name) != Some(&thing) && !is_solved_elsewhere {
                self.things.insert(name, thing);
            }
        }
        (self.seconds, self.finished_in) =
            (self.seconds.max(seconds), self.finished_in.or(finished_in));
        (self.livery, self.whereabouts, self.mooring) = (livery, whereabouts, mooring);
    }
}
