// Stained glass. Its pigments mix with those of any other along the same ray, as paints do: blue and yellow make green.
#include "lib/magic.glsl"
#include "lib/oit_out.glsl"
#include "lib/varyings.glsl"

in VARYINGS;
in MAGIC;
in vec4 fog;

void main() {
    vec3 normal = unit(point.normal), offset = point.position - frame.eye;
    float rim = square(1.0 - abs(dot(normal, unit(offset))));
    // The glass glows a little of itself, so that its colour reads in any weather.
    vec3 light = vec3(0.62 + 0.5 * rim + 0.12 * normal.y) / frame.exposure;
    add_stain(light * (1.0 - fog.a), uint(magic.waiting + 0.5));
}
