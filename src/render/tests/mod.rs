//! Tests on a real OpenGL context.
