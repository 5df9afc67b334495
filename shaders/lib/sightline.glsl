// Cuts away whatever comes between the camera and the pilot, with a dithered edge.
#include "lib/dither.glsl"

// Says whether the fragment at `position` is left out, so that the pilot shows through it.
bool hides_pilot(vec3 position) {
    if (frame.sightline_radius == 0.0) return false;
    vec3 line = frame.sightline_end - frame.eye, offset = position - frame.eye;
    float share = dot(offset, line) / dot(line, line), short_of_pilot = (1.0 - share) * length(line);
    float within = ease(1.0, 0.85, length(offset - line * share) / frame.sightline_radius);
    return dither().x < within * ease(0.5, 0.75, short_of_pilot);
}
