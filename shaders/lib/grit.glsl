// The tiling textures of ground and rock, and how they are laid on a slope without stretching.
#include "lib/common.glsl"
#include "lib/seamless.glsl"

// The channels are the lightness of grass, sand, rock and earth.
uniform sampler2D ground_tones;
// The channels are the two slopes of sand, and then the two of rock.
uniform sampler2D ground_slopes;
// What shows at arm's length. The channels are two slopes, the lightness, and a mask of pebbles or of lichen.
uniform sampler2DArray grit_maps;

const float SAND_GRIT = 0.0, GRAVEL_GRIT = 1.0, ROCK_GRIT = 2.0;
// The repeats per metre of the grit, of rock, and of the crags that show from afar. No two repeat in step.
const float GRIT_TILING = 1.0 / 1.45;
const float ROCK_TILING = 1.0 / 6.1;
const float CRAG_TILING = 1.0 / 41.0;

// Returns the ground's mip bias. Ground is seen at a slant, where the usual level would blur it.
float ground_mip_bias() { return -0.6 + 0.6 * frame.mip_bias; }

// Lays a texture along the axis that `normal` faces most. `waver`, from -1 to 1, makes the seams wander like cracks.
Projection facing(vec3 position, vec3 normal, float waver) {
    vec3 lean = abs(normal) + vec3(0.2, 0.0, -0.2) * waver;
    bool is_level = lean.y > max(lean.x, lean.z);
    vec3 along_u = is_level || lean.z > lean.x ? vec3(1.0, 0.0, 0.0) : vec3(0.0, 0.0, 1.0);
    return projection(position, along_u, is_level ? vec3(0.0, 0.0, 1.0) : UP);
}

// Returns the grit's slopes from -1 to 1, its lightness about 1, and its mask. `shift` hides its repeats.
vec4 grit_at(Projection at, float layer, vec2 shift) {
#ifdef FULL_SHADING
    return read_layer(grit_maps, at, GRIT_TILING, shift, layer, frame.mip_bias) * vec4(2.0, 2.0, 2.0, 1.0) - vec4(1.0, 1.0, 0.0, 0.0);
#else
    return vec4(0.0, 0.0, 1.0, 0.0);
#endif
}

// Tilts a normal by slopes along a projection's two axes.
vec3 tilted(vec3 normal, Projection at, vec2 rise) { return unit(normal - at.along_u * rise.x - at.along_v * rise.y); }
