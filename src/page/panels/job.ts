import { find, icon, make } from "../dom.ts";
import { type FormatName, formats } from "../formats.ts";
import { type Job, jobs } from "../jobs.ts";

function radio(name: string, value: string, checked: boolean, onchange: () => void, ...label: (Node | string)[]) {
  return make("label", {}, make("input", { type: "radio", name, value, checked, onchange }), make("span", {}, ...label));
}

/** The choice of job and format. The address names the job, so that a link can lead to it. */
export class JobPanel {
  job = jobs.find(({ name }) => location.hash === `#${name}`) ?? jobs[0];
  private readonly lastFormats = new Map<Job, FormatName>();

  constructor(private readonly changed: () => void) {
    const tiles = jobs.map((job) => radio("job", job.name, job === this.job, () => this.choose(job), icon(job.icon), job.title));
    find("jobs", HTMLElement).replaceChildren(...tiles);
    this.describe();
  }

  get format(): FormatName {
    return this.lastFormats.get(this.job) ?? this.job.formats[0];
  }

  private choose(job: Job) {
    this.job = job;
    history.replaceState(null, "", `#${job.name}`);
    this.describe();
    this.changed();
  }

  private describe() {
    const choose = (format: FormatName) => () => {
      this.lastFormats.set(this.job, format);
      this.changed();
    };
    find("purpose", HTMLElement).textContent = this.job.purpose;
    find("formats", HTMLElement).replaceChildren(...this.job.formats.map((name) => radio("format", name, name === this.format, choose(name), formats[name].title)));
  }
}
