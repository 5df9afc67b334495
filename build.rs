//! Embeds the shaders and the art, so that the binary needs no files beside it, and turns what
//! the shaders declare into Rust, so that each block and constant is defined once.

#[path = "src/gpu/shader_tree.rs"]
mod shader_tree;

use std::collections::BTreeSet;
use std::error::Error;
use std::fmt::Write;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::{env, fs};

use self::shader_tree::{SOFTWARE_TWINS, ShaderTree};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const ART_FOLDERS: [&str; 8] = [
    "resources/boards",
    "resources/courses",
    "resources/far_sea",
    "resources/models",
    "resources/references",
    "resources/trees",
    "resources/worlds",
    "texture",
];

fn main() -> Result<()> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let tree = read_shaders()?;
    fs::write(out.join("art.rs"), embed_art()?)?;
    fs::write(out.join("shaders.rs"), embed_shaders(&tree, &out.join("shaders"))?)?;
    fs::write(out.join("interface.rs"), translate_interface(&tree)?)?;
    if env::var("CARGO_CFG_TARGET_OS")? == "windows" {
        describe_to_windows(&out)?;
    }
    for folder in ART_FOLDERS.into_iter().chain(["shaders"]) {
        println!("cargo::rerun-if-changed={folder}");
    }
    Ok(())
}

/// Gives the program its icon and version, and exports the symbols of `gpu::host`.
fn describe_to_windows(out: &Path) -> Result<()> {
    const EXPORTS: [&str; 2] = ["NvOptimusEnablement", "AmdPowerXpressRequestHighPerformance"];
    let icon = out.join("icon.ico");
    fs::write(&icon, png_as_icon(&fs::read("texture/icon.png")?))?;
    winresource::WindowsResource::new()
        .set_icon(icon.to_str().ok_or("the build folder's path is not Unicode")?)
        .set("ProductName", "Riddle Isle")
        .set("FileDescription", "Riddle Isle")
        .set("OriginalFilename", "riddle-isle.exe")
        .compile()?;
    if env::var("CARGO_CFG_TARGET_ENV")? == "msvc" {
        EXPORTS.iter().for_each(|name| println!("cargo::rustc-link-arg-bins=/EXPORT:{name},DATA"));
    } else {
        let definitions = out.join("exports.def");
        fs::write(&definitions, format!("EXPORTS\n{} DATA\n", EXPORTS.join(" DATA\n")))?;
        println!("cargo::rustc-link-arg-bins={}", definitions.display());
    }
    Ok(())
}

/// Wraps a PNG as an ICO file, which may hold a PNG as it is, after a header that repeats its size.
fn png_as_icon(png: &[u8]) -> Vec<u8> {
    const HEADER_BYTES: u32 = 22;
    // The lowest bytes of the PNG's width and height.
    let (width, height) = (png[19], png[23]);
    let start = [0, 0, 1, 0, 1, 0, width, height, 0, 0, 1, 0, 32, 0];
    [&start[..], &(png.len() as u32).to_le_bytes(), &HEADER_BYTES.to_le_bytes(), png].concat()
}

/// Returns the files below `folder`, relative to it, with `/` between names on every system.
fn files_below(folder: &Path) -> Result<Vec<String>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if entry.path().is_dir() {
            files.extend(files_below(&entry.path())?.iter().map(|file| format!("{name}/{file}")));
        } else if !name.starts_with('.') {
            files.push(name);
        }
    }
    files.sort();
    Ok(files)
}

fn embed_art() -> Result<String> {
    let root = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?);
    let mut code = String::from("&[\n");
    for folder in ART_FOLDERS {
        for file in files_below(Path::new(folder))? {
            let name = format!("{folder}/{file}");
            writeln!(code, "({name:?}, include_bytes!({:?})),", root.join(&name))?;
        }
    }
    Ok(code + "]")
}

fn read_shaders() -> Result<ShaderTree> {
    let read = |file: String| Ok((file.clone(), fs::read_to_string(format!("shaders/{file}"))?));
    Ok(ShaderTree(files_below(Path::new("shaders"))?.into_iter().map(read).collect::<Result<_>>()?))
}

/// Writes each stage, with its includes resolved, into `folder`, and returns code that names each one: `view/sea.frag`
/// is `VIEW_SEA_FRAG`.
fn embed_shaders(tree: &ShaderTree, folder: &Path) -> Result<String> {
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    fs::create_dir(folder)?;
    let files: Vec<&String> = tree.0.keys().collect();
    let mut code = format!("pub(crate) const FILES: &[&str] = &{files:?};\n");
    let mut digest = DefaultHasher::new();
    for file in files.iter().filter(|file| !file.starts_with(SOFTWARE_TWINS)) {
        let stage = match file.rsplit('.').next() {
            Some("vert") => "Vertex",
            Some("tesc") => "TessControl",
            Some("tese") => "TessEvaluation",
            Some("frag") => "Fragment",
            Some("comp") => "Compute",
            _ => continue,
        };
        let mut texts = Vec::new();
        for prefix in ["", SOFTWARE_TWINS] {
            let source = tree.source(file, prefix == SOFTWARE_TWINS)?;
            let whole = folder.join(format!("{prefix}{file}").replace('/', "_"));
            source.hash(&mut digest);
            fs::write(&whole, source)?;
            texts.push(whole);
        }
        writeln!(
            code,
            "pub(crate) const {}: Source = Source {{ file: {file:?}, stage: Stage::{stage}, \
             text: include_str!({:?}), software_text: include_str!({:?}) }};",
            file.to_uppercase().replace(['/', '.'], "_"),
            texts[0],
            texts[1],
        )?;
    }
    writeln!(code, "pub(super) const DIGEST: u64 = {};", digest.finish())?;
    writeln!(code, "pub(super) const INTERFACE: &[&str] = &{:?};", tree.interface())?;
    Ok(code + &name_samplers(tree)?)
}

