### The home sea.

