// Paints one view of a drawing and its result.
import { rounded } from "../words.ts";
import { type Box, type Camera, boxInView, boxOnScreen, isEmpty, meet, toScreen } from "./camera.ts";
import { type Point, verticesOf } from "./contours.ts";
import type { Drawing, Shape } from "./drawing.ts";
import { type Context, paintShape } from "./paint.ts";
import { type Track, wayUntil } from "./route.ts";

export interface Scene {
  original?: Drawing;
  result: Drawing;
  /** Only for a machine. */
  route?: Track[];
  /** Holds the page and all that lies off it. */
  sheet: Box;
}

export interface Look {
  camera: Camera;
  layers: "both" | "original" | "result";
  hasVertices: boolean;
  hasTravel: boolean;
  /** The share of the route that has been played. */
  progress: number;
  /** For what is written beside the sheet. */
  labelColor: string;
}

// The sheet is white in dark mode too, since drawings are made for paper.
const INK = "#1b2330";
const ACCENT = "#dc4424";
const TRAVEL = "#8a5cd6";
const FADED = 0.75;
/** A hue this far from the last is never near one of the few before. */
const GOLDEN_ANGLE = 137.5;

/** A pale pen would not be seen on the sheet. */
function visible(color: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
  const dimming = Math.min(1, 165 / (0.3 * red + 0.59 * green + 0.11 * blue));
  return `rgb(${red * dimming} ${green * dimming} ${blue * dimming})`;
}

function through(points: Point[]): Path2D {
  const path = new Path2D();
  for (const [x, y] of points) path.lineTo(x, y);
  return path;
}

export class Frame {
  private readonly camera: Camera;

  constructor(
    private readonly context: Context,
    private readonly scene: Scene,
    private readonly look: Look,
  ) {
    this.camera = look.camera;
  }

  paint() {
    const { original, result, route } = this.scene;
    const { layers, hasVertices } = this.look;
    this.onScreen(() => this.sheet());
    if (original && layers !== "result") this.inDrawing(() => this.inView(original).forEach((shape) => paintShape(this.context, shape)));
    if (layers === "both") this.onScreen(() => this.fade());
    if (layers === "original") return;
    const hasMeshes = result.shapes.some(({ json }) => json.mesh);
    this.inDrawing(() => {
      if (route) return this.route(route);
      if (hasMeshes) this.pieces();
      if (layers === "result" && !hasMeshes) return this.inView(result).forEach((shape) => paintShape(this.context, shape));
      for (const { path } of this.inView(result)) this.line(path, INK, 1.25);
    });
    if (hasVertices) this.onScreen(() => this.vertices());
    if (route && !isEmpty(result.bounds)) this.onScreen(() => this.dimensions());
  }

  private onScreen(paint: () => void) {
    this.context.save();
    this.context.scale(this.camera.density, this.camera.density);
    paint();
    this.context.restore();
  }

  private inDrawing(paint: () => void) {
    const { scale, ySign } = this.camera;
    this.onScreen(() => {
      this.context.transform(scale, 0, 0, scale * ySign, ...toScreen(this.camera, [0, 0]));
      this.context.lineCap = this.context.lineJoin = "round";
      paint();
    });
  }

  private inView({ shapes }: Drawing): Shape[] {
    const view = boxInView(this.camera);
    return shapes.filter(({ box, json }) => meet(box, view, 2 * (json.strokeWidth ?? 0)));
  }

  private rectangle(box: Box): [number, number, number, number] {
    const [left, top, right, bottom] = boxOnScreen(this.camera, box);
    return [left, top, right - left, bottom - top];
  }

  private sheet() {
    const { context } = this;
    context.fillStyle = "#fff";
    context.fillRect(...this.rectangle(this.scene.sheet));
    context.strokeStyle = "#8888";
    context.strokeRect(...this.rectangle(this.scene.result.page));
  }

  private fade() {
    this.context.globalCompositeOperation = "source-atop";
    this.context.fillStyle = `rgb(255 255 255 / ${FADED})`;
    this.context.fillRect(0, 0, this.camera.width, this.camera.height);
  }

