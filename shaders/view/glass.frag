// The translucent materials of a model.
#define HAS_MOTION_VECTORS
#include "lib/lamps.glsl"
#include "lib/material.glsl"
#include "lib/oit_out.glsl"
#include "lib/shadow.glsl"
#include "lib/sky.glsl"
#include "lib/varyings.glsl"

in VARYINGS;
in vec4 paint;

void main() {
    Surface surface = material_surface(point.position, point.normal, point.uv, paint);
    vec3 offset = point.position - frame.eye, to_eye = -unit(offset);
    float grazing = fifth_power(1.0 - saturate(dot(surface.normal, to_eye)));
    float opacity = mix(material.opacity, 1.0, grazing);
    // What the glass scatters thins out with its opacity. What it mirrors does not.
    surface.colour *= material.opacity;
    float sun = hard_shadow(point.position, surface.normal) * cloud_shadow(point.position);
    vec3 light = reflected(surface, frame.light_direction, to_eye) * frame.light_colour * sun
               + lamplight(surface, screen_uv(), offset) + surface.colour * surface.glow;
    vec4 layer = vec4(under_sky(surface, light, vec3(1.0), opacity, offset), opacity);
#ifdef DETAILED
    // Where the map is solid, the G-buffer has it already.
    float cover = mapped_opacity(point.uv);
    layer *= cover < material.solid_from ? cover : 0.0;
#endif
    add_layer(layer);
}
