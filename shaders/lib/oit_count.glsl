// Returns how many nodes have been claimed when the counter stands at `count`.
uint nodes_claimed(uint count) { return count; }
