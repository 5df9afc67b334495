//! The editor's buttons, and their words.

use crate::boards::{Board, Colour, Kind, PieceKind, Tile};
use crate::language::text;

/// The number of brushes in a row.
const BRUSHES_ACROSS: usize = 5;
/// A button shows no more than so many letters of a name.
const SHOWN_LETTERS: usize = 14;

/// The words of a board that can be typed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Field {
    Name,
    Author,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Tool {
    Brush(char),
    /// Adds so many columns, and so many rows.
    Resize([isize; 2]),
    /// Has the wind spare so many more cells.
    Wind(i32),
    Season,
    Words(Field),
    Try,
    CopyCode,
}

pub(super) fn rows(board: &Board) -> Vec<Vec<Tool>> {
    let brushes: Vec<Tool> = board.kind().symbols().map(Tool::Brush).collect();
    let mut rows: Vec<Vec<Tool>> = brushes.chunks(BRUSHES_ACROSS).map(Vec::from).collect();
    rows.extend([[[-1, 0], [1, 0]], [[0, -1], [0, 1]]].map(|pair| pair.map(Tool::Resize).into()));
    rows.extend(board.takes_wind().then(|| vec![Tool::Wind(-1), Tool::Wind(1)]));
    rows.extend(board.season(&board.start()).map(|_| vec![Tool::Season]));
    rows.extend([Field::Name, Field::Author].map(|field| vec![Tool::Words(field)]));
    rows.push(vec![Tool::Try, Tool::CopyCode]);
    rows
}

fn brush_name(kind: Kind, symbol: char) -> String {
    let name = match kind.meaning(symbol) {
        _ if symbol == '@' => "start",
        (_, Some(PieceKind::Log | PieceKind::SettledLog)) => "log",
        (_, Some(PieceKind::Tumbler(_))) => "mirror",
        (_, Some(PieceKind::Block(Colour::Red))) => "red",
        (_, Some(PieceKind::Block(Colour::Yellow))) => "yellow",
        (_, Some(PieceKind::Block(Colour::Blue))) => "blue",
        (Tile::Pillar(marks), _) => return text!("brush-pillar", marks = marks),
        (Tile::Stone(season), _) => {
            return text!("brush-stone", season = text!(format!("season-name-{}", season.name())));
        }
        (Tile::Ground, _) => "ground",
        (Tile::Rock, _) => "rock",
        (Tile::Goal, _) => "goal",
        (Tile::Paving, _) => "paving",
        (Tile::Water, _) => "water",
        (Tile::LilyPads, _) => "lily-pads",
        (Tile::Ford, _) => "ford",
        (Tile::Hollow, _) => "hollow",
        (Tile::Turntable, _) => "turntable",
        (Tile::Brazier, _) => "brazier",
        (Tile::Launcher(_), _) => "launcher",
        (Tile::Thicket, _) => "thicket",
        (Tile::Carpet, _) => "carpet",
        (Tile::Gate(_), _) => "gate",
    };
    text!(format!("brush-{name}"))
}

impl Field {
    pub fn of(self, board: &Board) -> &str {
        (if self == Self::Name { board.name() } else { board.author() }).unwrap_or_default()
    }
}

impl Tool {
    pub fn label(self, board: &Board) -> String {
        match self {
            Self::Brush(symbol) => brush_name(board.kind(), symbol),
            Self::Resize([-1, _]) => text!("tool-narrower"),
            Self::Resize([1, _]) => text!("tool-wider"),
            Self::Resize([_, -1]) => text!("tool-shorter"),
            Self::Resize(_) => text!("tool-longer"),
            Self::Wind(..0) => text!("tool-less-wind"),
            Self::Wind(_) => text!("tool-more-wind"),
            Self::Season => {
                let season = board
                    .season(&board.start())
                    .map(|season| text!(format!("season-name-{}", season.name())));
                text!("tool-season", season = season.unwrap_or_default())
            }
            Self::Words(field) => {
                let (key, words) = if field == Field::Name {
                    ("tool-name", board.title())
                } else {
                    ("tool-author", board.credit())
                };
                let letters: Vec<char> = words.unwrap_or_default().chars().collect();
                text!(
                    key,
                    words =
                        String::from_iter(&letters[letters.len().saturating_sub(SHOWN_LETTERS)..])
                )
            }
            Self::Try => text!("tool-try"),
            Self::CopyCode => text!("tool-copy"),
        }
    }
}
