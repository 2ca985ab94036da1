import { find, make } from "../dom.ts";
import type { FormatName } from "../formats.ts";
import type { Job } from "../jobs.ts";
import { type Setting, type Values, appliesTo, optionWords, scaled } from "../settings.ts";

interface Row {
  setting: Setting;
  element: HTMLElement;
  input: HTMLInputElement | HTMLSelectElement;
}

/** The job's settings. Each shows the value of the preset or the config file, until the user gives another. */
export class SettingsPanel {
  private readonly valuesByJob = new Map<Job, Values>();
  private readonly reset = find("reset", HTMLButtonElement);
  private values: Values = new Map();
  private inForce: Record<string, string | undefined> = {};
  private rows: Row[] = [];

  constructor(private readonly changed: () => void) {
    this.reset.addEventListener("click", () => {
      this.values.clear();
      for (const { input } of this.rows) input.value = "";
      this.refresh();
      changed();
    });
  }

  get words(): string[] {
    return optionWords(this.rows.filter(({ element }) => !element.hidden).map(({ setting }) => setting), this.values);
  }

  show(job: Job, format: FormatName) {
    this.values = this.valuesByJob.get(job) ?? new Map();
    this.valuesByJob.set(job, this.values);
    this.rows = job.settings.filter((setting) => appliesTo(setting, format)).map((setting) => this.makeRow(setting));
    find("settings", HTMLElement).replaceChildren(...this.rows.map(({ element }) => element));
    this.refresh();
  }

  setInForce(inForce: Record<string, string>) {
    this.inForce = inForce;
    this.refresh();
  }

  /** What holds if the user sets nothing. */
  private baseOf({ option, control }: Setting): string | boolean {
    if (control.kind === "flag") return this.inForce[option] === "true";
    return control.kind === "choice" ? (this.inForce[option] ?? Object.keys(control.choices)[0]) : "";
  }

  private makeRow(setting: Setting): Row {
    const { option, control, label, hint } = setting;
    const id = `set-${option}`;
    const input =
      control.kind === "choice"
        ? make("select", { id }, ...Object.entries(control.choices).map(([value, title]) => make("option", { value }, title)))
        : control.kind === "flag"
          ? make("input", { id, type: "checkbox" })
          : make("input", { id, type: "text", autocomplete: "off", spellcheck: false, value: String(this.values.get(option) ?? "") });
    input.addEventListener("input", () => {
      const value = control.kind === "flag" ? (input as HTMLInputElement).checked : input.value.trim();
      if (value === this.baseOf(setting)) this.values.delete(option);
      else this.values.set(option, value);
      this.refresh();
      this.changed();
    });
    const field = make("span", { className: `field ${control.kind}` }, input);
    if (control.kind === "number") {
      input.inputMode = "decimal";
      field.append(make("span", { id: `${id}-unit` }, control.unit));
    }
    input.setAttribute("aria-describedby", [control.kind === "number" && `${id}-unit`, hint && `${id}-hint`].filter(Boolean).join(" "));
    const element = make("div", { className: "setting" }, make("label", { htmlFor: id }, label), field);
    if (hint) element.append(make("small", { id: `${id}-hint` }, hint));
    return { setting, element, input };
  }

  private refresh() {
    for (const { setting, element, input } of this.rows) {
      const { option, control, needs } = setting;
      const value = this.values.get(option) ?? this.baseOf(setting);
      const given = this.inForce[option];
      element.hidden = needs !== undefined && !this.values.has(needs) && !this.inForce[needs];
      if (input instanceof HTMLSelectElement) input.value = String(value);
      else if (control.kind === "flag") input.checked = value === true;
      else if (control.kind === "text") input.placeholder = given ?? control.blank;
      else if (control.kind === "number") input.placeholder = given ? scaled(given, 1 / (control.factor ?? 1)).replace(control.unit, "") : control.blank;
      // A length may bring its own unit.
      const unit = element.querySelector<HTMLElement>(".number span");
      if (unit) unit.hidden = /\d *[a-z%]+$/.test(input.value || (input as HTMLInputElement).placeholder);
    }
    this.reset.disabled = this.values.size === 0;
  }
}
