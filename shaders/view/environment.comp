// Blurs the surroundings by the GGX lobe of each roughness (Karis, "Real Shading in Unreal Engine 4", 2013).
// Each slice is an octahedral map, so one filtered read blends directions and roughness alike.
#include "lib/surface.glsl"
#include "lib/surroundings.glsl"

layout(local_size_x = TILE, local_size_y = TILE) in;
layout(binding = IMAGE_TARGET, rgba16f) uniform writeonly restrict image3D environment;

const int SAMPLES = 48;

void main() {
    vec3 texel = vec3(gl_GlobalInvocationID) + 0.5, bounce = ground_bounce();
    vec3 normal = decode_octahedral(texel.xy / float(ENVIRONMENT_SIZE));
    vec3 tangent = unit(cross(normal, vec3(0.01, 1.0, 0.003))), bitangent = cross(normal, tangent);
    float alpha = square(texel.z / float(ENVIRONMENT_LEVELS));
    vec4 sum = vec4(0.0);
    for (int index = 0; index < SAMPLES; index++) {
        float share = (float(index) + 0.5) / float(SAMPLES), angle = float(index) * GOLDEN_ANGLE;
        float cosine2 = (1.0 - share) / (1.0 + (alpha * alpha - 1.0) * share);
        vec3 halfway = (tangent * cos(angle) + bitangent * sin(angle)) * sqrt(saturate(1.0 - cosine2)) + normal * sqrt(cosine2);
        vec3 direction = reflect(-normal, halfway);
        sum += vec4(light_from(direction, bounce), 1.0) * max(dot(direction, normal), 0.0);
    }
    imageStore(environment, ivec3(gl_GlobalInvocationID), sum / sum.w);
}
