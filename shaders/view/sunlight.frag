// Lights the G-buffer by the sun or moon, the sky and the lamps, and lays the fog over it.
#include "lib/bounce.glsl"
#include "lib/gbuffer_in.glsl"
#include "lib/lamps.glsl"
#include "lib/pcf.glsl"
#include "lib/pcss.glsl"
#include "lib/rain.glsl"
#include "lib/sky.glsl"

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
    vec3 sunlight = frame.light_colour * (sun * open.y * (0.65 + 0.35 * open.x));
    vec3 around = bounce().rgb * open.x;
#ifdef DIFFUSE_LIGHT
    vec3 diffuse = sunlight * saturate(dot(surface.normal, frame.light_direction)) + ambient_light(surface.normal) * around;
    out_colour = shown_light(depth_at(screen_uv(), 0) > 0.0 ? diffuse : vec3(0.0));
#else
    vec3 light = reflected(surface, frame.light_direction, to_eye) * sunlight + lamplight(surface, screen_uv(), offset)
               + surface.colour * surface.glow;
    out_colour = vec4(under_sky(surface, light, around, 1.0, offset), 1.0);
#endif
}
