"""Prints a coloured trefoil knot of 40,000 triangles as a PLY file."""

from math import cos, pi, sin

ALONG, AROUND = 500, 40

print(f"ply\nformat ascii 1.0\nelement vertex {ALONG * AROUND}")
print("property float x\nproperty float y\nproperty float z")
print("property uchar red\nproperty uchar green\nproperty uchar blue")
print(f"element face {2 * ALONG * AROUND}\nproperty list uchar int vertex_indices\nend_header")
for i in range(ALONG):
    for j in range(AROUND):
        t, u = 2 * pi * i / ALONG, 2 * pi * j / AROUND
        radius = 2 + cos(3 * t) + 0.4 * cos(u)
        print(radius * cos(2 * t), radius * sin(2 * t), sin(3 * t) + 0.4 * sin(u), i * 255 // ALONG, 160, j * 6)
for i in range(ALONG):
    for j in range(AROUND):
        a, b, c, d = [(i + di) % ALONG * AROUND + (j + dj) % AROUND for di, dj in [(0, 0), (1, 0), (1, 1), (0, 1)]]
        print(f"3 {a} {b} {c}\n3 {a} {c} {d}")
