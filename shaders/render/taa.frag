// Temporal anti-aliasing and upscaling: each frame's jittered samples are added to the reprojected history
// (Karis, "High Quality Temporal Supersampling", 2014; Yang, Liu and Salvi's survey, 2020).
#include "lib/taa_gather.glsl"

#ifdef UPSCALES
// The motion vectors come from render/motion_vectors.frag, or for a still camera from render/changes.frag.
uniform sampler2D motion_vectors;
#else
#include "lib/motion_vectors.glsl"
#endif

in vec2 uv;
// The output holds linear light, and in alpha the weight of all the samples in it.
layout(location = 0) out vec4 out_history;

// The number of frames that a pixel remembers at rest.
const float FRAMES_AT_REST = 14.0;
// The number of frames that a pixel remembers in quick motion, where resampling would blur it.
const float FRAMES_IN_MOTION = 6.0;
// History may differ from its neighbourhood's mean by this many standard deviations, at rest and in motion.
const float SLACK_AT_REST = 2.2;
const float SLACK_IN_MOTION = 1.1;

void main() {
    vec2 at = (uv - frame.jitter) / frame.pixel;
    Neighbourhood now = gather(at);
#ifdef UPSCALES
    vec3 vectors = textureLod(motion_vectors, (floor(at) + 0.5) * frame.pixel, 0.0).xyz;
#else
    vec3 vectors = find_vectors(uv);
#endif
    vectors *= 1.0 - frame.settling;
    vec4 history = read_history(uv + vectors.xy, now);
    // A wide jitter takes the border of the picture out of this frame, which then has nothing to add there.
    bool is_unsampled = any(greaterThan(abs(uv - frame.jitter - 0.5), vec2(0.5)));
    if (is_unsampled && frame.gathered_frames > 0 && is_on_screen(uv + vectors.xy)) {
        out_history = vec4(expand(history.rgb), history.a);
        return;
    }
    float unrest = max(ease(0.05, 1.5, length(vectors.xy / frame.output_pixel)), vectors.z);

    // Variance clipping (Salvi, 2016): stale history is drawn in to the colours that are here now.
    vec3 stray = history.rgb - now.mean, deviation = sqrt(max(now.mean_square - now.mean * now.mean, 0.0));
    float excess = max_of(abs(stray) / (deviation * mix(SLACK_AT_REST, SLACK_IN_MOTION, unrest) + 0.004));
    vec3 remembered = now.mean + stray / max(excess * (1.0 - frame.settling), 1.0);

    vec2 density = frame.output_pixel / frame.pixel;
    float per_frame = KERNEL_AREA * square(KERNEL_RADIUS) * density.x * density.y;
    // Fewer samples in a frame need more frames.
    float most = mix(FRAMES_AT_REST / density.y, FRAMES_IN_MOTION, unrest) * (1.0 - vectors.z) * per_frame;
    float weight = frame.settling > 0.0 ? history.a : min(history.a, most);
    weight = frame.gathered_frames > 0 && is_on_screen(uv + vectors.xy) ? weight : 0.0;

    float fallback = 0.004 + 0.5 * saturate(1.0 - weight) * (1.0 - frame.settling);
    vec4 sum = vec4(remembered, 1.0) * weight + now.sharp + vec4(now.blurred, 1.0) * fallback;
    out_history = vec4(expand(sum.rgb / sum.a), sum.a);
}
