// The loader that Emscripten writes for the command line.
import type { Engine, System } from "./engine.js";

export default function load(settings: { system: System; preRun(engine: Engine): void }): Promise<Engine>;
