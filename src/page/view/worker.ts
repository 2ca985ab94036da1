// Holds the drawings and paints them, so that a large one does not hold up the page.
import type { Pictures } from "pathflat/engine.js";
import { type Box, boxAround, cornersOf } from "./camera.ts";
import { hullOf, pointsAlong } from "./contours.ts";
import { readDrawing } from "./drawing.ts";
import { Frame, type Look, type Scene } from "./frame.ts";
import { routeOf } from "./route.ts";

export interface Summary {
  page: Box;
  sheet: Box;
  bounds: Box;
  millimetresPerUnit: number;
  isYUp: boolean;
  /** Only for a machine. */
  tracks?: number;
  pieces: number;
}

/** Each gets one answer. */
export type Request = { pictures: Pictures } | { look: Look };
export type Answer = { summary: Summary | undefined } | { bitmap: ImageBitmap; look: Look };

let scene: Scene | undefined;

function take(pictures: Pictures): Summary | undefined {
  scene = undefined;
  if (!pictures.result) return undefined;
  const result = readDrawing(pictures.result, pointsAlong);
  const { page, bounds, millimetresPerUnit } = result;
  scene = {
    result,
    original: pictures.original && readDrawing(pictures.original, hullOf),
    route: pictures.isTracks ? routeOf(result) : undefined,
    sheet: boxAround([page, bounds].flatMap(cornersOf)),
  };
  const pieces = result.shapes.reduce((sum, { json }) => sum + (json.mesh?.faces.length ?? 0), 0);
  return { page, sheet: scene.sheet, bounds, millimetresPerUnit, isYUp: pictures.isYUp ?? false, tracks: scene.route?.length, pieces };
}

function paint(look: Look): ImageBitmap {
  const { width, height, density } = look.camera;
  const canvas = new OffscreenCanvas(Math.max(1, Math.round(width * density)), Math.max(1, Math.round(height * density)));
  // This keeps the work on this thread. On the graphics card, many paths would hold up the whole browser.
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (context && scene) new Frame(context, scene, look).paint();
  return canvas.transferToImageBitmap();
}

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  const answer: Answer = "look" in data ? { bitmap: paint(data.look), look: data.look } : { summary: take(data.pictures) };
  postMessage(answer, { transfer: "bitmap" in answer ? [answer.bitmap] : [] });
});
