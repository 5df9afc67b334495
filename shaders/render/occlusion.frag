// Ambient occlusion. With it go contact shadows and the shadow of the clouds, which can be drawn this small too.
#include "lib/contact_shadow.glsl"
#include "lib/downscaled.glsl"
#include "lib/shadow.glsl"
#include "lib/ssao.glsl"

// The output holds the shares of the sky and of the sun that reach the surface.
layout(location = 0) out vec4 out_openness;

// Leaves and blades let these shares of the sky and the sun through to one another.
const vec2 THROUGH_FOLIAGE = vec2(0.45, 0.7);

void main() {
    vec2 uv = screen_from_downscaled(OCCLUSION_SHRINK);
    vec3 offset = read_offset(uv, 0);
    Surface surface = read_surface(uv, 0);
    vec2 open = vec2(sky_openness(uv, offset, surface.normal), contact_shadow(offset, surface.normal));
    open = mix(open, vec2(1.0), surface.shading == SHADING_FOLIAGE ? THROUGH_FOLIAGE : vec2(0.0));
    out_openness = vec4(open.x, open.y * cloud_shadow(frame.eye + offset), 0.0, 0.0);
}
