layout(std140, binding = 7) uniform ClockBlock {
    float seconds;
} clock;
