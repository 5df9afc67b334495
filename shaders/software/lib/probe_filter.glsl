// The probes are read unfiltered, which is an eighth of the work. Each pixel picks one of the eight by its weight, and the history
// or the neighbouring pixels average them.
#include "lib/dither.glsl"

vec3 filtered(vec3 point) {
    vec2 noise = dither();
    return floor(point + vec3(noise.x, fract(noise.x + 3.0 * noise.y), noise.y) * 0.998 + 0.001);
}
