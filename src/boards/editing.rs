//! The changes that the editor makes. Each gives a new board, which is legal too.

use super::board::Board;
use super::grid::{Cell, MAX_SIDE};
use super::kinds::Kind;
use super::layout::{Layout, Line};
use super::tile::{Mix, PieceKind, Season, Tile};

const FIRST_SIDE: usize = 5;
/// With this many cells a side there is always room for the start and the goal.
const LEAST_SIDE: usize = 2;

impl Kind {
    /// Returns every symbol that a board of this kind may hold.
    pub fn symbols(self) -> impl Iterator<Item = char> {
        self.descriptor().all_symbols().map(|(symbol, _)| symbol.into())
    }

    pub fn meaning(self, symbol: char) -> (Tile, Option<PieceKind>) {
        (self.descriptor().tile(symbol as u8), self.descriptor().piece(symbol as u8))
    }
}

impl Board {
    /// Makes a board of open ground, with the start and the goal in opposite corners.
    pub fn blank(kind: Kind) -> Self {
        let mut layout = Layout::blank(kind, FIRST_SIDE, FIRST_SIDE);
        layout.cells().for_each(|cell| layout.symbols[cell] = b'.');
        layout.symbols[Cell::new(0, FIRST_SIDE - 1)] = b'@';
        layout.symbols[Cell::new(FIRST_SIDE - 1, 0)] = b'X';
        layout.season = kind.descriptor().has_key("season").then_some(Season::Spring);
        Self::new(layout)
    }

    fn changed(&self, change: impl FnOnce(&mut Layout)) -> Self {
        let mut layout = Layout::clone(&self.layout);
        change(&mut layout);
        Self::new(layout)
    }

    /// Puts `symbol` on `cell`. The start and the goal move there, and nothing else can take their place.
    pub fn with_symbol(&self, cell: Cell, symbol: char) -> Self {
        let is_single = |symbol: u8| b"@X".contains(&symbol);
        self.changed(|layout| {
            let (new, old) = (symbol as u8, layout.symbols[cell]);
            match layout.find(new).filter(|_| is_single(new)) {
                Some(from) => layout.symbols[from] = if is_single(old) { old } else { b'.' },
                None if is_single(old) => return,
                None => {}
            }
            layout.symbols[cell] = new;
        })
    }

    /// Grows or cuts the board at the east and the south. A start or a goal that is cut off comes to the nearest cell.
    pub fn resized(&self, width: usize, height: usize) -> Self {
        let [width, height] = [width, height].map(|side| side.clamp(LEAST_SIDE, MAX_SIDE));
        self.changed(|layout| {
            let old = layout.clone();
            *layout = Layout {
                width,
                height,
                symbols: Layout::blank(old.kind, 0, 0).symbols,
                ..old.clone()
            };
            for cell in layout.cells() {
                let is_old = cell.x() < old.width && cell.y() < old.height;
                layout.symbols[cell] = if is_old { old.symbols[cell] } else { b'.' };
            }
            for from in old.cells().filter(|cell| b"@X".contains(&old.symbols[*cell])) {
                let free = layout.cells().filter(|cell| !b"@X".contains(&layout.symbols[*cell]));
                let nearest = free
                    .min_by_key(|cell| cell.x().abs_diff(from.x()) + cell.y().abs_diff(from.y()));
                if let Some(to) = nearest.filter(|_| layout.find(old.symbols[from]).is_none()) {
                    layout.symbols[to] = old.symbols[from];
                }
            }
            layout.rows[height..].fill(None);
            layout.columns[width..].fill(None);
        })
    }

    pub fn with_lamp(&self, line: Line, wanted: Option<Mix>) -> Self {
        self.changed(|layout| layout.set_lamp(line, wanted))
    }

    pub fn takes_wind(&self) -> bool {
        self.kind().descriptor().has_key("wind")
    }

    /// Sets the number of cells of trail that the wind spares. With 0 there is no wind.
    pub fn with_wind(&self, cells: u32) -> Self {
        self.changed(|layout| layout.wind = Some(cells).filter(|cells| *cells > 0))
    }

    pub fn with_next_season(&self) -> Self {
        self.changed(|layout| {
            layout.season = layout.season.map(|season| Season::ALL[(season as usize + 1) % 4])
        })
    }

    pub fn with_words(&self, name: &str, author: &str) -> Self {
        let kept = |words: &str| (!words.is_empty()).then(|| words.into());
        self.changed(|layout| (layout.name, layout.author) = (kept(name), kept(author)))
    }
}
