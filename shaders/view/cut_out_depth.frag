// The shadow of a material with an opacity map.
#include "lib/detail_map.glsl"
#include "lib/varyings.glsl"

in VARYINGS;

void main() {
#ifdef DETAILED
    if (mapped_opacity(point.uv) < material.solid_from) discard;
#endif
}
