//! Maps a driver's message about a whole shader back to the file and line that it came from.

/// Returns `text` with each `#line` directive blanked, so that a driver counts its lines from the top.
pub(super) fn without_line_directives(text: &str) -> String {
    text.lines()
        .flat_map(|line| [if line.starts_with("#line ") { "" } else { line }, "\n"])
        .collect()
}

/// Returns the index of the file and the line in it, for the line `number` of `text`, counted from 1.
fn origin(text: &str, number: usize) -> Option<(usize, usize)> {
    let directive = |(at, line): (usize, &str)| {
        let (first, file) = line.strip_prefix("#line ")?.split_once(' ')?;
        Some((file.parse().ok()?, first.parse::<usize>().ok()? + (number - at - 1)))
    };
    (1..number).zip(text.lines()).filter_map(directive).last()
}

/// Rewrites the place in a message, in the forms that drivers give: `0:12(5): error`, `0(12) : error` and
/// `ERROR: 0:12: …`. The driver was given `text` with `added` more lines near its top.
pub(super) fn locate(message: &str, text: &str, added: usize, files: &[String]) -> String {
    let located = || {
        let rest =
            message.trim_start_matches("ERROR: ").strip_prefix('0')?.strip_prefix([':', '('])?;
        let (number, rest) = rest.split_at(rest.find(|letter: char| !letter.is_ascii_digit())?);
        let (file, line) = origin(text, number.parse::<usize>().ok()?.checked_sub(added)?)?;
        Some(format!("shaders/{}:{line}{}", files.get(file)?, rest.trim_start_matches([')', ' '])))
    };
    located().unwrap_or_else(|| message.to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_vendor_s_message_gets_its_file_and_line() {
        let files = ["a.glsl", "b.frag"].map(String::from);
        let text = "#version\n#line 1 1\nb1\n#line 1 0\na1\na2\n#line 3 1\nb3\nb4\n";
        let locate = |message| locate(message, text, 2, &files);
        assert_eq!(locate("0:11(5): error: x"), "shaders/b.frag:4(5): error: x");
        assert_eq!(locate("0(8) : error C1"), "shaders/a.glsl:2: error C1");
        assert_eq!(locate("ERROR: 0:5: x"), "shaders/b.frag:1: x");
        assert_eq!(locate("2 errors: no code"), "2 errors: no code");
        assert_eq!(without_line_directives(text), "#version\n\nb1\n\na1\na2\n\nb3\nb4\n");
    }
}
