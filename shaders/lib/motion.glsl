// Packs a surface's own motion in metres since the last frame, and its reactivity, as four half floats.
uvec2 pack_motion(vec3 motion, float reactivity) { return uvec2(packHalf2x16(motion.xy), packHalf2x16(vec2(motion.z, reactivity))); }
vec4 unpack_motion(uvec2 words) { return vec4(unpackHalf2x16(words.x), unpackHalf2x16(words.y)); }
