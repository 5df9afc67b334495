// Lights the G-buffer by the sun or moon and by the sky, and lays the fog over it.
#include "lib/gbuffer_in.glsl"
#include "lib/sky.glsl"
#include "lib/soft_shadow.glsl"
#include "lib/upsample.glsl"

uniform sampler2D occlusion_map;

layout(location = 0) out vec4 out_colour;

void main() {
    Surface surface = read_surface(screen_uv(), THIS_SAMPLE);
    vec3 offset = read_offset(screen_uv(), THIS_SAMPLE);
    vec3 position = frame.eye + offset, to_eye = -unit(offset);

    vec2 occlusion = upsample(occlusion_map, OCCLUSION_SHRINK).rg;
    float openness = surface.shading == SHADING_FOLIAGE ? 0.5 + 0.5 * occlusion.x : occlusion.x;
    float sun = soft_shadow(position, surface.normal) * occlusion.y;
    // A little of the occlusion falls on the sun too, or it would vanish in full light.
    vec3 light = reflected(surface, frame.light_direction, to_eye) * frame.light_colour * sun * (0.6 + 0.4 * openness)
               + surface.colour * surface.glow;
    out_colour = vec4(under_sky(surface, light, openness, 1.0, offset), 1.0);
}
