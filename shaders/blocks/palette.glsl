// The colours of an island of the far sea.
layout(std140, binding = 7) uniform PaletteBlock {
    vec4 beach;
    vec4 soil;
    vec4 path;
    // The colours of the pale and the dark rock.
    vec4 beds[2];
    // How readily rock breaks through the soil of a ridge.
    float outcrops;
} palette;
