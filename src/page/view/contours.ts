// The lines and curves of the program's JSON, as a canvas takes them.

export type Point = [x: number, y: number];

type Segment = { to: Point } & (
  | { type: "line" }
  | { type: "conic"; control: Point; weight: number }
  | { type: "cubic"; control1: Point; control2: Point }
  | { type: "arc"; center: Point; degrees: number }
);

export type Contour = { closed: boolean } & ({ points: Point[] } | { start: Point; segments: Segment[] });

/** Steps along a curve that has to be measured or bounded. */
const STEPS = 24;
/** A canvas has no conics. With this many cubics for one, the error is far below a pixel at any zoom. */
const CUBICS_PER_CONIC = 8;

function pointAt(from: Point, segment: Segment, t: number): Point {
  const s = 1 - t;
  const blend = (points: Point[], weights: number[]): Point => {
    const total = weights.reduce((sum, weight) => sum + weight);
    const along = (axis: 0 | 1) => points.reduce((sum, point, i) => sum + point[axis] * weights[i], 0) / total;
    return [along(0), along(1)];
  };
  switch (segment.type) {
    case "line":
      return blend([from, segment.to], [s, t]);
    case "conic":
      return blend([from, segment.control, segment.to], [s * s, 2 * s * t * segment.weight, t * t]);
    case "cubic":
      return blend([from, segment.control1, segment.control2, segment.to], [s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t]);
    case "arc": {
      const [x, y] = [from[0] - segment.center[0], from[1] - segment.center[1]];
      const angle = (t * segment.degrees * Math.PI) / 180;
      return [segment.center[0] + x * Math.cos(angle) - y * Math.sin(angle), segment.center[1] + x * Math.sin(angle) + y * Math.cos(angle)];
    }
  }
}

/** Each cubic goes through the curve's points at the thirds of its part. */
function traceAsCubics(from: Point, segment: Segment, path: Path2D) {
  for (let part = 0; part < CUBICS_PER_CONIC; ++part) {
    const [a, b, c, d] = [0, 1, 2, 3].map((third) => pointAt(from, segment, (part + third / 3) / CUBICS_PER_CONIC));
    const first = (axis: 0 | 1) => (-5 * a[axis] + 18 * b[axis] - 9 * c[axis] + 2 * d[axis]) / 6;
    const second = (axis: 0 | 1) => (2 * a[axis] - 9 * b[axis] + 18 * c[axis] - 5 * d[axis]) / 6;
    path.bezierCurveTo(first(0), first(1), second(0), second(1), ...d);
  }
}

/** A closed contour ends on its start, but is left without the join there. */
export function trace(contour: Contour, path: Path2D) {
  if ("points" in contour) {
    contour.points.forEach(([x, y], i) => (i === 0 ? path.moveTo(x, y) : path.lineTo(x, y)));
  } else {
    let from = contour.start;
    path.moveTo(...from);
    for (const segment of contour.segments) {
      if (segment.type === "line") path.lineTo(...segment.to);
      else if (segment.type === "cubic") path.bezierCurveTo(...segment.control1, ...segment.control2, ...segment.to);
      else if (segment.type === "conic" && segment.weight === 1) path.quadraticCurveTo(...segment.control, ...segment.to);
      else traceAsCubics(from, segment, path);
      from = segment.to;
    }
  }
}

export const verticesOf = (contour: Contour): Point[] =>
  "points" in contour ? contour.points : [contour.start, ...contour.segments.map(({ to }) => to)];

/** Points whose box holds a contour of lines and cubics. They are far quicker to find than points along it. */
export const hullOf = (contour: Contour): Point[] =>
  "points" in contour ? contour.points : [contour.start, ...contour.segments.flatMap((each) => (each.type === "cubic" ? [each.control1, each.control2, each.to] : [each.to]))];

/** A polyline that is near enough to measure. */
export function pointsAlong(contour: Contour): Point[] {
  if ("points" in contour) return contour.points;
  const points = [contour.start];
  for (const segment of contour.segments) {
    const from = points[points.length - 1];
    for (let step = 1; segment.type !== "line" && step < STEPS; ++step) points.push(pointAt(from, segment, step / STEPS));
    points.push(segment.to);
  }
  return points;
}

export const distance = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);
