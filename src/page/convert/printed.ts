// Reads what the program prints.

export interface Message {
  severity: "error" | "warning" | "note";
  /** The file and the line, if there is one. */
  place: string;
  text: string;
}

/** Messages, and the rows of --stats by their labels. */
export function readErrors(errors: string): { messages: Message[]; statistics: Record<string, string> } {
  const messages: Message[] = [];
  const statistics: Record<string, string> = {};
  for (const line of errors.split("\n")) {
    const message = /^(.*?): (error|warning|note): (.*)$/s.exec(line);
    const row = /^([a-z][a-z \d]*): +(.*)$/.exec(line);
    if (message) messages.push({ severity: message[2] as Message["severity"], place: message[1] === "pathflat" ? "" : message[1], text: message[3] });
    else if (row) statistics[row[1]] = row[2];
  }
  return { messages, statistics };
}

/** The options of --show-config that come before any operation. A list becomes its items with commas between them. */
export function readConfig(config: string): Record<string, string> {
  const rows = config.split(/^\[/m)[0].matchAll(/^([a-z-]+) *= *(.*)$/gm);
  return Object.fromEntries([...rows].map(([, option, value]) => [option, value.replace(/^\[|\]$|["']/g, "")]));
}
