// Prints how many billion 8-bit multiplications a second one x86 core can do, if it issues nothing
// but its widest instruction for them and never waits for memory. Build: cc -O2 -march=native
#include <immintrin.h>
#include <stdio.h>
#include <time.h>

#if defined __AVX512VNNI__
typedef __m512i Vector;
#define MULTIPLY "vpdpbusd"
#elif defined __AVXVNNI__
typedef __m256i Vector;
#define MULTIPLY "%{vex%} vpdpbusd"
#else
// Unlike those above, it leaves the adding to other instructions, so no real product can reach it.
typedef __m256i Vector;
#define MULTIPLY "vpmaddubsw"
#endif

int main(void) {
    enum { SUMS = 12, STEPS = 100000000 };
    Vector sums[SUMS] = {{0}}, factor = {0x5b13c7a93ea4d971};
    clock_t start = clock();
    for (int step = 0; step < STEPS; step++) {
#pragma GCC unroll 12
        for (int at = 0; at < SUMS; at++)
            __asm__ volatile(MULTIPLY " %1, %1, %0" : "+x"(sums[at]) : "x"(factor));
    }
    double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
    printf("%.0f\n", 1e-9 * SUMS * STEPS * sizeof(Vector) / seconds);
}
