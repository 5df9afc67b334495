use super::*;
use crate::gpu::interface::OIT_MAX_WALK;
use crate::render::frame::Frame;
use crate::render::switches::Switches;
use crate::view::pool::Pool;

/// On a GPU, an unbounded walk of a list with a loop in it would never end.
#[test]
fn the_walk_of_a_list_is_bounded_whatever_its_links() {
    let context = Context::new();
    let mut rig = Rig::new(&context, plain_quality(), 0).unwrap();
    let mut renderer = rig.render().unwrap();
    // A node is packed as in `lib/oit.glsl`. It is either bright and opaque, or clear, and covers its whole pixel.
    let node = |is_bright: bool, next: u32| {
        let (light, opacity) = if is_bright { (0x7800, 0xfff) } else { (0, 0) };
        [(0.5 + f32::from(is_bright)).to_bits(), next, light, 1 << 28 | opacity << 16]
    };
    let mut nodes: Vec<[u32; 4]> = (1..=OIT_MAX_WALK).map(|link| node(false, link + 1)).collect();
    // Three more nodes follow: the end of that long list, a loop, and a link that leads out of the buffer.
    let [end, circle, stray] = [1, 2, 3].map(|more| OIT_MAX_WALK + more);
    nodes.extend([node(true, 0), node(true, circle), node(true, u32::MAX)]);
    let passes = &renderer.passes;
    passes.oit_build.nodes.write(0, &nodes);
    passes.oit_build.output.heads.write([0, 0], [5, 1], &[1, 2, end, circle, stray]);

    let pool = Pool::new(rig.params, renderer.history.unwrap(), plain_quality(), passes.sizes);
    let switches = Switches::default();
    let frame = Frame::begin(&context.gpu, &pool, &switches, &mut renderer.timer);
    let sky = rig.scene.sky.list().next().unwrap().light.clone();
    let (gbuffer, lit, lists) =
        (&passes.gbuffer.output, &passes.lighting.output, &passes.oit_build.output);
    let hdr = passes
        .oit_resolve
        .run(
            &frame,
            &mut rig.scene,
            gbuffer,
            lit,
            lists,
            &sky,
            &passes.clouds.output(&pool.history),
            &passes.reflections.output,
            &passes.haze.output,
        )
        .hdr;
    let is_bright: Vec<bool> = hdr.read::<Vec4>()[..5].iter().map(|light| light.x > 0.5).collect();
    assert_eq!(is_bright, [false, true, true, true, true]);
}

#[test]
fn the_layers_under_the_pointer_are_listed_from_the_nearest() {
    let context = Context::new();
    let mut rig = Rig::new(&context, plain_quality(), 0).unwrap();
    for (distance, opacity) in [(9.0, 0.6), (4.0, 0.2), (6.0, 0.4)] {
        rig.add_polygon(&square(1.0, distance, 0.0), &glowing(Vec3::x(), opacity)).unwrap();
    }
    let mut renderer = rig.renderer([SIDE; 2]).unwrap();
    renderer.switches.pointer = Some([0.5, 0.5]);
    renderer.draw(&mut rig.scene, rig.params.clone());
    context.gpu.finish();

    let layers = renderer.take_layers().unwrap();
    let listed: Vec<[f32; 2]> = layers
        .iter()
        .map(|layer| [layer.metres.round(), (f32::from(layer.colour[3]) / 25.5).round()])
        .collect();
    assert_eq!(listed, [[4.0, 2.0], [6.0, 4.0], [9.0, 6.0]]);
}
