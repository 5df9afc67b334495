// Lights slices of the cloud volume, by sampling density toward the sun and straight up. The
// clouds drift as one, so this holds until the sun moves.
#include "blocks/choice.glsl"
#include "lib/cloud_space.glsl"

layout(local_size_x = TILE, local_size_y = TILE) in;
// The channels are density, and the empty space round each voxel.
uniform sampler3D cloud_shapes;
// The output has the channels of cloud_shapes, and then sunlight and sky light.
layout(binding = IMAGE_TARGET, rgba8) uniform writeonly restrict image3D volume;

const int SUN_STEPS = 6;
const vec3 VOXELS = vec3(CLOUD_MAP_SIZE, CLOUD_MAP_SIZE, CLOUD_LAYERS);

float density(vec3 voxel) {
    return voxel.z > 0.0 && voxel.z < VOXELS.z ? textureLod(cloud_shapes, voxel / VOXELS, 0.0).r : 0.0;
}

void main() {
    ivec3 voxel = ivec3(gl_GlobalInvocationID) + ivec3(0, 0, choice.index);
    vec3 middle = vec3(voxel) + 0.5;
    float thickness = 0.0, along = 0.0, stride = 0.8;
    for (int index = 0; index < SUN_STEPS; index++) {
        thickness += density(middle + frame.light_direction.xzy * (along + 0.6 * stride)) * stride;
        along += stride;
        stride *= 1.6;
    }
    // The second term stands for light that gets round by scattering many times.
    float optical_depth = thickness * CLOUD_VOXEL * CLOUD_EXTINCTION;
    float sun = 0.72 * exp(-0.55 * optical_depth) + 0.28 * exp(-0.09 * optical_depth);
    float sky = exp(-0.5 * density(middle + vec3(0.0, 0.0, 2.0)) - 0.45 * density(middle + vec3(0.0, 0.0, 6.0)));
    imageStore(volume, voxel, vec4(texelFetch(cloud_shapes, voxel, 0).rg, sun, sky));
}
