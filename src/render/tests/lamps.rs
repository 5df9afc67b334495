use super::*;
use crate::view::lights::lamp::Lamp;

#[test]
fn a_lamp_that_goes_out_leaves_no_light() {
    let context = Context::new();
    let mut rig = Rig::new(&context, plain_quality(), 0).unwrap();
    rig.params.daylight.exposure = 1.0;
    rig.add_polygon(&square(9.0, 20.0, 0.0), &matt(1.0)).unwrap();
    rig.scene.lamps.push(Lamp::new(vec3(0.0, 10.0, -19.0), 4.0, Vec3::repeat(1.0)));
    let mut renderer = rig.render().unwrap();
    assert!(linear_light(&renderer)[MIDDLE].x > 0.3);
    rig.scene.lamps.clear();
    renderer.draw(&mut rig.scene, rig.params);
    assert_eq!(linear_light(&renderer)[MIDDLE].x, 0.0);
}
