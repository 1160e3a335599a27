//! Tests of Phase II.
