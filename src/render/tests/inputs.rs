use super::*;
use crate::gpu::shaders;

#[test]
fn a_shader_that_samples_what_it_was_not_given_is_an_error() {
    let context = Context::new();
    let mut rig = Rig::new(&context, plain_quality(), 0).unwrap();
    let _renderer = rig.render().unwrap();
    rig.cache.screen_shader(shaders::RENDER_BLOOM_FRAG, &[], State::SCREEN).draw(&[]);
    assert!(context.gpu.check().unwrap_err().to_string().contains("BloomSource"));
}
