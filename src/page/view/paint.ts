// Shapes in their own paint.
import type { JsonGradient, Shape } from "./drawing.ts";

export type Context = OffscreenCanvasRenderingContext2D;

/** A canvas has only gradients that pad, and that are no more than moved, turned and scaled alike in x and y. */
function gradientOf(context: Context, { type, start, end, startRadius = 0, endRadius = 0, stops }: JsonGradient, matrix: DOMMatrix) {
  const [from, to] = [start, end].map(([x, y]) => matrix.transformPoint({ x, y }));
  const scale = Math.sqrt(Math.abs(matrix.a * matrix.d - matrix.b * matrix.c));
  const gradient =
    type === "linear"
      ? context.createLinearGradient(from.x, from.y, to.x, to.y)
      : context.createRadialGradient(from.x, from.y, startRadius * scale, to.x, to.y, endRadius * scale);
  for (const { offset, color, opacity } of stops) {
    gradient.addColorStop(Math.min(Math.max(offset, 0), 1), color + Math.round(opacity * 255).toString(16).padStart(2, "0"));
  }
  return gradient;
}

/** A fill can be painted in the gradient's own coordinates, where any transform is right. */
function fillWithGradient(context: Context, path: Path2D, rule: CanvasFillRule, gradient: JsonGradient) {
  const matrix = new DOMMatrix(gradient.transform);
  const inGradient = new Path2D();
  inGradient.addPath(path, matrix.inverse());
  context.save();
  context.setTransform(context.getTransform().multiply(matrix));
  context.fillStyle = gradientOf(context, gradient, new DOMMatrix());
  context.fill(inGradient, rule);
  context.restore();
}

export function paintShape(context: Context, { json, path }: Shape) {
  if (json.fill) {
    context.globalAlpha = json.opacity * (json.fillOpacity ?? 1);
    context.fillStyle = json.fill;
    if (json.fillGradient) fillWithGradient(context, path, json.fillRule ?? "nonzero", json.fillGradient);
    else context.fill(path, json.fillRule ?? "nonzero");
  }
  if (json.stroke && json.strokeWidth) {
    context.globalAlpha = json.opacity * (json.strokeOpacity ?? 1);
    context.strokeStyle = json.strokeGradient ? gradientOf(context, json.strokeGradient, new DOMMatrix(json.strokeGradient.transform)) : json.stroke;
    context.lineWidth = json.strokeWidth;
    context.lineCap = json.strokeLinecap ?? "butt";
    context.lineJoin = json.strokeLinejoin ?? "miter";
    context.miterLimit = 4;
    context.setLineDash(json.strokeDashes?.lengths ?? []);
    context.lineDashOffset = json.strokeDashes?.offset ?? 0;
    context.stroke(path);
  }
}
