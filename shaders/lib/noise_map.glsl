// Tiling noise from 0 to 1. The channels are two broad cloudy noises, round heaps, and a fine grain.
uniform sampler2D noise_map;
