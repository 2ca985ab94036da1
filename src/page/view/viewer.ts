import type { Pictures } from "pathflat/engine.js";
import { find, scriptAddress } from "../dom.ts";
import { type Camera, toDrawing, toScreen } from "./camera.ts";
import type { Point } from "./contours.ts";
import type { Look } from "./frame.ts";
import { type Movable, ZOOM_STEP, listenForGestures } from "./gestures.ts";
import { Player } from "./player.ts";
import type { Answer, Request, Summary } from "./worker.ts";

/** Room for the dimensions. */
const MARGIN = 34;
const PIXELS_PER_MILLIMETRE = 96 / 25.4;
/** Of the scale that fits. Beyond the most, a canvas's 32-bit numbers show. */
const ZOOM_RANGE = [1 / 50, 2000];

/** The canvas and its controls. While the worker paints a new view, the last one is moved to its place. */
export class Viewer implements Movable {
  private readonly canvas = find("canvas", HTMLCanvasElement);
  private readonly controls = find("view-controls", HTMLFormElement);
  private readonly player = new Player(() => this.repaint());
  private readonly worker = new Worker(scriptAddress(PAINT_WORKER));
  private camera: Camera = { center: [0, 0], scale: 1, ySign: 1, width: 1, height: 1, density: 1 };
  private isFitted = true;
  private summary?: Summary;
  private painted?: { bitmap: ImageBitmap; camera: Camera };
  // The worker gets one request at a time, and of those that wait only the last counts.
  private isWaiting = false;
  private isStale = false;
  private nextPictures?: Pictures;

  constructor(private readonly summarised: (summary: Summary | undefined) => void) {
    this.worker.addEventListener("message", ({ data }: MessageEvent<Answer>) => this.receive(data));
    this.worker.addEventListener("error", () => this.receive({ summary: undefined }));
    listenForGestures(this.canvas, this);
    new ResizeObserver(() => this.resize()).observe(this.canvas);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.repaint());
    this.controls.addEventListener("change", () => this.repaint());
    const buttons = {
      "zoom-in": () => this.zoom(ZOOM_STEP),
      "zoom-out": () => this.zoom(1 / ZOOM_STEP),
      fit: () => this.fit(),
      "true-size": () => this.zoom(((this.summary?.millimetresPerUnit ?? 1) * PIXELS_PER_MILLIMETRE) / this.camera.scale),
    };
    for (const [id, action] of Object.entries(buttons)) find(id, HTMLButtonElement).addEventListener("click", action);
  }

  show(pictures: Pictures) {
    this.nextPictures = pictures;
    this.proceed();
  }

  pan(x: number, y: number) {
    this.isFitted = false;
    this.move({ center: toDrawing(this.camera, [this.camera.width / 2 - x, this.camera.height / 2 - y]) });
  }

  zoom(factor: number, about: Point = [this.camera.width / 2, this.camera.height / 2]) {
    const [least, most] = ZOOM_RANGE.map((share) => share * this.fittingScale());
    const fixed = toDrawing(this.camera, about);
    this.camera = { ...this.camera, scale: Math.min(Math.max(this.camera.scale * factor, least), most) };
    const [x, y] = toScreen(this.camera, fixed);
    this.pan(about[0] - x, about[1] - y);
  }

  fit() {
    const [left, top, right, bottom] = this.summary?.sheet ?? [0, 0, 1, 1];
    this.isFitted = true;
    this.move({ center: [(left + right) / 2, (top + bottom) / 2], scale: this.fittingScale(), ySign: this.summary?.isYUp ? -1 : 1 });
  }

  private fittingScale(): number {
    const [left, top, right, bottom] = this.summary?.sheet ?? [0, 0, 1, 1];
    const room = (side: number) => Math.max(side - 2 * MARGIN, 1);
    const scale = Math.min(room(this.camera.width) / (right - left), room(this.camera.height) / (bottom - top));
    return Number.isFinite(scale) ? scale : 1;
  }

  private resize() {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    this.canvas.width = Math.round(width * devicePixelRatio);
    this.canvas.height = Math.round(height * devicePixelRatio);
    this.move({ width, height, density: devicePixelRatio });
    if (this.isFitted) this.fit();
  }

  private move(change: Partial<Camera>) {
    this.camera = { ...this.camera, ...change };
    this.draw();
    this.repaint();
  }

  private repaint() {
    this.isStale = true;
    this.proceed();
  }

  private look(): Look {
    const chosen = new FormData(this.controls);
    return {
      camera: this.camera,
      layers: chosen.get("layers") as Look["layers"],
      hasVertices: chosen.has("vertices"),
      hasTravel: chosen.has("travel"),
      progress: this.player.progress,
      labelColor: getComputedStyle(this.canvas).color,
    };
  }

  private proceed() {
    if (this.isWaiting) return;
    const pictures = this.nextPictures;
    const request: Request | undefined = pictures ? { pictures } : this.isStale ? { look: this.look() } : undefined;
    this.nextPictures = undefined;
    this.isStale = false;
    this.isWaiting = request !== undefined;
    this.canvas.ariaBusy = String(this.isWaiting);
    if (request) this.worker.postMessage(request, [pictures?.result, pictures?.original].flatMap((bytes) => (bytes ? [bytes.buffer] : [])));
  }

  private receive(answer: Answer) {
    if ("bitmap" in answer) {
      this.painted?.bitmap.close();
      this.painted = { bitmap: answer.bitmap, camera: answer.look.camera };
      this.draw();
    } else {
      this.take(answer.summary);
    }
    this.isWaiting = false;
    this.proceed();
  }

  /** The user's zoom stays for as long as the page is the same, so that the effect of a setting can be watched. */
  private take(summary: Summary | undefined) {
    const isSamePage = String([summary?.page, summary?.isYUp]) === String([this.summary?.page, this.summary?.isYUp]);
    this.summarised(summary);
    this.isStale = true;
    if (!summary) return;
    this.summary = summary;
    this.player.reset();
    for (const element of document.querySelectorAll<HTMLElement>(".for-machines")) element.hidden = summary.tracks === undefined;
    if (!isSamePage) this.painted = undefined;
    if (!isSamePage || this.isFitted) this.fit();
  }

  private draw() {
    const context = this.canvas.getContext("2d");
    if (!context) return;
    context.clearRect(0, 0, this.canvas.width, this.canvas.height);
    if (!this.painted) return;
    const { bitmap, camera: then } = this.painted;
    const [left, top] = toScreen(this.camera, toDrawing(then, [0, 0])).map((pixels) => pixels * this.camera.density);
    const growth = (this.camera.scale * this.camera.density) / (then.scale * then.density);
    context.drawImage(bitmap, left, top, bitmap.width * growth, bitmap.height * growth);
  }
}
