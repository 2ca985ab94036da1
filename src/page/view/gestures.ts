import { type Point, distance } from "./contours.ts";

/** In the canvas's CSS pixels. */
export interface Movable {
  pan(x: number, y: number): void;
  /** About this point, or else the middle. */
  zoom(factor: number, about?: Point): void;
  fit(): void;
}

export const ZOOM_STEP = 1.5;
const PAN_STEP = 48;

/** Dragging, pinching, the wheel and the keys. */
export function listenForGestures(canvas: HTMLCanvasElement, view: Movable) {
  const pointers = new Map<number, Point>();
  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, [event.offsetX, event.offsetY]);
  });
  canvas.addEventListener("lostpointercapture", (event) => pointers.delete(event.pointerId));
  canvas.addEventListener("pointermove", (event) => {
    const before = pointers.get(event.pointerId);
    if (!before) return;
    const now: Point = [event.offsetX, event.offsetY];
    pointers.set(event.pointerId, now);
    view.pan((now[0] - before[0]) / pointers.size, (now[1] - before[1]) / pointers.size);
    const other = [...pointers.values()].find((point) => point !== now);
    if (other && distance(before, other) > 0) view.zoom(distance(now, other) / distance(before, other), [(now[0] + other[0]) / 2, (now[1] + other[1]) / 2]);
  });
  canvas.addEventListener("dblclick", () => view.fit());
  canvas.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
      view.zoom(2 ** (-pixels / (event.ctrlKey ? 100 : 300)), [event.offsetX, event.offsetY]); // a pinch on a touchpad comes with Ctrl
    },
    { passive: false },
  );
  const keys: Record<string, (() => void) | undefined> = {
    ArrowLeft: () => view.pan(PAN_STEP, 0),
    ArrowRight: () => view.pan(-PAN_STEP, 0),
    ArrowUp: () => view.pan(0, PAN_STEP),
    ArrowDown: () => view.pan(0, -PAN_STEP),
    "+": () => view.zoom(ZOOM_STEP),
    "=": () => view.zoom(ZOOM_STEP),
    "-": () => view.zoom(1 / ZOOM_STEP),
    "0": () => view.fit(),
  };
  canvas.addEventListener("keydown", (event) => {
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : keys[event.key];
    if (action) event.preventDefault();
    action?.();
  });
}
