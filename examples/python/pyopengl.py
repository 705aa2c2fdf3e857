"""Stereo and an auxiliary buffer with PyOpenGL.

    relicgl run -- python3 pyopengl.py
"""

import itertools

from OpenGL import GL, GLUT

WIDTH, HEIGHT = 320, 240
GLUT_AUX2 = 0x2000  # from freeglut, whose GLUT_AUX1 is the same bit as GLUT_SRGB
frames = itertools.count()


def draw_eyes():
    GL.glViewport(0, 0, WIDTH, HEIGHT)
    GL.glMatrixMode(GL.GL_PROJECTION)
    GL.glLoadIdentity()
    GL.glOrtho(0, WIDTH, 0, HEIGHT, -1, 1)

    # One clear reaches all three buffers.
    GL.glDrawBuffers([GL.GL_BACK_LEFT, GL.GL_BACK_RIGHT, GL.GL_AUX0])
    GL.glClearColor(32 / 255, 64 / 255, 96 / 255, 1)
    GL.glClear(GL.GL_COLOR_BUFFER_BIT)

    GL.glDrawBuffer(GL.GL_BACK_LEFT)
    GL.glRecti(130, 80, 210, 160)
    # Framebuffer 0 is the window.
    GL.glNamedFramebufferDrawBuffer(0, GL.GL_BACK_RIGHT)
    GL.glRecti(110, 80, 190, 160)


def describe(name, buffer):
    """Read the middle row of a buffer back, and say what is in it."""
    GL.glReadBuffer(buffer)
    row = bytes(GL.glReadPixels(0, HEIGHT // 2, WIDTH, 1, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE))
    square = row[::4].find(255)
    print(f"{name}: {row[0]} {row[1]} {row[2]}" + (f", square at {square}" if square >= 0 else ""), flush=True)


def display():
    draw_eyes()
    if next(frames) == 0:
        print("renderer:", GL.glGetString(GL.GL_RENDERER).decode())
        describe("left eye", GL.GL_BACK_LEFT)
        describe("right eye", GL.GL_BACK_RIGHT)
        describe("aux buffer", GL.GL_AUX0)
    GLUT.glutSwapBuffers()


GLUT.glutInit()
GLUT.glutInitDisplayMode(GLUT.GLUT_RGB | GLUT.GLUT_DOUBLE | GLUT.GLUT_STEREO | GLUT_AUX2)
GLUT.glutInitWindowSize(WIDTH, HEIGHT)
GLUT.glutCreateWindow(b"relicgl with PyOpenGL")
GLUT.glutDisplayFunc(display)
GLUT.glutMainLoop()
