// The way that a machine takes: from the origin to each track, and along it.
import { type Contour, type Point, distance, pointsAlong, trace } from "./contours.ts";
import type { Drawing } from "./drawing.ts";

export interface Track {
  contour: Contour;
  path: Path2D;
  color: string;
  /** Where the travel to it begins and ends. */
  from: Point;
  start: Point;
  /** The length of the route before that travel, and after the track. */
  before: number;
  after: number;
}

export function routeOf({ shapes }: Drawing): Track[] {
  let from: Point = [0, 0];
  let length = 0;
  return shapes.flatMap(({ json, contours, path: whole }) =>
    contours.map((contour) => {
      const points = pointsAlong(contour);
      const path = contours.length === 1 ? whole : new Path2D();
      if (path !== whole) trace(contour, path);
      const begun = { from, start: points[0], before: length };
      for (const point of points) {
        length += distance(from, point);
        from = point;
      }
      return { contour, path, color: json.stroke ?? "#000000", ...begun, after: length };
    }),
  );
}

/** The way from where the track's travel begins, until the route has this length. */
export function wayUntil(track: Track, length: number): Point[] {
  const way = [track.from];
  let left = length - track.before;
  for (const point of pointsAlong(track.contour)) {
    const last = way[way.length - 1];
    const step = distance(last, point);
    if (step > left) return [...way, [last[0] + ((point[0] - last[0]) * left) / step, last[1] + ((point[1] - last[1]) * left) / step]];
    way.push(point);
    left -= step;
  }
  return way;
}
