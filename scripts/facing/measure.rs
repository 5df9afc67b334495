//! Prints the cues of shapes as the game measures them: a line of JSON for each shape.
//!
//! Each argument names a file of triangles, which are nine native `f32` each.

#[allow(dead_code, unused_imports, reason = "The game uses the rest of these modules.")]
#[path = "../../src/geometry"]
mod geometry {
    mod axis;
    mod bounds;
    mod facing;
    pub mod math;

    /// Returns the forward axis, the up axis and the named cues of each facing.
    pub fn cues(triangles: &[[math::Vec3; 3]]) -> impl serde::Serialize {
        let measured = facing::measure(triangles.iter().copied());
        measured.map(|(own, cues)| (own.forward, own.up, cues)).collect::<Vec<_>>()
    }
}

fn main() -> std::io::Result<()> {
    for path in std::env::args_os().skip(1) {
        let triangles = bytemuck::pod_collect_to_vec(&std::fs::read(path)?);
        println!("{}", serde_json::to_string(&geometry::cues(&triangles))?);
    }
    Ok(())
}
