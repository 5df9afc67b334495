// Noise that tiles, from 0 to 1: two broad clouds of it, round heaps, and a fine grain.
uniform sampler2D noise_map;
