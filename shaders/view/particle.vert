// A particle that is a sprite, and faces the eye unless it is a ring.
#include "lib/lamps.glsl"
#include "lib/particle.glsl"
#include "lib/sky.glsl"
#include "lib/sprite.glsl"

out SPRITE;

const float STREAK_SECONDS = 0.045;
// The least half length of a streak, in the particle's radii.
const float SHORTEST_STREAK = 2.5;

vec3 lamplight_at(vec3 offset, vec4 clip) {
    vec3 sum = vec3(0.0);
    ivec2 list = lamps_near(clip.xy / max(clip.w, NEAR_PLANE) * 0.5 + 0.5, clip.w);
    for (int entry = list.x; entry < list.y; entry++) sum += from_lamp(entry, offset).light;
    return 0.5 * sum;
}

void main() {
    float life = particle_age() / launch.w, chance = fract(dot(launch, vec4(17.3, 31.7, 23.9, 57.1)));
    bool is_ring = int(glow.z) == SHAPE_RING;
    vec3 carried = is_ring ? vec3(0.0) : vec3(WIND.x * 0.5 * glow.w, motion.w, WIND.y * 0.5 * glow.w);
    vec3 centre = particle_centre(carried), offset = centre - frame.eye;
    float radius = mix(motion.x, motion.y, sqrt(saturate(life)));

    float opacity = paint.a * ease(0.0, 0.06, life) * ease(1.0, glow.y, life);
    // A particle that fills the picture costs a great deal and shows nothing, so it fades out.
    opacity *= is_ring ? 1.0 : ease(1.5, 4.0, length(offset) / radius);
    // A streak that lies level with the eye, far to one side, would be stretched over the whole picture.
    opacity *= is_ring ? 1.0 : ease(0.15, 0.3, dot(offset, frame.ray_forward) / length(offset));
    // A particle smaller than a pixel would twinkle, so it is drawn larger and fainter.
    float drawn = max(radius, length(offset) * frame.pixel_angle * 1.2);
    opacity *= square(radius / drawn);

    float glowing = min(glow.x, 1.0), clear = clearness(length(offset));
    vec3 light = ambient.faces[2].rgb + lamplight_at(offset, view.clip_from_world * vec4(centre, 1.0));
    vec3 colour = paint.rgb * mix(light, vec3(glow.x * mix(1.0, 0.3, frame.night)), glowing);
    mat2x3 screen = mat2x3(normalize(frame.ray_right), normalize(frame.ray_up));
    sprite.colour = vec4(fogged(colour, 1.0, offset), 1.0 - 0.6 * glowing) * opacity;
    sprite.sunlight = paint.rgb * frame.light_colour * (0.75 * (1.0 - glowing) * clear * opacity);
    sprite.sunward = frame.light_direction * screen;
    sprite.radius = drawn;
    sprite.life = life;
    sprite.shape = int(glow.z);
    sprite.corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
    float turn = TAU * chance + (chance - 0.5) * particle_age();
    sprite.noise_uv = mat2(cos(turn), sin(turn), -sin(turn), cos(turn)) * sprite.corner * 0.11 + chance * vec2(7.0, 13.0);

    vec2 spread = sprite.corner * drawn;
    if (sprite.shape == SHAPE_STREAK) {
        // A streak lies along its own path, as the eye sees that.
        vec3 velocity = mix(carried, launch.xyz, exp(-motion.z * particle_age()));
        vec2 seen = (velocity - offset * (dot(velocity, frame.ray_forward) / max(dot(offset, frame.ray_forward), NEAR_PLANE))) * screen;
        vec2 along = unit(seen + vec2(1e-6, 0.0));
        spread = along * sprite.corner.x * max(length(seen) * STREAK_SECONDS, drawn * SHORTEST_STREAK) + vec2(-along.y, along.x) * spread.y;
    }
    // A ring lies flat on the water.
    mat2x3 plane = is_ring ? mat2x3(vec3(1.0, 0.0, 0.0), vec3(0.0, 0.0, -1.0)) : screen;
    gl_Position = view.clip_from_world * vec4(centre + plane * (opacity > 0.002 ? spread : vec2(0.0)), 1.0);
}
