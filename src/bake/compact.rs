//! Makes an OBJ file smaller, by writing each position, uv and normal only once.

use std::collections::HashMap;

const KEYWORDS: [&str; 3] = ["v", "vt", "vn"];

/// Rewrites an OBJ file as the game writes it, in which each corner of a face has all three indices.
pub(super) fn compact(obj: &str) -> String {
    let mut known: [HashMap<&str, usize>; 3] = Default::default();
    let mut new_indices: [Vec<usize>; 3] = Default::default();
    let mut lines: Vec<String> = Vec::new();
    for line in obj.lines() {
        let (keyword, rest) = line.split_once(' ').unwrap_or_default();
        if let Some(kind) = KEYWORDS.iter().position(|own| *own == keyword) {
            let next = known[kind].len() + 1;
            let index = *known[kind].entry(rest).or_insert(next);
            new_indices[kind].push(index);
            lines.extend((index == next).then(|| line.into()));
        } else if keyword == "f" {
            let corner = |corner: &str| {
                let old = corner.split('/').flat_map(str::parse::<usize>);
                let new = old.zip(&new_indices).map(|(old, new)| new[old - 1].to_string());
                new.collect::<Vec<_>>().join("/")
            };
            lines.push(format!("f {}", rest.split(' ').map(corner).collect::<Vec<_>>().join(" ")));
        } else {
            lines.push(line.into());
        }
    }
    lines.join("\n") + "\n"
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_repeated_uv_or_normal_is_written_once() {
        let corner = |x: u32| format!("v {x} 0 0\nvt 0 0\nvn 0 {} 0\n", x / 2);
        let obj = format!("g a\n{}f 1/1/1 2/2/2 3/3/3\n", (0..3).map(corner).collect::<String>());

        assert_eq!(
            compact(&obj),
            "g a\nv 0 0 0\nvt 0 0\nvn 0 0 0\nv 1 0 0\nv 2 0 0\nvn 0 1 0\nf 1/1/1 2/1/1 3/1/2\n"
        );
    }
}
