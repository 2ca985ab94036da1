// A drawing in the program's JSON, made ready to paint.
import { type Box, boxAround, cornersOf } from "./camera.ts";
import { type Contour, type Point, trace } from "./contours.ts";

export interface JsonGradient {
  type: "linear" | "radial";
  start: Point;
  end: Point;
  startRadius?: number;
  endRadius?: number;
  transform: number[];
  stops: { offset: number; color: string; opacity: number }[];
}

/** The keys of docs/reference/json.md that the page shows. */
export interface JsonShape {
  opacity: number;
  fill: string | null;
  fillOpacity: number | null;
  fillRule: CanvasFillRule | null;
  stroke: string | null;
  strokeOpacity: number | null;
  strokeWidth: number | null;
  strokeLinecap: CanvasLineCap | null;
  strokeLinejoin: CanvasLineJoin | null;
  strokeDashes: { lengths: number[]; offset: number } | null;
  fillGradient?: JsonGradient;
  strokeGradient?: JsonGradient;
  polylines?: Contour[];
  contours?: Contour[];
  mesh?: { vertices: Point[]; faces: number[][] };
}

export interface Shape {
  json: JsonShape;
  contours: Contour[];
  path: Path2D;
  /** Without the stroke. */
  box: Box;
}

export interface Drawing {
  page: Box;
  millimetresPerUnit: number;
  shapes: Shape[];
  bounds: Box;
}

/** Closing a contour may take a browser a time that grows with the whole path. */
const MOST_JOINED_CONTOURS = 500;

/** The boxes are those of the points that `pointsOf` gives. */
export function readDrawing(bytes: Uint8Array, pointsOf: (contour: Contour) => Point[]): Drawing {
  const json: { viewBox: number[]; sizeMm: number[]; shapes: JsonShape[] } = JSON.parse(new TextDecoder().decode(bytes));
  const [x, y, width, height] = json.viewBox;
  const shapes = json.shapes.map((shape): Shape => {
    const contours = shape.polylines ?? shape.contours ?? [];
    const path = new Path2D();
    for (const [index, contour] of contours.entries()) {
      trace(contour, path);
      if (contour.closed && index < MOST_JOINED_CONTOURS) path.closePath();
    }
    return { json: shape, contours, path, box: boxAround(contours.flatMap((contour) => cornersOf(boxAround(pointsOf(contour))))) };
  });
  return {
    page: [x, y, x + width, y + height],
    // A view box of other proportions than the page is fitted into it.
    millimetresPerUnit: Math.min(...[json.sizeMm[0] / width, json.sizeMm[1] / height].filter(Number.isFinite)),
    shapes,
    bounds: boxAround(shapes.flatMap(({ box }) => cornersOf(box))),
  };
}
