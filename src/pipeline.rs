//! What an MT pipeline does with links.
