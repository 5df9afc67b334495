//! A first pass over an OBJ file, so that one past the limits is refused before anything is built.

use std::collections::HashMap;

use anyhow::{Result, bail, ensure};

use crate::assets::import::limits::{
    MAX_CORNERS, MAX_LIBRARIES, check_materials, check_triangles, check_vertices,
};
use crate::assets::import::origin::OriginFinder;
use crate::assets::import::text::{Statement, Statements, at_line};
use crate::geometry::math::glm::DVec3;
use crate::language::text;

#[derive(Default)]
pub(super) struct Survey<'a> {
    /// The numbers of positions, texture coordinates and normals.
    pub totals: [usize; 3],
    pub has_colours: bool,
    pub has_curved_surfaces: bool,
    pub origin: DVec3,
    /// The names of the MTL files, as the OBJ spells them.
    pub libraries: Vec<&'a [u8]>,
    /// The materials that faces use. `None` is for faces that come before any `usemtl`.
    pub materials: Vec<Option<&'a [u8]>>,
    pub material_numbers: HashMap<Option<&'a [u8]>, usize>,
    triangles: usize,
    /// The material in force, until a face has used it.
    unused_material: Option<Option<&'a [u8]>>,
    origin_finder: OriginFinder,
}

impl<'a> Survey<'a> {
    pub fn of(text: &'a [u8]) -> Result<Self> {
        let mut survey = Self { unused_material: Some(None), ..Self::default() };
        for statement in Statements::of(text) {
            survey.count(&statement).map_err(|cause| at_line(statement.line, cause))?;
        }
        match survey.triangles {
            0 if survey.has_curved_surfaces => bail!(text!("model-only-curved")),
            0 if survey.totals[0] > 0 => bail!(text!("model-only-points")),
            0 => bail!(text!("model-unknown")),
            _ => Ok(Self { origin: survey.origin_finder.origin(), ..survey }),
        }
    }

    fn count(&mut self, statement: &Statement<'a>) -> Result<()> {
        let kind = match statement.keyword() {
            b"v" => {
                self.has_colours = self.has_colours || statement.words().nth(5).is_some();
                self.origin_finder.offer(|| statement.point().ok());
                0
            }
            b"vt" => 1,
            b"vn" => 2,
            b"f" => return self.count_face(statement.words().take(MAX_CORNERS + 1).count()),
            b"mtllib" => return self.add_libraries(statement.name()),
            b"usemtl" => {
                self.unused_material = Some(Some(statement.name()));
                return Ok(());
            }
            keyword => {
                self.has_curved_surfaces |= keyword == b"surf";
                return Ok(());
            }
        };
        self.totals[kind] += 1;
        check_vertices(self.totals[kind])
    }

    fn count_face(&mut self, corners: usize) -> Result<()> {
        ensure!(corners <= MAX_CORNERS, text!("model-many-corners", most = MAX_CORNERS));
        if let Some(material) = self.unused_material.take_if(|_| corners >= 3) {
            self.material_numbers.entry(material).or_insert_with(|| {
                self.materials.push(material);
                self.materials.len() - 1
            });
            check_materials(self.materials.len())?;
        }
        self.triangles += corners.saturating_sub(2);
        check_triangles(self.triangles)
    }

    /// Adds the names in one `mtllib` statement, which may hold one name with spaces in it, or several names.
    fn add_libraries(&mut self, mut written: &'a [u8]) -> Result<()> {
        let is_gap = |byte: &u8| b" \t\"".contains(byte);
        while !written.is_empty() {
            let is_end = |five: &[u8]| five[..4].eq_ignore_ascii_case(b".mtl") && is_gap(&five[4]);
            let (name, rest) = written
                .split_at(written.windows(5).position(is_end).map_or(written.len(), |at| at + 4));
            if !self.libraries.contains(&name) {
                self.libraries.push(name);
                ensure!(
                    self.libraries.len() <= MAX_LIBRARIES,
                    text!("model-many-libraries", most = MAX_LIBRARIES)
                );
            }
            written = &rest[rest.iter().take_while(|byte| is_gap(byte)).count()..];
        }
        Ok(())
    }
}
