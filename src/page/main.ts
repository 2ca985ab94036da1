// Wires the panels to the two workers: one converts, and one paints.
import { moduleBytes } from "pathflat/module.js";
import type { Order } from "./convert/command.ts";
import { Runner, failure } from "./convert/runner.ts";
import type { Progress } from "./convert/worker.ts";
import { find } from "./dom.ts";
import { formats } from "./formats.ts";
import { plainJob } from "./jobs.ts";
import { FilesPanel } from "./panels/files.ts";
import { JobPanel } from "./panels/job.ts";
import { ReportPanel } from "./panels/report.ts";
import { SettingsPanel } from "./panels/settings.ts";
import { Viewer } from "./view/viewer.ts";

let runner: Runner | undefined;
const packing = find("packing", HTMLSelectElement);
const report = new ReportPanel();
const viewer = new Viewer((summary) => report.setSummary(summary));
const files = new FilesPanel(convert, fail);
const settings = new SettingsPanel(convert);
const choice = new JobPanel(takeChoice);

function convert() {
  const { job, format } = choice;
  const { drawings, fonts, config, shown } = files;
  report.begin(drawings.reduce((sum, { bytes }) => sum + bytes.length, 0));
  runner?.start({
    drawings,
    fonts,
    config,
    shown,
    format,
    job: job.name,
    preset: job.name === plainJob ? [] : ["--for", job.name],
    options: settings.words,
    packing: packing.value as Order["packing"],
  });
}

function takeChoice() {
  files.setSample(choice.job.sample);
  settings.show(choice.job, choice.format);
  convert();
}

function takeProgress(progress: Progress) {
  if (progress.step === "defaults") return settings.setInForce(progress.inForce);
  if (progress.step === "outcome") return report.finish(progress.outcome);
  const { keys } = progress.pictures;
  files.setKeys(keys);
  find("packing-row", HTMLElement).hidden = !formats[choice.format].bundles || (files.drawings.length < 2 && keys.length < 2);
  viewer.show(progress.pictures);
}

function fail(reason: string) {
  runner?.cancel();
  report.finish(failure(reason));
}

packing.addEventListener("change", convert);
takeChoice();
WebAssembly.compile(moduleBytes()).then(
  (module) => {
    runner = new Runner(module, takeProgress);
    convert();
  },
  (error) => fail(`this browser cannot run pathflat; try a newer one (${error})`),
);
