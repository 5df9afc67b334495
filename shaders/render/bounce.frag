// The light round each surface, from nested grids of irradiance probes. src/view/bounce/ traces them.
#include "blocks/probes.glsl"
#include "lib/downscaled.glsl"
#include "lib/gbuffer_in.glsl"
#include "lib/probe_filter.glsl"
#include "lib/sky.glsl"

// The grids lie one above another, each at its `place`. Along z there is a copy of them for each face of each light's ambient cube.
uniform sampler3D probe_light;
// Each word is the plane of a wall that faces the probe, as four signed bytes.
uniform usampler3D probe_walls;
// This is 1 for a cell in which a wall may hide one of the corners.
uniform sampler3D divided_cells;

// lib/bounce.glsl says what the output holds.
layout(location = 0) out vec4 out_bounce;

const vec3 GRID = vec3(PROBE_GRID_WIDTH, PROBE_GRID_HEIGHT, PROBE_GRID_WIDTH);
// A grid fades out over this many cells, and ends this many short of its sides, by which the eye may be off its centre.
const float FADE_CELLS = 3.0;
const float SLACK_CELLS = 2.5;
// The weight of a probe behind a wall. It decides only where all eight are hidden.
const float HIDDEN_WEIGHT = 1e-5;
// A point whose probes weigh less than this in all is in a nook.
const float LEAST_WEIGHT = 0.04;
// At night this share of the open sky's light reaches everywhere, so that a wood or a gorge can still be walked.
const float NIGHT_GLIMMER = 0.45;

// Returns the light on a normal at `point`, which is measured in cells. The texture's filter blends the probes round it.
vec3 light_at(int place, vec3 point, vec3 normal) {
    const vec3 TEXEL = 1.0 / (GRID * vec3(1.0, PROBE_GRIDS + 1, 6 * PROBE_LIGHTS));
    const vec3 NEXT_LIGHT = vec3(0.0, 0.0, 1.0 / float(PROBE_LIGHTS));
    vec3 sum = vec3(0.0);
    for (int axis = 0; axis < 3; axis++) {
        bool is_negative = normal[axis] < 0.0;
        vec3 uvw = (point + 0.5 + GRID * vec3(0.0, place, 2 * axis + int(is_negative))) * TEXEL;
        // A side of the ambient cube is half sky and half ground, and a probe has its own ground.
        vec3 side = is_negative ? ambient.faces[2 * axis + 1].rgb : ambient.faces[2 * axis].rgb;
        vec3 sky = axis == 1 ? ambient.faces[2].rgb : max(2.0 * side - ambient.faces[3].rgb, 0.0);
        vec3 face = textureLod(probe_light, uvw, 0.0).rgb * sky + textureLod(probe_light, uvw + NEXT_LIGHT, 0.0).rgb * frame.light_colour;
#ifdef LAMP
        face += textureLod(probe_light, uvw + 2.0 * NEXT_LIGHT, 0.0).rgb * probes.lamp_colour.rgb;
#endif
        sum += face * square(normal[axis]);
    }
    return sum;
}

// Returns 1 if `point` is on a probe's side of all its walls, and nearly 0 if it is behind one.
float visibility(int place, vec3 probe, vec3 point) {
    uvec4 walls = texelFetch(probe_walls, ivec3(probe) + ivec3(0, place * PROBE_GRID_HEIGHT, 0), 0);
    vec4 offset = vec4(point - probe, PROBE_WALL_RANGE);
    float clearance = min(min(dot(unpackSnorm4x8(walls.x), offset), dot(unpackSnorm4x8(walls.y), offset)),
                          min(dot(unpackSnorm4x8(walls.z), offset), dot(unpackSnorm4x8(walls.w), offset)));
    return max(ease(-PROBE_NORMAL_BIAS, 0.0, clearance), HIDDEN_WEIGHT);
}

// Blends the probes of the cell round `point`, and returns their light premultiplied by their weight, which is in w. In the open
// that is one filtered read. By a wall, each upright edge of the cell is read apart, and weighed by what its two probes see.
vec4 light_in_cell(int place, vec3 point, vec3 normal) {
    vec3 first = floor(point), within = point - first;
    bool is_divided = texelFetch(divided_cells, ivec3(first) + ivec3(0, place * PROBE_GRID_HEIGHT, 0), 0).r > 0.0;
    vec4 sum = vec4(0.0);
    for (int edge = 0; edge < (is_divided ? 4 : 1); edge++) {
        vec4 tap = vec4(point, 1.0);
        if (is_divided) {
            vec3 lower = first + vec3(edge & 1, 0.0, edge >> 1);
            vec2 nearness = 1.0 - abs(point.xz - lower.xz);
            float below = visibility(place, lower, point) * (1.0 - within.y), above = visibility(place, lower + UP, point) * within.y;
            tap = vec4(lower + UP * (above / (below + above)), nearness.x * nearness.y * (below + above));
        }
        sum += vec4(light_at(place, filtered(tap.xyz), normal), 1.0) * tap.w;
    }
    return sum;
}

// In a nook, no corner of the cell may see the point. The way to the eye is known to be open, so the light is then taken from
// a cell along that.
vec3 light_in_grid(int place, vec3 point, vec3 normal, vec3 to_eye) {
    vec4 sum = vec4(0.0);
    for (int attempt = 0; attempt < 2 && sum.w < LEAST_WEIGHT; attempt++) {
        vec3 along = clamp(point + to_eye * float(attempt), vec3(0.0), GRID - 1.001);
        sum += light_in_cell(place, along, normal) * (attempt == 0 ? 1.0 : LEAST_WEIGHT - sum.w);
    }
    return sum.rgb / max(sum.w, 1e-12);
}

// Returns how much of the light at `position` a grid gives, from 0 to 1.
float coverage(int grid, vec3 position) {
    vec4 placing = probes.grids[grid];
    float cells = 1.0 / max(placing.w, 1e-3);
    vec3 middle = 0.5 * (GRID - 1.0);
    vec3 outside = max(abs((position - placing.xyz) * cells - middle) + 0.5, abs(position - frame.eye) * cells + SLACK_CELLS) - middle;
    return saturate(-max_of(outside) * (1.0 / FADE_CELLS)) * probes.strengths[grid];
}

void main() {
    vec2 uv = screen_from_downscaled(OCCLUSION_SHRINK);
    vec3 position = frame.eye + read_offset(uv, 0);
    vec3 shares = vec3(coverage(0, position), coverage(1, position), coverage(2, position));
    out_bounce = vec4(1.0, 1.0, 1.0, 0.0);
    if (shares == vec3(0.0)) return;

    vec3 normal = read_surface(uv, 0).normal, light = vec3(0.0), open = ambient_light(normal) + 1e-6;
    // Each grid gives what the finer ones have left. The loop begins at the finest that gives anything.
    float left = 1.0;
    for (int grid = shares.x > 0.0 ? 0 : shares.y > 0.0 ? 1 : 2; grid < PROBE_GRIDS && left * shares[grid] > 0.0; grid++) {
        vec3 point = (position - probes.grids[grid].xyz) / probes.grids[grid].w + normal * PROBE_NORMAL_BIAS;
        light += light_in_grid(int(probes.places[grid]), point, normal, unit(frame.eye - position)) * (left * shares[grid]);
        left *= 1.0 - shares[grid];
    }
    vec3 ratio = light / open + left;
    out_bounce = vec4(sqrt(mix(ratio, max(ratio, 1.0), NIGHT_GLIMMER * frame.night)), 1.0 - left);
}
