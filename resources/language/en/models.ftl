### What is said of a player's model as it is read.

