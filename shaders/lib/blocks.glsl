// The uniform blocks that many shaders share. A stage may declare only 14, used or not, so the
// others have a file each in blocks/, and take turns at binding 7.
//
// build.rs makes a Rust struct of every block, and checks its layout.
// Write one member a line, and leave no gaps: a vec3 goes before a scalar.
#include "lib/shared.glsl"

layout(std140, binding = 0) uniform FrameBlock {
    // Under temporal anti-aliasing, this matrix and the rays below are jittered.
    mat4 clip_from_world;
    // This matrix takes an offset from this frame's eye to the last frame's clip space, with no jitter.
    mat4 previous_clip_from_offset;
    // The xy of each is an MSAA sample's offset from the centre of its pixel.
    vec4 sample_offsets[MSAA_SAMPLES];
    vec3 eye;
    float seconds;
    // The ray through a pixel is middle + x right + y up, for x and y from -1 to 1.
    vec3 ray_middle;
    // The target's width over its height.
    float aspect;
    // The camera's own axis, along which depth is measured. It is the middle ray, except in a strip of a larger picture.
    vec3 ray_forward;
    float fog_density;
    vec3 ray_right;
    float exposure;
    vec3 ray_up;
    // How far night has fallen, from 0 by day to 1.
    float night;
    // The direction toward the sun by day, and toward the moon at night.
    vec3 light_direction;
    // The angle that one pixel spans.
    float pixel_angle;
    vec3 light_colour;
    // How much finer than usual the sand is subdivided.
    float detail;
    vec3 sun_direction;
    // This is 1 while the clouds lie behind all else, and so belong to the backdrop. Otherwise it is 0.
    float clouds_behind;
    vec3 moon_direction;
    // This is 1 while the player is on foot, and otherwise 0.
    float feet_weight;
    vec3 sightline_end;
    // Whatever lies within this radius of the line from the eye to `sightline_end` is faded. A radius of 0 fades nothing.
    float sightline_radius;
    vec3 feet;
    // How far the clouds dim the sun, from 0 to 1.
    float cloud_shade;
    // How much there is of spring, summer, autumn and winter in the grove.
    vec4 seasons;
    vec3 sky_tint;
    float overcast;
    // How far the wind has carried the clouds.
    vec2 cloud_drift;
    // The size of a pixel in texture coordinates.
    vec2 pixel;
    // The height of the cloud layer, and how thick its clouds are, as a share of the usual.
    float cloud_base;
    float cloud_density;
    // The cosine and sine of the sky's turn about the pole.
    vec2 star_turn;
    // The offset of each pixel's sample from its centre, in texture coordinates.
    vec2 jitter;
    // The size of a pixel after temporal upscaling.
    vec2 output_pixel;
    // The share of light that the land reflects back up.
    vec3 ground_colour;
    float previous_seconds;
    // The number of frames drawn since the last cut. At 0 there is no history.
    int age;
    // This is 1 while one moment is drawn again and again, so that history cannot be stale. Otherwise it is 0.
    float settling;
    // The seed of the sampling noise. It changes with each frame, if there is a history to average the noise.
    float noise_index;
    // The wind's strength, as a multiple of the usual breeze.
    float wind;
    // The rain's strength, from 0 to 1.
    float rain;
    // The share of the sun's light that the air near the ground scatters.
    float haze;
    // The number of OIT nodes that are reserved for a first layer. The counter gives out those after them.
    int reserved_nodes;
    // This is added to the mip level. It is below 0 where a pixel gathers the samples of many frames.
    float mip_bias;
    // The number of frames whose samples the temporal history holds.
    int gathered_frames;
    // The real seconds since the last frame, which pass in a pause too.
    float frame_seconds;
} frame;

// The view that geometry is drawn for: the camera's, or a shadow map's.
layout(std140, binding = 1) uniform ViewBlock {
    mat4 clip_from_world;
} view;

layout(std140, binding = 2) uniform ShadowBlock {
    // In light space x and y are in metres, and z is the depth in every cascade's map.
    mat4 light_from_world;
    // Each cascade has its centre in light space, 1 / radius, and the size of a texel in metres.
    vec4 cascades[CASCADES];
} shadows;

// The sky's light on surfaces that face +x, -x, +y, -y, +z and -z.
layout(std140, binding = 3) uniform AmbientBlock {
    vec4 faces[6];
} ambient;

layout(std140, binding = 4) uniform ObjectBlock {
    // How far the object's paint has gone grey, from 0 to 1.
    float wear;
    // This multiplies the emission of the object's materials.
    float emission;
    // The number of rock beds per metre, or 0 if the object is not bedrock.
    float strata;
    // This is 1 if the object is never cut away to show the pilot, and otherwise 0.
    float is_wall;
} object;

layout(std140, binding = 5) uniform MaterialBlock {
    vec3 colour;
    float opacity;
    vec3 emission;
    float roughness;
    float specular;
    int shading;
    // How far the wind moves a vertex whose v is 1, in metres.
    float sway;
    // The material is drawn as solid where its opacity map is at least this.
    float solid_from;
    // The wrap mode of the maps along u and v: 0 repeats, 1 clamps and 2 mirrors.
    ivec2 wrap;
} material;

// The square of the map that an island's textures cover.
layout(std140, binding = 6) uniform GroundBlock {
    vec2 corner;
    float size;
    // The number of repeats of the ground's textures per metre.
    float tiling;
    // The centre and radius of the pond, where no snow lies.
    vec3 pond;
    // How far the island has been moved from its own place, along x and z.
    float shift_x;
    float shift_z;
    // The height that a board's relief is measured from.
    float floor_height;
} ground;
