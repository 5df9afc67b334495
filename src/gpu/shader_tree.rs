//! The files of `shaders/`, and pasting their includes in. `build.rs` uses this to embed the shaders, and the
//! game to read them from a checkout, so it depends on nothing else in the crate.

use std::collections::BTreeMap;

/// The folder of the software twins. A file in it takes the place of its namesake on a software driver.
pub(crate) const SOFTWARE_TWINS: &str = "software/";
/// The files and folders whose declarations `build.rs` turns into Rust.
const INTERFACE_FILES: [&str; 3] = ["lib/shared.glsl", "lib/blocks.glsl", "blocks/"];

/// The text of each file, by its path below `shaders/`.
pub(crate) struct ShaderTree(pub BTreeMap<String, String>);

impl ShaderTree {
    /// Returns the whole source of the stage `file`. Its `#line` marks give each file's index in the tree, which
    /// leads a driver's message back to the right file and line.
    pub fn source(&self, file: &str, is_for_software: bool) -> Result<String, String> {
        let mut source = String::from("#version 450 core\n");
        let twins = if is_for_software { SOFTWARE_TWINS } else { "" };
        match self.paste(file, twins, &mut Vec::new(), &mut source)? {
            true => Ok(source),
            false => Err(format!("shaders/{file} does not exist")),
        }
    }

    /// Appends `file` to `source`, unless it is among those `included`, and says whether it exists.
    fn paste(
        &self,
        file: &str,
        twins: &str,
        included: &mut Vec<usize>,
        source: &mut String,
    ) -> Result<bool, String> {
        let find = |name: &str| self.0.iter().enumerate().find(|(_, (own, _))| *own == name);
        let Some((index, (file, text))) = find(&format!("{twins}{file}")).or(find(file)) else {
            return Ok(false);
        };
        if included.contains(&index) {
            return Ok(true);
        }
        included.push(index);
        *source += &format!("#line 1 {index}\n");
        for (number, line) in (1..).zip(text.lines()) {
            match line.strip_prefix("#include").map(|name| name.trim().trim_matches('"')) {
                Some(name) if self.paste(name, twins, included, source)? => {
                    *source += &format!("#line {} {index}\n", number + 1);
                }
                Some(name) => {
                    return Err(format!("shaders/{file}:{number}: there is no shaders/{name}"));
                }
                None => source.extend([line, "\n"]),
            }
        }
        Ok(true)
    }

    /// Returns the lines of code, without comments, that Rust has a twin of.
    pub fn interface(&self) -> Vec<&str> {
        let is_interface = |file: &str| INTERFACE_FILES.iter().any(|start| file.starts_with(start));
        let texts = self.0.iter().filter(|(file, _)| is_interface(file));
        let lines = texts.flat_map(|(_, text)| text.lines());
        let code = lines.map(|line| line.split("//").next().unwrap_or("").trim());
        code.filter(|line| !line.is_empty()).collect()
    }
}
