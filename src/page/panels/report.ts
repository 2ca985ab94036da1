import type { Message } from "../convert/printed.ts";
import type { Outcome } from "../convert/worker.ts";
import { find, make } from "../dom.ts";
import { isEmpty } from "../view/camera.ts";
import type { Summary } from "../view/worker.ts";
import { byteSize, rounded } from "../words.ts";

const MOST_MESSAGES = 200;
const SEVERITIES: Message["severity"][] = ["error", "warning", "note"];
/** The rows of --stats that are shown, with their titles. */
const COUNTS = { shapes: "Shapes", "curves in": "Curves in", "points out": "Points out", tolerance: "Tolerance" };
const MACHINE_COUNTS = { "points out": "Points", length: "Length", travel: "Travel", lifts: "Lifts" };

const readable = (row: string) => row.replace(/\d[\d.]*(e[-+]\d+)?/g, (digits) => rounded(Number(digits))).replace("user units", "units");

/** Messages speak of options, so a button leads to each one's setting. */
function settingButtons(text: string) {
  return [...new Set(text.match(/(?<=--)[a-z-]+/g))].flatMap((option) => {
    const label = document.querySelector<HTMLLabelElement>(`label[for="set-${option}"]`);
    const onclick = () => document.getElementById(`set-${option}`)?.focus();
    return label ? [make("button", { type: "button", onclick }, label.textContent ?? "")] : [];
  });
}

function messageRow({ severity, place, text }: Message) {
  const body = make("span", {}, ...(place ? [make("code", {}, place), " "] : []), text, ...settingButtons(text));
  return make("li", { className: severity }, make("b", {}, severity), body);
}

/** The counts, the messages, the command line and the download. */
export class ReportPanel {
  private readonly button = find("download", HTMLButtonElement);
  private outcome?: Outcome;
  private summary?: Summary;
  private bytesIn = 0;
  private address = "";

  constructor() {
    this.button.addEventListener("click", () => this.download());
    const copy = find("copy", HTMLButtonElement);
    copy.addEventListener("click", async () => {
      const command = find("command", HTMLElement);
      getSelection()?.selectAllChildren(command);
      try {
        await navigator.clipboard.writeText(command.textContent ?? "");
        copy.textContent = "Copied";
      } catch {
        copy.textContent = "Selected"; // browsers give the clipboard only to some pages
      }
      setTimeout(() => (copy.textContent = "Copy"), 1500);
    });
  }

  /** What is shown is out of date from now on, and cannot be downloaded. */
  begin(bytesIn: number) {
    this.bytesIn = bytesIn;
    this.button.ariaDisabled = "true";
    find("result", HTMLElement).ariaBusy = "true";
  }

  setSummary(summary: Summary | undefined) {
    this.summary = summary;
    find("no-picture", HTMLElement).hidden = summary !== undefined;
    if (this.button.ariaDisabled === "false") this.count();
  }

  finish(outcome: Outcome) {
    this.outcome = outcome;
    const messages = SEVERITIES.flatMap((severity) => outcome.messages.filter((message) => message.severity === severity));
    const unlisted = messages.splice(MOST_MESSAGES).length;
    if (unlisted > 0) messages.push({ severity: "note", place: "", text: `${unlisted} more are not listed; the command line prints them all` });
    find("messages", HTMLElement).replaceChildren(...messages.map(messageRow));
    find("command", HTMLElement).textContent = outcome.command;
    find("download-name", HTMLElement).textContent = outcome.download?.name ?? "";
    this.button.ariaDisabled = String(!outcome.download);
    this.count();
    find("result", HTMLElement).ariaBusy = "false";
  }

  private count() {
    const { statistics = {}, download, bytes = 0 } = this.outcome ?? {};
    const facts: [string, string][] = [];
    const isOneFile = statistics.files === "1";
    if (!isOneFile && statistics.files) facts.push(["Files", statistics.files]);
    if (isOneFile && this.summary?.tracks && !isEmpty(this.summary.bounds)) {
      const { bounds, millimetresPerUnit } = this.summary;
      facts.push(["True size", `${[0, 1].map((axis) => rounded((bounds[axis + 2] - bounds[axis]) * millimetresPerUnit)).join(" × ")} mm`]);
    }
    if (isOneFile && this.summary?.pieces) facts.push(["Pieces", rounded(this.summary.pieces)]);
    for (const [label, title] of Object.entries(statistics.lifts ? MACHINE_COUNTS : COUNTS)) {
      if (statistics[label]) facts.push([title, readable(statistics[label])]);
    }
    facts.push(["Bytes", `${byteSize(this.bytesIn)} → ${byteSize(bytes)}`]);
    find("facts", HTMLElement).replaceChildren(...(download ? facts : []).map(([title, value]) => make("div", {}, make("dt", {}, title), make("dd", {}, value))));
  }

  private download() {
    const file = this.outcome?.download;
    if (!file || this.button.ariaDisabled === "true") return;
    URL.revokeObjectURL(this.address);
    // With this type a browser saves the file, and never shows it as a document of this page's.
    this.address = URL.createObjectURL(new Blob([file.bytes], { type: "application/octet-stream" }));
    make("a", { href: this.address, download: file.name }).click();
  }
}
