// The motion vectors of a picture that is to be upscaled. At full size, render/taa.frag finds its own.
#include "lib/motion_vectors.glsl"

in vec2 uv;
layout(location = 0) out vec4 out_vectors;

void main() {
    out_vectors = vec4(find_vectors(uv), 0.0);
}
