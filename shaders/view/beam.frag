// A lighthouse's beam: a cone that is brightest where the view passes through most of it.
// `point.uv.y` runs along it. `magic.waiting` is 1 while it keeps its strength to its end.
#include "lib/magic.glsl"
#include "lib/oit_out.glsl"
#include "lib/varyings.glsl"

in VARYINGS;
in MAGIC;
in vec4 fog;

void main() {
    vec3 offset = point.position - frame.eye, axis = magic.axis;
    // This is the view's direction across the beam, whichever way it slants along the beam.
    vec3 across = unit(offset - axis * dot(offset, axis)), outward = point.position - magic.origin;
    float depth = square(dot(unit(outward - axis * dot(outward, axis)), across)), along = saturate(point.uv.y);
    float strength = mix(square(1.0 - along), 0.6 * ease(1.0, 0.97, along), magic.waiting) + 0.05 / (along + 0.03) * (1.0 - along);
    float motes = 0.9 + 0.1 * wave(along * 9.0 - frame.seconds * 0.25);
    float glow = depth * (0.35 + 0.65 * depth) * strength * motes * magic.presence * ease(0.0, 14.0, gap_behind()) * ease(1.0, 20.0, length(offset));
    add_layer(vec4(magic.colour * (glow * (1.0 - 0.6 * fog.a) / frame.exposure), 0.05 * saturate(glow)));
}
