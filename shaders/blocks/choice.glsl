// Selects the face of a cube, the first slice of a volume, or what the debug pass shows.
layout(std140, binding = 7) uniform ChoiceBlock {
    int index;
} choice;
