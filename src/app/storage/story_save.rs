//! The saved story, and how the changes of two running games are joined in it.

use serde::{Deserialize, Serialize};

use super::migrations::{self, Format};
use super::store::Stored;
use crate::game::progress::Progress;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Save {
    pub seed: u64,
    #[serde(flatten)]
    pub progress: Progress,
}

impl Stored for Save {
    const FORMAT: Format = migrations::STORY;
}

impl Save {
    /// Makes the changes from `before` to `after`, and keeps what another game has gained meanwhile.
    pub fn merge(&mut self, before: &Self, after: &Self) {
        let (old, new) = (&before.progress, &after.progress);
        let stored = std::mem::replace(self, after.clone());
        if stored == Self::default() {
            return;
        }
        let (theirs, merged) = (stored.progress, &mut self.progress);
        if (&old.solved, old.has_taken_off) == (&new.solved, new.has_taken_off)
            && (before.seed == after.seed || new.solved.is_empty())
        {
            // This game has not moved the story on, so the story stays where the file has it.
            (self.seed, merged.seconds) = (stored.seed, theirs.seconds);
            (merged.solved, merged.has_taken_off) = (theirs.solved, theirs.has_taken_off);
        } else {
            let is_gained =
                |puzzle: &_| !old.solved.contains(puzzle) && !new.solved.contains(puzzle);
            merged.solved.extend(theirs.solved.into_iter().filter(is_gained));
        }
        merged.has_come_round |= theirs.has_come_round && !old.has_come_round;
        for (slot, bookmark) in merged.bookmarks.iter_mut().enumerate() {
            if old.bookmarks[slot] == new.bookmarks[slot] {
                *bookmark = theirs.bookmarks[slot];
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::Puzzle::{self, Desert, Grove, Hall};
    use crate::game::views::title_camera;

    fn save(seed: u64, solved: &[Puzzle], bookmarks: &[usize]) -> Save {
        let mut progress = Progress { solved: solved.into(), ..Progress::default() };
        bookmarks.iter().for_each(|slot| progress.bookmarks[*slot] = Some(title_camera(0.0)));
        Save { seed, progress }
    }

    fn merged(mut stored: Save, before: &Save, after: &Save) -> Save {
        stored.merge(before, after);
        stored
    }

    #[test]
    fn what_another_game_has_solved_or_marked_stays() {
        let (before, theirs) = (save(3, &[Desert], &[]), save(3, &[Desert, Grove], &[4]));
        for (after, expected) in [
            (save(3, &[Desert], &[0]), save(3, &[Desert, Grove], &[0, 4])),
            (save(3, &[Desert, Hall], &[]), save(3, &[Desert, Hall, Grove], &[4])),
            (save(3, &[], &[]), save(3, &[Grove], &[4])),
        ] {
            assert_eq!(merged(theirs.clone(), &before, &after), expected);
        }
    }

    #[test]
    fn a_bookmark_in_a_first_story_does_not_replace_the_story_of_another_game() {
        let theirs = save(8, &[Desert], &[]);
        assert_eq!(merged(theirs, &Save::default(), &save(3, &[], &[0])), save(8, &[Desert], &[0]));
    }

    #[test]
    fn an_ending_that_another_game_has_reached_keeps_the_well_open() {
        let mut theirs = save(3, &[], &[]);
        theirs.progress.has_come_round = true;
        let joined = merged(theirs, &save(3, &[Desert], &[]), &save(3, &[Desert, Hall], &[]));
        assert!(joined.progress.has_come_round && joined.progress.solved == [Desert, Hall]);
    }

    #[test]
    fn with_no_other_game_the_file_becomes_what_this_one_has() {
        let before = save(3, &[Desert, Grove], &[1]);
        for after in [save(7, &[Hall], &[]), save(3, &[], &[1]), save(3, &[Desert, Grove], &[2])] {
            assert_eq!(merged(before.clone(), &before, &after), after);
            assert_eq!(merged(Save::default(), &before, &after), after);
        }
    }
}
