//! Turns a fragment shader's uniforms into flat varyings, which the stage before it fills in.
//!
//! On llvmpipe, reading one float of a uniform block costs a fragment as much as thirty
//! multiplications, and reading a flat input costs nothing.

use std::fmt::Write;

const SHARED_BLOCKS: &str = "layout(std140, binding = 0)";

/// A member of a uniform block.
struct Member<'a> {
    block: &'a str,
    /// The declaration of the member's block, from after `layout(std140`.
    declaration: &'a str,
    kind: &'a str,
    name: &'a str,
    /// The member's array length, as in `[3]`, or empty if it is no array.
    length: &'a str,
}

/// Yields the members of the blocks in `text`, which is laid out as `lib/blocks.glsl` is.
fn members(text: &str) -> impl Iterator<Item = Member<'_>> {
    text.split("layout(std140").skip(1).flat_map(|rest| {
        let (body, after) = rest.split_once("\n} ").unwrap_or_default();
        let block = after.split(';').next().unwrap_or_default();
        let declaration = &rest[..rest.len().min(body.len() + block.len() + "\n} ;".len())];
        body.lines().skip(1).filter_map(move |line| {
            let (kind, field) =
                line.split("//").next()?.trim().strip_suffix(';')?.split_once(' ')?;
            let (name, length) = field.split_at(field.find('[').unwrap_or(field.len()));
            Some(Member { block, declaration, kind, name, length })
        })
    })
}

/// Returns `text` with each whole `word` replaced.
fn replace_word(text: &str, word: &str, with: &str) -> String {
    let in_name = |letter: char| letter.is_alphanumeric() || letter == '_';
    let (mut result, mut done) = (String::new(), 0);
    for (at, _) in text.match_indices(word) {
        let end = at + word.len();
        if !text[..at].ends_with(in_name) && !text[end..].starts_with(in_name) {
            result.extend([&text[done..at], with]);
            done = end;
        }
    }
    result + &text[done..]
}

/// Returns the stage before the fragment shader, and the fragment shader, both rewritten. The linker drops the varyings
/// that the fragment shader names only in code that never runs.
pub(super) fn rewrite(before: &str, fragment: &str) -> (String, String) {
    // The inputs must follow the constants that size them, and the stage before must know those too.
    let Some(first_block) = fragment.find(SHARED_BLOCKS).filter(|_| before.contains(SHARED_BLOCKS))
    else {
        return (before.to_owned(), fragment.to_owned());
    };
    let (head, mut tail) = (&fragment[..first_block], fragment[first_block..].to_owned());
    let (mut inputs, mut outputs, mut copies) = (String::new(), String::new(), String::new());
    for Member { block, declaration, kind, name, length } in members(fragment) {
        let (uniform, varying) = (format!("{block}.{name}"), format!("varying_{block}_{name}"));
        let rewritten = replace_word(&tail, &uniform, &varying);
        if rewritten != tail {
            tail = rewritten;
            if !before.contains(&format!("}} {block};")) && !outputs.contains(declaration) {
                outputs += &format!("layout(std140{declaration}\n");
            }
            // Writing to a string cannot fail.
            let _ = write!(inputs, "flat in {kind} {varying}{length}; ");
            let _ = write!(outputs, "flat out {kind} {varying}{length}; ");
            let _ = write!(copies, "{varying} = {uniform}; ");
        }
    }
    let before = replace_word(before, "main", "own_main");
    (
        format!("{before}{outputs}void main() {{ own_main(); {copies}}}\n"),
        format!("{head}{inputs}{tail}"),
    )
}
