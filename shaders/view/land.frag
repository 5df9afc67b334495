#include "lib/gbuffer_out.glsl"
#include "lib/ground_surface.glsl"
#include "lib/varyings.glsl"

in VARYINGS;

void main() { write_surface(ground_surface(point.position, unit(point.normal), 0.0, 0.0)); }
