// Shadow maps need nothing but depth.
void main() {}
