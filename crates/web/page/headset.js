// A stereo picture that hangs in front of the viewer in an immersive session, as `relicgl run --stereo xr` shows it.
//
// WebXR's one layer that every browser has is WebGL's, so each finished eye is handed to that as a texture.

import { startFrame } from "./frames.js";

/** In metres: from the viewer to the screen, and the most that it measures across and up. */
const [DISTANCE, WIDEST, TALLEST] = [2, 2.4, 1.6];

const VERTEX = `#version 300 es
  uniform mat4 projection, view;
  uniform vec2 size;
  out vec2 place;
  void main() {
    place = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    gl_Position = projection * view * vec4((place - 0.5) * vec2(1, -1) * size, -${DISTANCE}, 1);
  }`;
const FRAGMENT = `#version 300 es
  precision highp float;
  uniform sampler2D eye;
  in vec2 place;
  out vec4 color;
  void main() { color = vec4(texture(eye, place).rgb, 1); }`;

/** Gives the places of its uniforms. @param {WebGL2RenderingContext} gl */
function prepare(gl) {
  const program = gl.createProgram();
  for (const [stage, source] of [
    [gl.VERTEX_SHADER, VERTEX],
    [gl.FRAGMENT_SHADER, FRAGMENT],
  ]) {
    const shader = gl.createShader(stage);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR);
  for (const side of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.texParameteri(gl.TEXTURE_2D, side, gl.CLAMP_TO_EDGE);
  return ["projection", "view", "size"].map((name) => gl.getUniformLocation(program, name));
}

/**
 * Shows the latest frame at each of the session's, until that ends.
 * @type {(session: XRSession, paint: (eye: "left" | "right") => HTMLCanvasElement) => Promise<void>}
 */
export async function showInHeadset(session, paint) {
  const gl = document.createElement("canvas").getContext("webgl2", { xrCompatible: true });
  const layer = new XRWebGLLayer(session, gl, { depth: false });
  session.updateRenderState({ baseLayer: layer });
  const space = await session.requestReferenceSpace("local");
  const [projection, view, size] = prepare(gl);
  session.addEventListener("end", () => gl.getExtension("WEBGL_lose_context")?.loseContext());

  session.requestAnimationFrame(function draw(_time, frame) {
    session.requestAnimationFrame(draw);
    startFrame();
    gl.bindFramebuffer(gl.FRAMEBUFFER, layer.framebuffer);
    gl.clearColor(0, 0, 0, 1);
    gl.clear(gl.COLOR_BUFFER_BIT);
    for (const seen of frame.getViewerPose(space)?.views ?? []) {
      const canvas = paint(seen.eye === "right" ? "right" : "left");
      const { x, y, width, height } = layer.getViewport(seen);
      const scale = Math.min(WIDEST / canvas.width, TALLEST / canvas.height);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, canvas);
      gl.generateMipmap(gl.TEXTURE_2D);
      gl.viewport(x, y, width, height);
      gl.uniformMatrix4fv(projection, false, seen.projectionMatrix);
      gl.uniformMatrix4fv(view, false, seen.transform.inverse.matrix);
      gl.uniform2f(size, scale * canvas.width, scale * canvas.height);
      gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
    }
  });
}
