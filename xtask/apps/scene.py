"""A VTK 9 scene: a lit solid, glass, wide lines, instanced glyphs, a volume and text.

`spin` turns it for ever, and `stereo` asks for a quad buffer.
"""

import sys

import vtk


def actor_of(source: vtk.vtkAlgorithm, x: float, y: float, mapper: vtk.vtkMapper | None = None) -> vtk.vtkActor:
    mapper = mapper or vtk.vtkPolyDataMapper()
    mapper.SetInputConnection(source.GetOutputPort())
    actor = vtk.vtkActor()
    actor.SetMapper(mapper)
    actor.SetPosition(x, y, 0)
    return actor


def shapes() -> list[vtk.vtkProp]:
    surface = vtk.vtkParametricFunctionSource()
    surface.SetParametricFunction(vtk.vtkParametricTorus())
    surface.SetScalarModeToU0V0()
    sphere = vtk.vtkSphereSource()
    sphere.SetRadius(1.2)
    sphere.SetThetaResolution(20)
    sphere.SetPhiResolution(12)
    cone = vtk.vtkConeSource()
    glyphs = vtk.vtkGlyph3DMapper()
    glyphs.SetSourceConnection(cone.GetOutputPort())
    glyphs.SetScaleFactor(0.25)
    glass, wires = actor_of(sphere, -1, 1.5), actor_of(sphere, 2, 1.5)
    glass.GetProperty().SetOpacity(0.5)
    wires.GetProperty().SetRepresentationToWireframe()
    wires.GetProperty().SetLineWidth(3)
    return [actor_of(surface, -2, 1.5), glass, wires, actor_of(sphere, -2, -1.5, glyphs)]


def volume() -> vtk.vtkProp:
    wavelet = vtk.vtkRTAnalyticSource()
    mapper = vtk.vtkGPUVolumeRayCastMapper()
    mapper.SetInputConnection(wavelet.GetOutputPort())
    mapper.SetAutoAdjustSampleDistances(False)
    colors, opacity = vtk.vtkColorTransferFunction(), vtk.vtkPiecewiseFunction()
    for value, red, alpha in [(100, 0, 0), (280, 1, 0.6)]:
        colors.AddRGBPoint(value, red, 0.5, 1 - red)
        opacity.AddPoint(value, alpha)
    cloud = vtk.vtkVolume()
    cloud.SetMapper(mapper)
    cloud.GetProperty().SetColor(colors)
    cloud.GetProperty().SetScalarOpacity(opacity)
    cloud.GetProperty().SetInterpolationTypeToLinear()
    cloud.GetProperty().SetScalarOpacityUnitDistance(0.2)
    cloud.SetScale(0.1)
    cloud.SetPosition(2, -1.5, 0)
    return cloud


def main() -> None:
    renderer, window, text = vtk.vtkRenderer(), vtk.vtkRenderWindow(), vtk.vtkTextActor()
    text.SetInput("VTK")
    for prop in [*shapes(), volume(), text]:
        renderer.AddViewProp(prop)
    renderer.SetBackground(0.1, 0.2, 0.3)
    window.AddRenderer(renderer)
    window.SetSize(640, 480)
    window.SetMultiSamples(0)
    if "stereo" in sys.argv:
        window.StereoCapableWindowOn()
        window.SetStereoTypeToCrystalEyes()
        window.StereoRenderOn()
    while "spin" in sys.argv:
        window.Render()
        renderer.GetActiveCamera().Azimuth(1)
        renderer.ResetCameraClippingRange()
    interactor = vtk.vtkRenderWindowInteractor()
    interactor.SetRenderWindow(window)
    window.Render()
    interactor.Start()


main()
