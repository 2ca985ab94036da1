import type { NamedBytes } from "../convert/command.ts";
import { find, icon, make } from "../dom.ts";
import { byteSize } from "../words.ts";

const isFont = ({ name }: NamedBytes) => /\.(ttf|otf|ttc|otc|woff2?)$/i.test(name);
const isConfig = ({ name }: NamedBytes) => /\.toml$/i.test(name);
const isDrawing = (file: NamedBytes) => !isFont(file) && !isConfig(file);
const encoded = (name: string, text: string): NamedBytes => ({ name, bytes: new TextEncoder().encode(text) });

function pasted(text: string): NamedBytes {
  const extension = /^\s*\{/.test(text) ? "json" : !/^\s*</.test(text) ? "path" : /<(\w+:)?svg[\s>]/.test(text) ? "svg" : "xaml";
  return encoded(`pasted.${extension}`, text);
}

/** The drawings, fonts and config file, and the ways in which they come. Until there is a drawing, a sample stands in. */
export class FilesPanel {
  private own: NamedBytes[] = [];
  private sample = encoded("", "");
  private readonly keyChoice = find("key", HTMLSelectElement);
  shown = { file: 0, key: 0 };

  constructor(
    private readonly changed: () => void,
    private readonly failed: (reason: string) => void,
  ) {
    const picker = find("picker", HTMLInputElement);
    find("choose", HTMLButtonElement).addEventListener("click", () => picker.click());
    picker.addEventListener("change", () => {
      void this.read([...(picker.files ?? [])]).then(() => (picker.value = ""));
    });
    find("use-sample", HTMLButtonElement).addEventListener("click", () => this.keep(this.own.filter((file) => !isDrawing(file))));
    this.keyChoice.addEventListener("change", () => {
      this.shown.key = this.keyChoice.selectedIndex;
      changed();
    });
    this.listenForDrops();
    this.listenForPasting();
  }

  get drawings() {
    return this.own.some(isDrawing) ? this.own.filter(isDrawing) : [this.sample];
  }
  get fonts() {
    return this.own.filter(isFont);
  }
  get config() {
    return this.own.find(isConfig);
  }

  setSample({ name, text }: { name: string; text: string }) {
    this.sample = encoded(name, text);
    this.list();
  }

  /** Those of the drawings in the file that is shown. */
  setKeys(keys: string[]) {
    this.keyChoice.hidden = keys.length < 2;
    this.keyChoice.replaceChildren(...keys.map((key, index) => make("option", { selected: index === this.shown.key }, key)));
  }

  private listenForDrops() {
    const mark = (isOver: boolean) => document.body.classList.toggle("dropping", isOver);
    addEventListener("dragover", (event) => {
      event.preventDefault();
      mark(true);
    });
    addEventListener("dragleave", (event) => mark(event.relatedTarget !== null));
    addEventListener("drop", (event) => {
      event.preventDefault(); // the browser would open the file, and run its scripts
      mark(false);
      this.receive(event.dataTransfer);
    });
  }

  private listenForPasting() {
    addEventListener("paste", (event) => {
      if (!(event.target instanceof Element && event.target.matches("textarea, input[type=text]"))) this.receive(event.clipboardData);
    });
    const dialog = find("paste-dialog", HTMLDialogElement);
    const area = find("pasted", HTMLTextAreaElement);
    find("paste", HTMLButtonElement).addEventListener("click", () => {
      dialog.showModal();
      area.select();
    });
    find("use-pasted", HTMLButtonElement).addEventListener("click", () => {
      if (area.value.trim()) this.add([pasted(area.value)]);
    });
  }

  private receive(data: DataTransfer | null) {
    const text = data?.getData("text/plain") ?? "";
    if (data?.files.length) void this.read([...data.files]);
    else if (text.trim()) this.add([pasted(text)]);
  }

  private async read(files: File[]) {
    const read: NamedBytes[] = [];
    for (const file of files) {
      const buffer = await file.arrayBuffer().catch(() => undefined);
      if (!buffer) return this.failed(`${file.name} cannot be read; if it is a folder, choose the files in it`);
      const name = file.name.replaceAll("/", "_");
      if (read.some((other) => other.name === name)) return this.failed(`two files have the name ${name}`);
      read.push({ name, bytes: new Uint8Array(buffer) });
    }
    if (read.length > 0) this.add(read);
  }

  /** New drawings take the place of the old ones, and so does a config file. Fonts add up. */
  private add(files: NamedBytes[]) {
    const replaces = (old: NamedBytes) => (file: NamedBytes) => file.name === old.name || [isDrawing, isConfig].some((is) => is(old) && is(file));
    if (files.filter(isConfig).length > 1) return this.failed("only one config file can be used at a time");
    this.keep([...this.own.filter((old) => !files.some(replaces(old))), ...files]);
  }

  private keep(files: NamedBytes[]) {
    this.own = files;
    this.shown = { file: 0, key: 0 };
    this.list();
    this.changed();
  }

  private list() {
    const { drawings } = this;
    const rows = [...drawings, ...this.own.filter((file) => !isDrawing(file))].map((file, index) => {
      const kind = file === this.sample ? "sample" : isFont(file) ? "font" : isConfig(file) ? "config" : byteSize(file.bytes.length);
      const name = make("span", { className: "name", title: file.name }, file.name);
      const row = make("li", {}, drawings.length > 1 && isDrawing(file) ? make("label", {}, this.showButton(index), name) : name, make("small", {}, kind));
      if (file !== this.sample) row.append(this.removeButton(file));
      return row;
    });
    find("files", HTMLUListElement).replaceChildren(...rows);
    find("use-sample", HTMLButtonElement).disabled = drawings[0] === this.sample;
  }

  private showButton(file: number) {
    const onchange = () => {
      this.shown = { file, key: 0 };
      this.changed();
    };
    return make("input", { type: "radio", name: "shown", checked: file === this.shown.file, onchange });
  }

  private removeButton(file: NamedBytes) {
    const onclick = () => {
      this.keep(this.own.filter((other) => other !== file));
      find("choose", HTMLButtonElement).focus();
    };
    return make("button", { type: "button", className: "quiet", ariaLabel: `Remove ${file.name}`, onclick }, icon("M7 7l10 10M17 7L7 17"));
  }
}
