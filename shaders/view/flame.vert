// The square that a flame is drawn on. It turns to the eye, and leans with the wind.
#include "lib/sky.glsl"

// The flame's foot, and its height.
layout(location = 0) in vec4 stand;
// The flame's light after exposure, and its phase.
layout(location = 1) in vec4 fire;

out Flame {
    // From -1 to 1 across the square, and from 0 at the flame's foot to 1 at its tips.
    vec2 place;
    flat vec3 light;
    flat float phase;
    flat float height;
} flame;

// The square's half width, as a share of the flame's height.
const float HALF_WIDTH = 0.42;

void main() {
    vec3 to_eye = unit(frame.eye - stand.xyz), right = unit(cross(UP, to_eye) + frame.ray_right * 1e-3);
    // Seen from above, the flame leans back, or it would thin to a line.
    vec3 up = unit(UP + 0.8 * cross(to_eye, right) + vec3(WIND.x, 0.0, WIND.y) * (0.2 * gust(stand.xz, frame.seconds)));
    flame.place = vec2(float(gl_VertexID & 1) * 2.0 - 1.0, float(gl_VertexID >> 1) * 1.3 - 0.1);
    flame.light = fire.rgb * (clearness(distance(stand.xyz, frame.eye)) / frame.exposure);
    flame.phase = fire.w;
    flame.height = stand.w;
    vec3 spread = right * (flame.place.x * HALF_WIDTH) + up * flame.place.y + to_eye * 0.08;
    gl_Position = view.clip_from_world * vec4(stand.xyz + spread * stand.w, 1.0);
}
