// Lights the G-buffer by the sun or moon, the sky and the lamps, and lays the fog over it.
#include "lib/gbuffer_in.glsl"
#include "lib/lamps.glsl"
#include "lib/pcf.glsl"
#include "lib/pcss.glsl"
#include "lib/rain.glsl"
#include "lib/sky.glsl"
#include "lib/upsample.glsl"

uniform sampler2D occlusion_map;

layout(location = 0) out vec4 out_colour;

void main() {
    Surface surface = read_surface(screen_uv(), THIS_SAMPLE);
    vec3 offset = read_offset(screen_uv(), THIS_SAMPLE);
    vec3 position = frame.eye + offset, to_eye = -unit(offset);
#ifdef FULL_SHADING
    float sun = pcss_shadow(position, surface.normal);
#else
    float sun = pcf_shadow(position, surface.normal);
#endif
#ifdef RAIN
    surface = rained_on(surface, position);
#endif

    vec2 open = upsample(occlusion_map, OCCLUSION_SHRINK).rg;
    // A little of the occlusion falls on the sun too, or it would vanish in full light.
    vec3 light = reflected(surface, frame.light_direction, to_eye) * frame.light_colour * (sun * open.y * (0.65 + 0.35 * open.x))
               + lamplight(surface, screen_uv(), offset) + surface.colour * surface.glow;
    out_colour = vec4(under_sky(surface, light, open.x, 1.0, offset), 1.0);
}
