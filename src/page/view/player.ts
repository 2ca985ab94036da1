import { find } from "../dom.ts";

const PLAY_MILLISECONDS = 9000;

/** The slider that plays the order of the cuts. */
export class Player {
  private readonly slider = find("progress", HTMLInputElement);
  private readonly button = find("play", HTMLButtonElement);
  private animation?: number;

  constructor(private readonly changed: () => void) {
    this.slider.addEventListener("input", () => {
      this.stop();
      changed();
    });
    this.button.addEventListener("click", () => (this.animation === undefined ? this.play() : this.stop()));
  }

  get progress() {
    return this.slider.valueAsNumber / Number(this.slider.max);
  }

  /** Shows the whole route. */
  reset() {
    this.stop();
    this.slider.value = this.slider.max;
  }

  private play() {
    const start = performance.now() - (this.progress % 1) * PLAY_MILLISECONDS;
    const step = () => {
      this.slider.valueAsNumber = ((performance.now() - start) / PLAY_MILLISECONDS) * Number(this.slider.max);
      this.changed();
      if (this.progress < 1) this.animation = requestAnimationFrame(step);
      else this.stop();
    };
    this.button.setAttribute("aria-pressed", "true");
    step();
  }

  private stop() {
    if (this.animation !== undefined) cancelAnimationFrame(this.animation);
    this.animation = undefined;
    this.button.setAttribute("aria-pressed", "false");
  }
}
