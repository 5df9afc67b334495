// How a surface is packed into the G-buffer's two words. One target of plain bits is written and read
// faster than two that the driver must convert.
#include "lib/surface.glsl"

// Where a value from 0 to 1 lies within its word.
struct Field {
    int shift;
    int bits;
};

// The first word holds square roots, which spend the bits where the eye needs them.
const Field TONE_R = Field(0, 8), TONE_G = Field(8, 8), TONE_B = Field(16, 8), GLOW = Field(24, 8);
// The second word holds the octahedral normal, roughness, the square root of Ks, and above them the shading.
const Field NORMAL_X = Field(0, 10), NORMAL_Y = Field(10, 10), ROUGHNESS = Field(20, 6), SPECULAR = Field(26, 4);
const int SHADING_SHIFT = 30;

int greatest(Field field) { return (1 << field.bits) - 1; }

uint pack_field(Field field, float value) {
    return uint(int(min(value, 1.0) * float(greatest(field)) + 0.5)) << field.shift;
}

float unpack_field(Field field, uint word) {
    return float(int(word >> field.shift) & greatest(field)) * (1.0 / float(greatest(field)));
}
