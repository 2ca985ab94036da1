import type { Point } from "./contours.ts";

export type Box = [left: number, top: number, right: number, bottom: number];

/** What part of the drawing the canvas shows. Sizes on the screen are in CSS pixels. */
export interface Camera {
  /** In the drawing. */
  center: Point;
  /** Pixels for each unit of the drawing. */
  scale: number;
  /** -1 if the drawing's y points up. */
  ySign: 1 | -1;
  width: number;
  height: number;
  /** Device pixels for each CSS pixel. */
  density: number;
}

export const toScreen = ({ center, scale, ySign, width, height }: Camera, [x, y]: Point): Point => [
  width / 2 + (x - center[0]) * scale,
  height / 2 + (y - center[1]) * scale * ySign,
];

export const toDrawing = ({ center, scale, ySign, width, height }: Camera, [x, y]: Point): Point => [
  center[0] + (x - width / 2) / scale,
  center[1] + ((y - height / 2) / scale) * ySign,
];

export function boxAround(points: Iterable<Point>): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    box[0] = Math.min(box[0], x);
    box[1] = Math.min(box[1], y);
    box[2] = Math.max(box[2], x);
    box[3] = Math.max(box[3], y);
  }
  return box;
}

export const isEmpty = (box: Box) => box[0] > box[2];
export const cornersOf = (box: Box): Point[] => (isEmpty(box) ? [] : [[box[0], box[1]], [box[2], box[3]]]);
export const meet = (a: Box, b: Box, margin: number) => a[0] - margin <= b[2] && b[0] - margin <= a[2] && a[1] - margin <= b[3] && b[1] - margin <= a[3];
export const boxOnScreen = (camera: Camera, box: Box) => boxAround(cornersOf(box).map((corner) => toScreen(camera, corner)));
export const boxInView = (camera: Camera) => boxAround([toDrawing(camera, [0, 0]), toDrawing(camera, [camera.width, camera.height])]);
