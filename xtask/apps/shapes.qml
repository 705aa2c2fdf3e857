// Text, clipping, smoothing and a layer, which Qt Quick draws with textures, the stencil and a framebuffer object.
import QtQuick

Rectangle {
    width: 480
    height: 320
    gradient: Gradient.NightFade

    Repeater {
        model: 6

        Rectangle {
            x: 30 + index % 3 * 150
            y: 30 + Math.floor(index / 3) * 150
            width: 110
            height: 100
            radius: 4 * index
            rotation: 12 * index
            color: Qt.hsla(index / 6, 0.7, 0.5, 0.8)
            clip: true
            layer.enabled: index % 2

            Text {
                text: "Text that is clipped"
                font.pixelSize: 14 + 6 * index
            }
        }
    }
}
