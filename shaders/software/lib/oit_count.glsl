// Returns how many nodes have been claimed. The counter counts quads, which take four nodes each.
uint nodes_claimed(uint count) { return 4u * count; }
