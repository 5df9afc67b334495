// The counter counts quads.
uint nodes_claimed(uint count) { return 4u * count; }
