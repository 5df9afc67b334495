// How much sun gets through to each point of the cloud layer's base.
#include "lib/cloud_space.glsl"

uniform sampler3D cloud_shapes;

in vec2 uv;
layout(location = 0) out float out_open;

const int STEPS = 20;
// The share of the layer's height that holds nearly all the cloud.
const float FILLED = 0.6;

void main() {
    vec3 toward = frame.light_direction / max(frame.light_direction.y, CLOUD_MIN_SUN_HEIGHT);
    vec3 across = vec3(toward.xz * CLOUD_THICKNESS / CLOUD_PERIOD, 1.0) * FILLED;
    float sum = 0.0;
    for (int index = 0; index < STEPS; index++) {
        sum += textureLod(cloud_shapes, vec3(uv, 0.0) + across * (float(index) + 0.5) / float(STEPS), 0.0).r;
    }
    out_open = exp(-sum / float(STEPS) * FILLED * CLOUD_THICKNESS * CLOUD_EXTINCTION * 0.5);
}
