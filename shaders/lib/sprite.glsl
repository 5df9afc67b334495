// What a particle hands to its fragment shader. `colour` is premultiplied, and `sunlight` is the most that the sun adds
// to it, on the side that lies `sunward` of its middle.
#define SPRITE Sprite { \
    flat vec4 colour; flat vec3 sunlight; flat vec2 sunward; flat float radius; flat float life; flat int shape; \
    vec2 corner; vec2 noise_uv; } sprite
