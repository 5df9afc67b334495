// Where the cloud volume lies in the world. Its axes are x, z and height.
#include "lib/common.glsl"

const float CLOUD_THICKNESS = CLOUD_VOXEL * float(CLOUD_LAYERS);
const float CLOUD_PERIOD = CLOUD_VOXEL * float(CLOUD_MAP_SIZE);
// The sine of the lowest sun that clouds are lit from, or their shadows would have no end.
const float CLOUD_MIN_SUN_HEIGHT = 0.12;
// The extinction coefficient per metre, at full density.
const float CLOUD_EXTINCTION = 0.07;

vec2 cloud_map_uv(vec2 place) { return (place - frame.cloud_drift) * (1.0 / CLOUD_PERIOD); }

vec3 cloud_uvw(vec3 position) {
    return vec3(cloud_map_uv(position.xz), (position.y - frame.cloud_base) * (1.0 / CLOUD_THICKNESS));
}
