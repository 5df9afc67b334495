//! A quick count of a large OBJ or text STL as it streams by, so that one with too much in it is
//! refused without being held in memory. It knows only plain lines, and so may count too few.

use std::io::Read;
use std::path::Path;

use anyhow::Result;

use super::limits::{MAX_TRIANGLES, check_triangles, check_vertices};
use super::source::Source;
use super::text::at_line;
use crate::assets::text::decode_if_marked;

const BLOCK_BYTES: u64 = 1 << 18;

#[derive(Default)]
struct Census {
    lines: usize,
    triangles: usize,
    /// The numbers of positions, texture coordinates and normals.
    vertices: [usize; 3],
}

impl Census {
    fn count(&mut self, line: &[u8]) -> Result<()> {
        self.lines += 1;
        let kind = match line.trim_ascii_start() {
            [b'v', b' ', ..] => 0,
            [b'v', b't', b' ', ..] => 1,
            [b'v', b'n', b' ', ..] => 2,
            [b'f', b'a', b'c', b'e', b't', ..] => return self.add_triangles(1),
            [b'f', corners @ ..] if corners.starts_with(b" ") && !corners.contains(&b'#') => {
                // The count has no branches and is in 32 bits, so that the compiler vectorises it.
                let pairs = corners.iter().zip(&corners[1..]);
                let words = pairs.fold(0u32, |words, (before, byte)| {
                    words.wrapping_add(u32::from((*before == b' ') & (*byte > b' ')))
                });
                return self.add_triangles(words.saturating_sub(2) as usize);
            }
            _ => return Ok(()),
        };
        self.vertices[kind] += 1;
        check_vertices(self.vertices[kind])
    }

    fn add_triangles(&mut self, count: usize) -> Result<()> {
        self.triangles += count;
        check_triangles(self.triangles)
    }
}

fn check(mut file: impl Read) -> Result<()> {
    let (mut census, mut block) = (Census::default(), Vec::new());
    // A failure to read is reported later, when the file is read whole.
    while file.by_ref().take(BLOCK_BYTES).read_to_end(&mut block).is_ok_and(|count| count > 0) {
        let mut start = 0;
        for end in memchr::memchr_iter(b'\n', &block) {
            census.count(&block[start..end]).map_err(|cause| at_line(census.lines, cause))?;
            start = end + 1;
        }
        if start == 0 {
            // A line that is longer than a block is not plain, so the count ends here.
            break;
        }
        block.drain(..start);
    }
    Ok(())
}

/// Reads a text file as bytes in which ASCII means itself. Names stay in whatever code page they came in.
pub(super) fn read_text(source: &mut Source, path: &Path) -> Result<Vec<u8>> {
    // A triangle takes at least two bytes, so a smaller file cannot be over the limit.
    if source.size(path)? > 2 * MAX_TRIANGLES as u64 {
        check(source.open(path)?)?;
    }
    Ok(decode_if_marked(source.read(path)?))
}
