//! Files as people type them, and files with mistakes.

use std::io::repeat;

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::board;
use crate::assets::text::is_unprintable;
use crate::boards::{Board, solve};

const GLASS: &str = "kind = \"glass\"\nname = \"Été\"\nrows = \"G.\"\nboard = '''\n@y.\nb.X\n'''\n";

fn message_for(text: &str) -> String {
    Board::parse(text).unwrap_err().to_string()
}

#[test]
fn any_encoding_and_any_line_ends_give_the_same_board() {
    let expected = Board::parse(GLASS).unwrap();
    for end in ["\n", "\r\n", "\r", "\r\r\n", "\n\n", " \t\n", "\u{85}", "\u{2028}"] {
        for mark in ["", "\u{feff}"] {
            let text = format!("{mark}{}", GLASS.replace('\n', end));
            let mut files: Vec<Vec<u8>> = vec![text.clone().into()];
            // Without a mark, UTF-16 is read only as far as it is ASCII.
            if !mark.is_empty() || text.is_ascii() {
                files.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
                files.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
                files.push(
                    text.chars().flat_map(|letter| u32::from(letter).to_le_bytes()).collect(),
                );
            }
            files.iter().for_each(|file| assert_eq!(Board::read(&file[..]).unwrap(), expected));
        }
    }
}

#[test]
fn a_board_in_a_legacy_encoding_plays_with_a_warning_and_marks_in_its_name() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let typed = GLASS.replace("@y.", "\u{a0}@\u{a0}y.").replace("rows =", "rows\u{a0}=");
    std::fs::write(&file, encoding_rs::WINDOWS_1252.encode(&typed).0).unwrap();
    let (board, warning) = Board::open(file.path()).unwrap();
    assert!(
        board.is_same_puzzle(&Board::parse(GLASS).unwrap()) && warning.unwrap().contains("UTF-8")
    );
    assert_eq!(board.title().unwrap(), "?t?");
    std::fs::write(&file, typed).unwrap();
    assert_eq!(Board::open(file.path()).unwrap(), (Board::parse(GLASS).unwrap(), None));
}

#[test]
fn case_spaces_and_quotes_do_not_matter() {
    for typed in [
        "KIND='Glass'\nName='Été'\nROWS='g .'\nBoard='''\n\n  @ y .\n\n\tb . x\n  '''",
        "board = \"@y.\\nb.X\" # two rows\n\u{a0}rows\u{a0}= 'G.'\nname = 'Été'\nkind = ' glass '",
        "kind='glass'\nname='Été'\nrows='G.'\ncolumns='...'\nboard=\"\"\"\\\n  @y.\n  b.X\"\"\"\n\x1a",
    ] {
        assert_eq!(Board::parse(typed).unwrap().text(), GLASS);
    }
    let escaped = Board::parse("kind = 'fire'\nboard = \"\"\"\n@\\\\\nX/\n\"\"\"").unwrap();
    assert_eq!(escaped, board("fire", "", r"@\ X/"));
}

