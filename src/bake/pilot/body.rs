//! The pilot's clothes, satchel and scarf.

use super::{BRASS, COARSE, DARK_LEATHER, FINE, FINEST, FLEECE, TAN, brass, cloth, leather};
use crate::assets::pilot::{
    ARM, ARMS, CHEST, HIPS, LEG, LEGS, SATCHEL, SCARF, SCARF_LINK, SKELETON,
};
use crate::bake::field::Field;
use crate::bake::sculpture::Sculpture;
use crate::bake::shapes::{at, two_sided};
use crate::geometry::math::{UP, Vec3, glm, lerp, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::noise::perlin;
use crate::geometry::transform::Transform;

const JACKET: u32 = 0x1f8fb4;
const BREECHES: u32 = 0xe6d2a4;
const RED: u32 = 0xec3428;

pub(super) fn add(sculpture: &mut Sculpture) {
    jacket(sculpture);
    legs(sculpture);
    satchel(sculpture);
    scarf(sculpture);
}

/// Returns the bones so many links along both of a pair of limbs.
fn both(limbs: [usize; 2], links: std::ops::Range<usize>) -> impl Iterator<Item = usize> {
    links.flat_map(move |link| limbs.map(|first| first + link))
}

/// Gives fleece its tufts.
fn woolly(field: Field) -> Field {
    field.displaced(0.008, |point| 0.008 * perlin(point, glm::IVec3::repeat(26), 3))
}

fn jacket(sculpture: &mut Sculpture) {
    let [shoulder, elbow, wrist, fingers] = ARM;
    let trunk = Field::ellipsoid([0.0, 1.02, 0.0], [0.17, 0.19, 0.138])
        .blend(Field::ellipsoid([0.0, 0.85, 0.0], [0.172, 0.13, 0.142]), 0.05);
    let cuff = lerp(elbow, wrist, 0.86);
    let sleeve = Field::limb(shoulder - UP * 0.015, elbow, [0.068, 0.058])
        .blend(Field::limb(elbow, lerp(elbow, wrist, 0.7), [0.058, 0.054]), 0.0);
    let jacket = trunk.clone().keep(|point| 0.775 - point.y, 0.01).blend(sleeve.paired(), 0.025);
    sculpture
        .add(jacket, COARSE, &cloth(), JACKET)
        .on([HIPS, CHEST].into_iter().chain(both(ARMS, 0..2)));
    sculpture
        .add(woolly(trunk.clone().piping(|point| point.y - 0.785, 0.024)), COARSE, &cloth(), FLEECE)
        .on([HIPS]);
    let collar = Field::ring(0.125, 0.04).placed(at(0.0, 1.158, 0.012).turned(0.0, -0.24, 0.0));
    sculpture.add(woolly(collar), COARSE, &cloth(), FLEECE).on([CHEST]);
    let cuffs = Field::ring(0.042, 0.025).placed(Transform::at(cuff).turned(0.0, 0.0, 0.6));
    sculpture.add(woolly(cuffs).paired(), COARSE, &cloth(), FLEECE).on(both(ARMS, 1..2));
    let mitten = Field::limb(cuff, wrist, [0.036; 2])
        .blend(Field::ball(lerp(wrist, fingers, 0.55), 0.052), 0.02)
        .blend(
            Field::limb(
                lerp(wrist, fingers, 0.3),
                lerp(wrist, fingers, 0.55) + vec3(-0.02, 0.0, -0.055),
                [0.022, 0.018],
            ),
            0.012,
        );
    sculpture.add(mitten.paired(), FINE, &leather(), TAN).on(both(ARMS, 2..3));
    for height in [0.88, 0.96, 1.04] {
        let button = Field::ball(trunk.project([0.045, height, -0.2]), 0.013).paired();
        sculpture.add(button, FINE, &brass(), BRASS).on([HIPS, CHEST]);
    }
    let strap = trunk
        .strap([0.0, 1.0, 0.0], [-0.78, 0.62, 0.0], [0.019, 0.01])
        .keep(|point| 0.8 - point.y, 0.0);
    sculpture.add(strap, FINE, &leather(), DARK_LEATHER).on([HIPS, CHEST]);
}

fn legs(sculpture: &mut Sculpture) {
    let [hip, knee, ankle, toe] = LEG;
    let (bulge, boot_top) = (lerp(hip, knee, 0.45) + Vec3::x() * 0.012, lerp(knee, ankle, 0.32));
    let leg = Field::limb(hip, bulge, [0.078, 0.086])
        .blend(Field::limb(bulge, knee, [0.086, 0.062]), 0.0)
        .blend(Field::limb(knee, boot_top, [0.062, 0.052]), 0.0);
    let breeches =
        leg.paired().blend(Field::ellipsoid([0.0, 0.76, 0.005], [0.15, 0.09, 0.118]), 0.03);
    sculpture
        .add(breeches, COARSE, &cloth(), BREECHES)
        .on([HIPS].into_iter().chain(both(LEGS, 0..2)));
    let foot = Field::limb(
        ankle + vec3(0.0, -0.035, 0.012),
        toe + vec3(0.0, 0.005, 0.035),
        [0.064, 0.066],
    );
    let boot = Field::limb(boot_top - UP * 0.03, ankle, [0.062, 0.052]).blend(foot, 0.03);
    let sole = boot
        .clone()
        .strap([0.0, 0.012, 0.0], UP, [0.013, 0.01])
        .blend(boot.clone().keep(|point| (point.y - 0.01).abs() - 0.01, 0.0), 0.0);
    sculpture
        .add(boot.keep(|point| 0.012 - point.y, 0.0).paired(), COARSE, &leather(), DARK_LEATHER)
        .on(both(LEGS, 1..3));
    sculpture.add(sole.paired(), FINE, &leather(), 0xc9a36b).on(both(LEGS, 2..3));
    let turnover = woolly(Field::ring(0.054, 0.023).placed(Transform::at(boot_top)));
    sculpture.add(turnover.paired(), COARSE, &cloth(), FLEECE).on(both(LEGS, 1..2));
}

/// Adds the mailbag, with a letter that sticks out of it.
fn satchel(sculpture: &mut Sculpture) {
    let seat =
        Transform::at(SKELETON[SATCHEL].joint + vec3(-0.02, -0.07, 0.03)).turned(-0.72, 0.0, 0.1);
    let bag = Field::block([0.105, 0.08, 0.04], 0.032);
    let flap = bag
        .clone()
        .displaced(0.008, |_| 0.008)
        .keep(|point| -0.012 + 2.2 * point.x * point.x - point.y, 0.004);
    let letter = Field::block([0.04, 0.05, 0.005], 0.003)
        .placed(at(-0.06, 0.07, -0.02).turned(0.0, 0.0, 0.4));
    for (field, cell, material, colour) in [
        (bag, COARSE, leather(), TAN),
        (flap, FINE, leather(), 0x8d5222),
        (letter, FINEST, cloth(), 0xffffff),
        (Field::ball([0.0, 0.002, 0.046], 0.014), FINE, brass(), BRASS),
    ] {
        sculpture.add(field.placed(seat), cell, &material, colour).on([SATCHEL]);
    }
}

fn scarf(sculpture: &mut Sculpture) {
    let root = SKELETON[SCARF.start].joint;
    let turns = Field::ring(0.088, 0.036).placed(at(0.0, 1.205, -0.005).turned(0.0, -0.16, 0.0));
    sculpture.add(turns.blend(Field::ball(root, 0.036), 0.02), COARSE, &cloth(), RED).on([CHEST]);
    // Each band is a mesh of its own, so that the stripes near the end have sharp edges.
    let length = SCARF_LINK * SCARF.len() as f32;
    for (from, to, colour) in [
        (0.0, 0.8, RED),
        (0.8, 0.85, FLEECE),
        (0.85, 0.9, RED),
        (0.9, 0.95, FLEECE),
        (0.95, 1.0, RED),
    ] {
        let band = Mesh::surface(4, (24.0 * (to - from)) as u32, |uv| {
            let (across, along) = (2.0 * uv.x - 1.0, lerp(from, to, uv.y));
            let half_width = lerp(0.03, 0.07, (4.0 * along).min(1.0));
            root + vec3(across * half_width, 0.014 * (1.0 - across * across), along * length)
        });
        sculpture.add_mesh(two_sided(band), &cloth(), colour).on(SCARF);
    }
}