/// Generates an enum of every sampler that a shader declares: `scene_depth` is `Sampler::SceneDepth`.
fn name_samplers(tree: &ShaderTree) -> Result<String> {
    let mut names = BTreeSet::new();
    for text in tree.0.values() {
        for line in text.lines() {
            if let ["uniform", kind, name] = line.split([' ', ';']).take(3).collect::<Vec<_>>()[..]
                && kind.to_lowercase().contains("sampler")
            {
                names.insert(name.to_owned());
            }
        }
    }
    let capitalised = |word: &str| word[..1].to_uppercase() + &word[1..];
    let (mut variants, mut table) = (String::new(), String::new());
    for name in names {
        let variant: String = name.split('_').map(capitalised).collect();
        writeln!(variants, "{variant},")?;
        writeln!(table, "(Sampler::{variant}, c{name:?}),")?;
    }
    Ok(format!(
        "#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)] pub(crate) enum Sampler {{\n{variants}}}\n\
         pub(super) const SAMPLERS: &[(Sampler, &std::ffi::CStr)] = &[\n{table}];\n"
    ))
}

fn translate_interface(tree: &ShaderTree) -> Result<String> {
    let (mut code, mut lines) = (String::new(), tree.interface().into_iter());
    while let Some(line) = lines.next() {
        let words: Vec<&str> = line.split([' ', ';', ')']).filter(|w| !w.is_empty()).collect();
        match words[..] {
            ["const", kind, name, "=", value] => {
                let kind = if kind == "float" { "f32" } else { "u32" };
                writeln!(code, "pub(crate) const {name}: {kind} = {value};")?;
            }
            ["const", "vec3", name, "=", x, y, z] => {
                let x = x.trim_start_matches("vec3(");
                writeln!(code, "pub(crate) const {name}: Vec3 = Vec3::new({x} {y} {z});")?;
            }
            ["layout(std140,", "binding", "=", binding, "uniform", name, "{"] => {
                let members = lines.by_ref().take_while(|line| !line.starts_with('}'));
                code += &translate_block(name, binding, members)?;
            }
            _ => {}
        }
    }
    Ok(code)
}

/// Generates the `repr(C)` twin of a std140 block. The block's members must leave no gaps: Rust then needs no padding
/// fields, and the compiler checks every offset against the std140 rules.
fn translate_block<'a>(
    name: &str,
    binding: &str,
    members: impl Iterator<Item = &'a str>,
) -> Result<String> {
    let (mut fields, mut checks) = (String::new(), String::new());
    let mut end = String::from("0usize");
    for member in members {
        let (kind, field) = member.trim_end_matches(';').split_once(' ').ok_or(member)?;
        let (mut rust, alignment) = match kind {
            "float" => ("f32".to_owned(), 4),
            "int" => ("i32".to_owned(), 4),
            "uint" => ("u32".to_owned(), 4),
            "vec2" => ("Vec2".to_owned(), 8),
            "ivec2" => ("[i32; 2]".to_owned(), 8),
            "vec3" => ("Vec3".to_owned(), 16),
            "vec4" => ("Vec4".to_owned(), 16),
            "mat4" => ("Mat4".to_owned(), 16),
            _ => return Err(format!("{name}.{field}: no Rust type for {kind}").into()),
        };
        let (field, length) = field.trim_end_matches(']').split_once('[').unwrap_or((field, ""));
        if !length.is_empty() {
            if !matches!(kind, "vec4" | "mat4") {
                return Err(format!("{name}.{field}: arrays hold vec4 or mat4").into());
            }
            let cast = if length.parse::<u32>().is_ok() { "" } else { " as usize" };
            rust = format!("[{rust}; {length}{cast}]");
        }
        writeln!(fields, "pub {field}: {rust},")?;
        let offset = format!("std::mem::offset_of!({name}, {field})");
        writeln!(
            checks,
            "const _: () = assert!({offset} == ({end}).next_multiple_of({alignment}), \
             \"std140 leaves a gap before {name}.{field}\");"
        )?;
        end = format!("{offset} + size_of::<{rust}>()");
    }
    Ok(format!(
        "#[repr(C)] #[derive(Clone, Copy, Debug, PartialEq, Pod, Zeroable)]\n\
         pub(crate) struct {name} {{\n{fields}}}\n\
         impl Block for {name} {{ const BINDING: u32 = {binding}; }}\n{checks}"
    ))
}
