// Toward the end of its range, each odd vertex slides onto its even neighbour. So a square becomes the next
// level with no crack and no pop (Strugar, "Continuous Distance-Dependent Level of Detail", 2009).
#include "lib/land_node.glsl"
#include "lib/varyings.glsl"

out VARYINGS;

void main() {
    vec3 fine = land_at(cell), coarse = land_at(2.0 * floor(cell * 0.5));
    float range = length(vec3(fine.xz - frame.eye.xz, max(frame.eye.y - LAND_LOD_HEIGHT, 0.0)));
    float morph = saturate((range * square_node.w - 1.0) * (1.0 / LAND_MORPH_SHARE) + 1.0);
    point.position = morph < 1.0 ? mix(fine, coarse, morph) : coarse;
    point.normal = UP;
    point.uv = cell;
    gl_Position = view.clip_from_world * vec4(point.position, 1.0);
}
