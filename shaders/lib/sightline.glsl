// Fades whatever comes between the camera and the pilot, by screen-door transparency.
#include "lib/dither.glsl"

// The share of its pixels that a surface loses in the middle of the line of sight.
const float SIGHTLINE_FADE = 0.85;

// Says whether the fragment at `position` is left out, so that the pilot shows through it.
bool hides_pilot(vec3 position) {
    if (frame.sightline_radius == 0.0) return false;
    vec3 line = frame.sightline_end - frame.eye, offset = position - frame.eye;
    float share = dot(offset, line) / dot(line, line), short_of_pilot = (1.0 - share) * length(line);
    float within = ease(1.0, 0.6, length(offset - line * share) / frame.sightline_radius);
    return dither().x < SIGHTLINE_FADE * within * ease(0.45, 0.9, short_of_pilot);
}
