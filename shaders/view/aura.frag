// Shells of fire and of crystal: clear face on, and bright where they are grazed.
#include "lib/magic.glsl"
#include "lib/oit_out.glsl"
#include "lib/varyings.glsl"

in VARYINGS;
in MAGIC;

void main() {
    vec3 offset = point.position - frame.eye;
    float rim = square(1.0 - abs(dot(unit(point.normal), unit(offset))));
    float streaks = wave(point.uv.y * 2.0 - frame.seconds * 0.3 + 0.4 * wave(point.uv.x * 2.0 + frame.seconds * 0.2));
    float glow = 0.16 + 1.5 * rim + 0.3 * square(saturate(streaks));
    add_layer(vec4(magic.colour * glow / frame.exposure, 0.1 + 0.45 * rim) * ease(0.15, 0.6, length(offset)));
}
