// A ring of the course. On its disc `point.uv` is the turn and the radius. On its tube, where the second is
// below zero, it is the turn round the tube.
#include "lib/magic.glsl"
#include "lib/oit_out.glsl"
#include "lib/varyings.glsl"

in VARYINGS;
in MAGIC;
in vec4 fog;

const float RUNES = 56.0;
const float CHEVRONS = 8.0;

// Draws a line at `gap` from this point. One thinner than `pixel` is spread wider, and dimmed to match.
float stroke(float gap, float width, float pixel) { return ease(width + pixel, max(width - pixel, 0.0), abs(gap)) * width / max(width, pixel); }

// Draws a slowly turning band of runes, each a stave with twigs.
float runes(float turn, float radius, float pixel) {
    float around = fract(turn + frame.seconds * 0.012) * RUNES, chance = random(ivec3(around, 3, 0));
    vec2 at = vec2((fract(around) - 0.5) * (TAU / RUNES), radius - 1.115);
    vec4 choices = floor(fract(chance * vec4(7.0, 31.0, 113.0, 397.0)) * 3.0) - 1.0;
    float twigs = max(stroke(at.y - 0.016 * choices.x - 0.8 * at.x * choices.y, 0.005, pixel),
                      stroke(at.y + 0.024 * choices.z - 0.8 * abs(at.x) * choices.w, 0.005, pixel));
    float mark = max(stroke(at.x - 0.018 * choices.x * choices.w, 0.005, pixel), twigs * stroke(at.x, 0.027, pixel));
    return mark * stroke(at.y, 0.042, pixel);
}

// Draws chevrons that point inward, so that a waiting ring differs from a passed one in shape too.
float chevrons(float turn, float radius, float pixel) {
    float across = abs(fract(turn * CHEVRONS) - 0.5) * (TAU / CHEVRONS);
    float tip = mix(0.95, 0.76 + 0.015 * wave(frame.seconds * 0.6), magic.waiting);
    return stroke(radius - tip - 1.1 * across, 0.022, pixel) * ease(0.93, 0.86, radius) * magic.waiting;
}

// Returns how much colour the disc has at a point, and how much white heat.
vec2 disc(float turn, float radius, float pixel, float pulse) {
    float halo = square(ease(0.17 + pixel, 0.0, abs(radius - 1.0)));
    float core = stroke(radius - 1.0, 0.007 + 0.008 * pulse, pixel), band = stroke(radius - 1.0, 0.03, pixel);
    float dashes = stroke(radius - 1.185, 0.004, pixel) * ease(-0.6, -0.3, wave(turn * 7.0 - frame.seconds * 0.17));
    float signs = max(max(runes(turn, radius, pixel), dashes), chevrons(turn, radius, pixel));
    return vec2(max(0.45 * halo + 0.6 * band, signs), core + 0.22 * signs);
}

// Draws the strands that wind round the tube, which are all that shows of the ring from the side.
vec2 tube(float turn, float around, float pixel, float pulse, float facing) {
    float gap = (fract(2.0 * around + 9.0 * turn - frame.seconds * 0.4) - 0.5) * (PI * RING_THICKNESS);
    float strand = stroke(gap, 0.002 + 0.004 * pulse, pixel) * ease(0.0, 0.4, facing);
    return vec2(0.55 * facing * facing + strand, 0.5 * strand);
}

void main() {
    vec3 offset = point.position - frame.eye;
    float turn = point.uv.x, pulse = square(0.5 + 0.5 * wave(turn * 3.0 - frame.seconds * 0.3));
    // This is the size of a pixel, in radii of the ring.
    float pixel = length(offset) * frame.pixel_angle / magic.radius;
    vec2 on_disc = disc(turn, point.uv.y, max(0.7 * pixel, 0.6 * fwidth(point.uv.y)), pulse);
    vec2 light = point.uv.y >= 0.0 ? on_disc : tube(turn, point.uv.y, pixel, pulse, abs(dot(unit(point.normal), unit(offset))));

    // A ring is swept round as it appears. At arm's length it thins out, so that the near plane does not cut it.
    float presence = ease(0.0, 0.1, magic.presence * 1.1 - turn) * ease(0.15, 0.6, length(offset));
    float opacity = saturate(0.85 * light.x);
    vec3 glow = (magic.colour * light.x * (0.9 + 0.8 * pulse) + (1.3 + 2.0 * magic.colour) * light.y) * (0.85 / frame.exposure);
    add_layer(vec4(glow * (1.0 - fog.a) + fog.rgb * opacity, opacity) * presence);
}
