//! Imports point down the layout in CONTRIBUTING.md, and the faces see only `Text`.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// Each Rust file at `place`, without its comments.
fn sources(place: &Path) -> Vec<(PathBuf, String)> {
    let place = Path::new(env!("CARGO_MANIFEST_DIR")).join(place);
    if let Ok(entries) = fs::read_dir(&place) {
        return entries.flat_map(|entry| sources(&entry.unwrap().path())).collect();
    }
    let text = fs::read_to_string(place.with_extension("rs")).unwrap();
    let code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
    vec![(place, code.collect::<Vec<_>>().join("\n"))]
}

/// The names that follow `root` in some `code`.
fn imported<'a>(code: &'a str, root: &str) -> BTreeSet<&'a str> {
    let name = |rest: &'a str| rest.split(|c: char| !c.is_alphanumeric() && c != '_').next();
    code.split(root).skip(1).filter_map(name).collect()
}

#[track_caller]
fn point_down(folder: &str, root: &str, layers: &str) {
    let layers: Vec<&str> = layers.split(' ').collect();
    for (height, layer) in layers.iter().enumerate() {
        for (path, code) in sources(&Path::new(folder).join(layer)) {
            for name in imported(&code, root) {
                assert!(layers[height..].contains(&name), "{} imports {name:?}", path.display());
            }
        }
    }
}

#[test]
fn imports_point_down() {
    let layers = "api internal verify picture study text read compose regex";
    let lowest = "circle real base";
    for engine in ["sturmian", "grammar", "plain"] {
        point_down("src", "crate::", &format!("{engine} {lowest}"));
    }
    point_down("src", "crate::", &format!("{layers} sturmian grammar plain {lowest}"));
    let families = "engine subwords repetitions compress search suffixes word";
    point_down("src/grammar", "crate::grammar::", families);
    let families = "engine infinite compress repetitions subwords numeration suffixes search matcher word tuning";
    point_down("src/sturmian", "crate::sturmian::", families);
}

/// The packaged crate has no bindings.
fn faces() -> impl Iterator<Item = &'static Path> {
    let faces = ["src/bin/sturm", "bindings/python/src", "bindings/c/src"].map(Path::new);
    faces.into_iter().filter(|face| Path::new(env!("CARGO_MANIFEST_DIR")).join(face).exists())
}

#[test]
fn no_face_asks_which_kind_of_text_it_holds() {
    for (path, code) in faces().flat_map(sources) {
        assert!(!code.contains("is_sturmian"), "{} asks for the kind", path.display());
    }
}

#[test]
fn the_files_of_a_binding_import_no_circle() {
    for face in faces().skip(1) {
        let files = sources(face);
        let mut imports: BTreeMap<&str, BTreeSet<&str>> = (files.iter())
            .map(|(path, code)| {
                (path.file_stem().unwrap().to_str().unwrap(), imported(code, "crate::"))
            })
            .collect();
        while !imports.is_empty() {
            let left: Vec<&str> = imports.keys().copied().collect();
            imports.retain(|own, used| used.iter().any(|name| name != own && left.contains(name)));
            assert!(imports.len() < left.len(), "{imports:?}");
        }
    }
}