#[test]
fn a_mistake_gets_its_line_its_column_and_its_cure() {
    let wide = format!("@y{}", ".".repeat(11));
    let tall = format!("{}b.X", "...\n".repeat(11));
    for (right, wrong, place, cure) in [
        ("\"glass\"", "\"ice\"", "1, column 8", "use sand, seasons, fire or glass"),
        ("\"glass\"", "glass", "1, column 8", "kind = \"sand\""),
        ("\"glass\"", "“glass”", "1, column 8", "straight quotes"),
        ("kind", "# kind", "1, column 1", "`kind` is missing"),
        ("kind", "```toml\nkind", "1, column 8", "delete the lines of ```"),
        ("kind", "[board]\nkind", "1, column 1", "no headings"),
        ("name", "title", "2, column 1", "use one of kind, name"),
        ("name", "Kind", "2, column 1", "give each key once"),
        ("name", "kind", "2, column 1", "give each key once"),
        ("name", " wind", "2, column 2", "only sand boards"),
        ("\"Été\"", "7", "2, column 8", "text in quotes"),
        ("G.", "GZ", "3, column 10", "R Y O B P G K"),
        ("G.", "G..", "3, column 11", "one for each row"),
        ("G.", "G", "3, column 8", "one for each row"),
        ("@y.", "\u{a0} @ o .", "5, column 5", "write `O`"),
        ("@y.", "@L.", "5, column 2", "use one of . # @ X r y b _"),
        ("@y.", "@y@", "5, column 3", "keep only one"),
        ("@y.", ".y.", "5, column 1", "no `@`"),
        ("b.X", "b..", "5, column 1", "no `X`"),
        ("b.X", "bX", "6, column 3", "make all rows as long"),
        ("@y.", &wide, "5, column 13", "at most 12"),
        ("b.X", &tall, "17, column 1", "at most 12"),
        ("@y.\nb.X", " ", "4, column 9", "no rows"),
        ("X\n'''", "X", "6, column 4", "put ''' both before and after"),
        ("'''\n@y.\nb.X\n'''", "\"\"\"\n@y\\\nb.X\"\"\"", "5, column 3", "put ''' before"),
    ] {
        let said = message_for(&GLASS.replace(right, wrong));
        assert!(said.starts_with(&format!("line {place}: ")) && said.contains(cure), "{said}");
    }
    for wind in ["0", "-1", "2.5", "'strong'", "true"] {
        let said = message_for(&format!("kind = 'sand'\nwind = {wind}\nboard = '@X'"));
        assert!(said.starts_with("line 2, column 8") && said.contains("wind = 6"), "{said}");
    }
    assert!(message_for("kind = 'seasons'\nboard = '@X'").contains("season = \"spring\""));
}

#[test]
fn an_endless_file_is_not_read_to_its_end() {
    assert!(Board::read(repeat(b'#')).unwrap_err().to_string().contains("64 kB"));
}

#[test]
fn deep_nesting_is_explained_and_does_not_overflow_the_stack() {
    for opening in ["[", "{a = "] {
        let said = message_for(&format!("kind = {}", opening.repeat(10_000)));
        assert!(said.starts_with("line 1, ") && said.contains("kind = \"sand\""), "{said}");
    }
}

#[test]
fn a_name_stays_text() {
    let name = r#""\" '''\n\\ \u001b[2J \u202e\u0085kind = 'fire' # \u0000""#;
    let board = board("sand", &format!("name = {name}"), "@X");
    assert!(board.name().unwrap().starts_with("\" '''\n\\ \x1b[2J"));
    assert_eq!(Board::parse(&board.text()).unwrap(), board);
    assert!(!board.text().replace('\n', "").contains(is_unprintable));
    assert_eq!(board.title().unwrap(), r#"" ''' \ [2J kind = 'fire' #"#);
    let long = super::board("sand", &format!("name = '{}'", "é".repeat(999)), "@X");
    assert_eq!(long.title().unwrap().chars().count(), 61);
}

#[test]
fn a_damaged_file_is_read_or_explained() {
    let samples = [
        GLASS,
        "kind = 'sand'\nwind = 3\nboard = \"@.\\n_2\\u000aX.\"",
        "kind = 'fire'\nboard = \"\"\"\n>\\\\.\n@*X\"\"\"",
        "kind = 'seasons'\nseason = 'winter'\nboard = '''\n@L~\n2pX'''",
    ];
    let splinters: Vec<&str> =
        "''' \"\"\" \\ \n \r \0 \x1b é \u{feff} = [ { . # @ X 9 \\u".split(' ').collect();
    let (mut random, mut read) = (ChaCha8Rng::seed_from_u64(0), 0);
    for _ in 0..20_000 {
        let mut file = samples.choose(&mut random).unwrap().as_bytes().to_vec();
        for _ in 0..random.random_range(1..4) {
            let at = random.random_range(0..=file.len());
            let cut = at..file.len().min(at + random.random_range(0..3));
            let byte = [random.random()];
            let splinter = splinters.choose(&mut random).unwrap().as_bytes();
            file.splice(cut, [splinter, &byte, &[]].choose(&mut random).unwrap().to_vec());
        }
        match Board::read(&file[..]).map_err(|error| error.to_string()) {
            Ok(board) => read += usize::from(solve(&board).states > 0),
            Err(said) => assert!(said.starts_with("line ") && !said.contains(is_unprintable)),
        }
    }
    assert!(read > 100, "{read}");
}
