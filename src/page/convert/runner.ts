import { scriptAddress } from "../dom.ts";
import type { Order } from "./command.ts";
import type { Outcome, Progress } from "./worker.ts";

export const failure = (text: string): Outcome => ({ command: "", messages: [{ severity: "error", place: "", text }], statistics: {}, bytes: 0 });

/** Carries out one order at a time. A running module cannot be interrupted, so a new order ends its worker. */
export class Runner {
  private readonly script = scriptAddress(CONVERT_WORKER);
  private idle?: Worker;
  private busy?: Worker;

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly listener: (progress: Progress) => void,
  ) {}

  start(order: Order) {
    this.cancel();
    this.busy = this.idle ?? this.newWorker();
    this.idle = undefined;
    this.busy.postMessage(order);
  }

  cancel() {
    this.busy?.terminate();
    this.busy = undefined;
  }

  private newWorker(): Worker {
    const worker = new Worker(this.script);
    worker.addEventListener("message", ({ data }: MessageEvent<Progress>) => {
      if (worker !== this.busy) return;
      if (data.step === "outcome") [this.idle, this.busy] = [worker, undefined];
      this.listener(data);
    });
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      if (worker !== this.busy) return;
      this.cancel();
      this.listener({ step: "outcome", outcome: failure(`the browser stopped the work: ${event.message}`) });
    });
    worker.postMessage(this.module);
    return worker;
  }
}
