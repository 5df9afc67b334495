#include "lib/brdf.glsl"
#include "lib/gbuffer_in.glsl"

in Lamp {
    // Its centre from the eye, and the inverse square of its reach.
    flat vec4 sphere;
    flat vec3 colour;
} lamp;

layout(location = 0) out vec4 out_colour;

void main() {
    Surface surface = read_surface(screen_uv(), THIS_SAMPLE);
    vec3 offset = read_offset(screen_uv(), THIS_SAMPLE);
    vec3 to_light = lamp.sphere.xyz - offset;
    // The inverse square, softened near the lamp, and brought to nothing at its reach.
    float squared = dot(to_light, to_light);
    float falloff = square(saturate(1.0 - square(squared * lamp.sphere.w))) / (squared + 1.0);
    vec3 light = reflected(surface, unit(to_light), -unit(offset)) * lamp.colour * falloff;
    out_colour = vec4(light, 0.0);
}