  private line(path: Path2D, color: string, pixels: number) {
    this.context.strokeStyle = color;
    this.context.lineWidth = pixels / this.camera.scale;
    this.context.stroke(path);
  }

  private dot([x, y]: Point, color: string, pixels: number) {
    const path = new Path2D();
    path.arc(x, y, pixels / this.camera.scale, 0, 2 * Math.PI);
    this.context.fillStyle = color;
    this.context.fill(path);
  }

  private travel(from: Point, to: Point) {
    if (this.look.hasTravel) this.line(through([from, to]), `${TRAVEL}b0`, 1);
  }

  private route(tracks: Track[]) {
    const played = this.look.progress * (tracks.at(-1)?.after ?? 0);
    const done = tracks.filter(({ after }) => after <= played);
    for (const { path } of tracks.slice(done.length)) this.line(path, `${INK}30`, 1);
    for (const { from, start } of done) this.travel(from, start);
    for (const { path, color } of done) this.line(path, visible(color), 1.5);
    if (this.look.hasTravel) this.dot([0, 0], TRAVEL, 4);
    const current = tracks.at(done.length);
    if (!current) return;
    const [from, ...way] = wayUntil(current, played);
    this.travel(from, way[0]);
    this.line(through(way), visible(current.color), 2.5);
    this.dot(way[way.length - 1], `${ACCENT}40`, 11);
    this.dot(way[way.length - 1], ACCENT, 4.5);
  }

  private pieces() {
    let hue = 200;
    for (const { mesh } of this.scene.result.shapes.map(({ json }) => json)) {
      for (const face of mesh?.faces.map((corners) => corners.map((corner) => mesh.vertices[corner])) ?? []) {
        const path = through([...face, face[0]]);
        this.context.fillStyle = `hsl(${(hue += GOLDEN_ANGLE)} 70% 60% / 0.4)`;
        this.context.fill(path);
        this.line(path, `${INK}80`, 0.75);
      }
    }
  }

  /** One dot stands for all that fall on the same few pixels. */
  private vertices() {
    const { width, height } = this.camera;
    const taken = new Set<number>();
    this.context.fillStyle = ACCENT;
    for (const vertex of this.inView(this.scene.result).flatMap(({ contours }) => contours.flatMap(verticesOf))) {
      const [x, y] = toScreen(this.camera, vertex);
      const cell = Math.floor(y / 2) * Math.ceil(width) + Math.floor(x / 2);
      if (x < 0 || y < 0 || x > width || y > height || taken.has(cell)) continue;
      taken.add(cell);
      this.context.beginPath();
      this.context.arc(x, y, 2.4, 0, 2 * Math.PI);
      this.context.fill();
    }
  }

  /** The true width and height of the tracks, below and beside the sheet. */
  private dimensions() {
    const { context } = this;
    const { bounds, millimetresPerUnit } = this.scene.result;
    const [left, top, right, bottom] = boxOnScreen(this.camera, bounds);
    const sheet = boxOnScreen(this.camera, this.scene.sheet);
    context.strokeStyle = context.fillStyle = this.look.labelColor;
    context.font = "12px system-ui, sans-serif";
    context.textAlign = "center";
    context.textBaseline = "middle";
    const measure = (from: number, to: number, at: number, length: number) => {
      const label = `${rounded(length * millimetresPerUnit)} mm`;
      const middle = (from + to) / 2;
      const gap = Math.min(context.measureText(label).width / 2 + 8, middle - from);
      context.stroke(new Path2D(`M${from} ${at - 4}v8m0-4H${middle - gap}M${to} ${at - 4}v8m0-4H${middle + gap}`));
      context.fillText(label, middle, at);
    };
    measure(left, right, Math.round(sheet[3]) + 16.5, bounds[2] - bounds[0]);
    context.rotate(-Math.PI / 2);
    measure(-bottom, -top, Math.round(sheet[2]) + 16.5, bounds[3] - bounds[1]);
  }
}
