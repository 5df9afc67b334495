//! Codes, as people send, mangle and forge them.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::board;
use super::properties::for_random_boards;
use crate::boards::{Board, shipped};

fn refusal(text: &str) -> String {
    Board::from_code(text).unwrap_err().to_string()
}

/// A code as docs/formats.md gives it, by a plain second encoder.
fn forge(bytes: &[u8]) -> String {
    let bytes = [bytes, &crc32fast::hash(bytes).to_be_bytes()].concat();
    let bits: String = bytes.iter().map(|byte| format!("{byte:08b}")).collect();
    let digit = |five: &[u8]| {
        usize::from_str_radix(&format!("{:0<5}", str::from_utf8(five).unwrap()), 2).unwrap()
    };
    let digits = bits
        .as_bytes()
        .chunks(5)
        .map(|five| char::from(b"0123456789ABCDEFGHJKMNPQRSTVWXYZ"[digit(five)]));
    "RI1-".chars().chain(digits).collect()
}

#[test]
fn a_code_of_each_kind_keeps_its_meaning() {
    for (bytes, expected) in [
        (&b""[..], None),
        (
            b"\x03\x12\xd3\x12Hi\nMe",
            Some(board("sand", "wind = 18\nname = 'Hi'\nauthor = 'Me'", "@8X")),
        ),
        (b"\x13\x12\xc3\x30", Some(board("seasons", "season = 'winter'", "@LX"))),
        (b"\x22\x22\xc5\x30", Some(board("fire", "", r"@& \X"))),
        (b"\x33\x12\xe3\x41\x08", Some(board("glass", "rows = 'O'\ncolumns = '-.K'", "@KX"))),
    ] {
        assert_eq!(Board::from_code(&forge(bytes)).ok(), expected);
        expected.inspect(|board| assert_eq!(board.code(), forge(bytes)));
    }
}

#[test]
fn any_board_comes_back_from_its_code_and_a_shipped_one_fits_a_short_message() {
    for_random_boards(60, 12, |_, board| {
        assert_eq!(Board::from_code(&board.code()).unwrap(), board)
    });
    for own in shipped() {
        assert!(own.board.code().len() < 100, "{}", own.board.code());
        assert_eq!(Board::from_code(&own.board.code()).unwrap(), own.board);
    }
    let wordy = board("fire", &format!("name = '{0}'\nauthor = '{0}'", "𝄞".repeat(300)), "@X");
    assert_eq!(Board::from_code(&wordy.code()).unwrap().title(), wordy.title());
}

#[test]
fn a_code_is_found_however_a_chat_has_treated_it() {
    let (board, code) = (&shipped()[50].board, shipped()[50].board.code());
    for message in [
        format!("Try this one: {code}. It took me an hour"),
        format!("\u{feff}  `{code}`\r\n"),
        format!("> {}\n> {}", &code[..20], &code[20..]),
        format!("{}\u{200b}{} 好难", &code[..30], &code[30..]),
        code.to_lowercase(),
        format!("RI1-{}", code[4..].replace('0', "O").replace('1', "l")),
    ] {
        assert_eq!(Board::from_code(&message).unwrap(), *board, "{message}");
    }
}

#[test]
fn each_typing_error_is_noticed_and_each_refusal_names_its_cause() {
    let code = shipped()[60].board.code();
    for at in 4..code.len() {
        let other = if &code[at..=at] == "7" { "8" } else { "7" };
        for wrong in [
            [&code[..at], other, &code[at + 1..]].concat(),
            [&code[..at], &code[at + 1..]].concat(),
            code[..at].into(),
        ] {
            assert!(refusal(&wrong).contains("mistyped"), "{wrong}");
        }
    }
    assert!(refusal("hello").contains("begins with RI1-"));
    assert!(refusal(&code.replace("RI1", "RI2")).contains("newer"));
    assert!(refusal(&forge(b"\x02\x12\x20\x00")).contains("no legal board"));
    assert!(refusal(&code.repeat(2000)).contains("64 kB"));
}

/// The forged codes pass the check, so that they reach the reader behind it.
#[test]
fn a_forged_code_is_a_legal_board_or_is_refused() {
    let (mut random, mut legal) = (ChaCha8Rng::seed_from_u64(30), 0);
    for _ in 0..60_000 {
        let mut bytes = vec![
            random.random_range(0..5) << 4 | random.random_range(0..4),
            random.random_range(0..4) << 4 | 2,
        ];
        bytes.push(0x30 | random.random_range(0..16));
        let length = random.random_range(0..12);
        bytes.extend((0..length).map(|_| random.random::<u8>() & [0x11, 0x77, 0xff][length % 3]));
        bytes[random.random_range(0..3)] ^=
            random.random::<u8>() & if random.random_bool(0.2) { 0xcc } else { 0 };
        if let Ok(board) = Board::from_code(&forge(&bytes)) {
            assert_eq!(Board::parse(&board.text()).unwrap(), board);
            legal += 1;
        }
        let noise: String = bytes.iter().map(|byte| char::from(*byte)).collect();
        assert!(Board::from_code(&format!("RI1-{noise}")).is_err());
    }
    assert!(legal > 1000, "{legal}");
}
