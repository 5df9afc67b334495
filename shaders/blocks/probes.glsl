#include "lib/shared.glsl"

layout(std140, binding = 10) uniform ProbeBlock {
    // Each grid has the position of its first probe, and the distance between two probes.
    vec4 grids[PROBE_GRIDS];
    // How far each grid has faded in, from 0 to 1.
    vec4 strengths;
    // Each grid's place in the textures, counted from the bottom. There is one more place, into which the next grid arrives.
    vec4 places;
    // The first three are the colour of the interior's lamp, which is black if there is none.
    vec4 lamp_colour;
    // The corner of the square that the map of roofs covers.
    vec2 roof_corner;
} probes;
