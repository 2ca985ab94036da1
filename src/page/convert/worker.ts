// Runs the program's own command line over files in memory, so the page cannot differ from it.
import { zipSync } from "fflate";
import type { Pictures } from "pathflat/engine.js";
import { MemoryProgram } from "pathflat/memory.js";
import { type NamedBytes, type Order, allButOutput, baseWords, commandLine, filesOf, outputOf } from "./command.ts";
import { type Message, readConfig, readErrors } from "./printed.ts";

export interface Outcome {
  command: string;
  messages: Message[];
  statistics: Record<string, string>;
  download?: NamedBytes;
  /** Of the outputs, before they are zipped. */
  bytes: number;
}

export type Progress =
  | { step: "defaults"; inForce: Record<string, string> }
  | { step: "pictures"; pictures: Pictures }
  | { step: "outcome"; outcome: Outcome };

let program: MemoryProgram;

function report(progress: Progress, ...handedOver: (Uint8Array | undefined)[]) {
  postMessage(progress, { transfer: handedOver.flatMap((bytes) => (bytes ? [bytes.buffer] : [])) });
}

function downloadOf(name: string, outputs: [string, Uint8Array][]): NamedBytes | undefined {
  if (outputs.length === 0) return undefined;
  if (!name.endsWith("/")) return { name, bytes: outputs[0][1] };
  return { name: `${name.slice(0, -1)}.zip`, bytes: zipSync(Object.fromEntries(outputs)) };
}

function carryOut(order: Order) {
  const single = outputOf(order, "one");
  report({ step: "defaults", inForce: readConfig(program.run([...baseWords(order), ...single.words, "--show-config"]).output) });

  const pictures = program.engine.pictures([...allButOutput(order, [order.drawings[order.shown.file]]), ...single.words], order.shown.key);
  report({ step: "pictures", pictures }, pictures.result, pictures.original);

  const output = order.drawings.length > 1 || pictures.keys.length > 1 ? outputOf(order, "several") : single;
  const words = [...allButOutput(order, order.drawings), ...output.words];
  const { errors } = program.run([...words, "--stats"]);
  const outputs = program.filesAt(output.name);
  const bytes = outputs.reduce((sum, [, content]) => sum + content.length, 0);
  const download = downloadOf(output.name, outputs);
  report({ step: "outcome", outcome: { command: commandLine(words), ...readErrors(errors), download, bytes } }, download?.bytes);
}

addEventListener("message", ({ data }: MessageEvent<WebAssembly.Module | Order>) => {
  if (data instanceof WebAssembly.Module) program = new MemoryProgram(data);
  else program.withFiles(filesOf(data).map(({ name, bytes }) => [name, bytes]), () => carryOut(data));
});
