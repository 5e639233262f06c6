// A book file as text that forms can change. Whatever a change does not touch stays as it was,
// comments and unknown keys too. The program alone judges what the text means.

export interface Entry {
  key: string;
  value: string;
  /** With the blank before it; or "". */
  comment: string;
  /** Its lines, counted from 0; `end` is the one after its last. */
  start: number;
  end: number;
}

export interface Section {
  name: string;
  id: string;
  /** Its lines begin with any comments just above its heading. */
  top: number;
  heading: number;
  end: number;
  entries: Entry[];
}

const HEADING = /^\s*\[\s*(\w+)\s*(.*?)\s*\]/;
const COMMENT = /^\s*[;#]/;
const KEYED = /^(\S[^=]*?|\s+[\w.-]+)\s*=\s*(.*)$/;

const EMPTIED = /^; (([\w.-]+)\s*=)(\s+;.*)$/;

function same(a: string, b: string): boolean {
  const plain = (name: string) => name.toLowerCase().replaceAll("-", "_");
  return plain(a) === plain(b);
}

function parted(written: string): [value: string, comment: string] {
  const match = /^"([^"]*)"(\s+;.*)?\s*$/.exec(written) ?? /^(.*?)(\s+;.*)?\s*$/.exec(written);
  return [match?.[1] ?? "", match?.[2] ?? ""];
}

export function entryOf(section: Section | undefined, key: string): Entry | undefined {
  return section?.entries.find((entry) => same(entry.key, key));
}

export class BookText {
  private readonly lines: string[];

  constructor(text: string) {
    this.lines = text.replace(/\n$/, "").split(/\r?\n/);
  }

  toString(): string {
    return `${this.lines.join("\n")}\n`;
  }

  get sections(): Section[] {
    const found: Section[] = [];
    for (const [i, line] of this.lines.entries()) {
      const heading = HEADING.exec(line);
      const section = found.at(-1);
      if (heading) {
        let top = i;
        while (COMMENT.test(this.lines[top - 1] ?? "")) top--;
        if (section) section.end = top;
        const [, name = "", id = ""] = heading;
        const end = this.lines.length;
        found.push({ name: name.toLowerCase(), id, top, heading: i, end, entries: [] });
      } else if (section && line.trim() && !COMMENT.test(line)) {
        BookText.takeLine(section, line, i);
      }
    }
    return found;
  }

  section(name: string, id?: string): Section | undefined {
    return this.sections.find((at) => at.name === name && (id === undefined || same(at.id, id)));
  }

  /** An empty value takes the key out. A missing section is begun. */
  set(name: string, id: string, key: string, value: string): void {
    if (!this.section(name, id) && value) this.add(name, id, name === "book");
    const section = this.section(name, id);
    const entry = entryOf(section, key);
    if (section && entry) this.rewrite(entry, entry.key, value || undefined);
    else if (section && value && !this.revive(section, key, value))
      this.insert(section, key, value);
  }

  /** Without a value the entry goes; but one that has a comment only becomes a comment itself. */
  rewrite(entry: Entry, key: string, value: string | undefined): void {
    const old = this.lines[entry.start] ?? "";
    const lead = key === entry.key ? `${old.slice(0, old.indexOf("="))}= ` : `${key} = `;
    const emptied = entry.comment && `; ${lead.trimEnd()}${entry.comment}`;
    const line = value === undefined ? emptied : lead + BookText.written(value) + entry.comment;
    const between = this.lines.slice(entry.start, entry.end).filter((at) => COMMENT.test(at));
    this.lines.splice(entry.start, entry.end - entry.start, ...(line ? [line] : []), ...between);
  }

  insert(section: Section, key: string, value: string): void {
    const last = section.entries.at(-1);
    const width = last ? (this.lines[last.start] ?? "").indexOf("=") - 1 : 0;
    const line = `${key.padEnd(width)} = ${BookText.written(value)}`;
    this.lines.splice(last?.end ?? section.heading + 1, 0, line);
  }

  add(name: string, id: string, first = false): void {
    const heading = `[${`${name} ${id}`.trim()}]`;
    if (first) this.lines.unshift(heading, "");
    else this.lines.push("", heading);
  }

  remove(section: Section): void {
    this.lines.splice(section.top, section.end - section.top);
  }

  /** `first` stands before `second`. Each keeps the blank lines that followed the other. */
  exchange(first: Section, second: Section): void {
    const body = ({ top, end }: Section) => {
      const own = this.lines.slice(top, end);
      while (own.at(-1)?.trim() === "") own.pop();
      return own;
    };
    const [earlier, later] = [body(first), body(second)];
    this.lines.splice(second.top, later.length, ...earlier);
    this.lines.splice(first.top, earlier.length, ...later);
  }

  /** The first of `stem`, `stem-2` and so on that no section has. */
  freeId(stem: string): string {
    const taken = (id: string) => this.sections.some((at) => same(at.id, id));
    let id = stem;
    for (let n = 2; taken(id); n++) id = `${stem}-${n}`;
    return id;
  }

  /** Gives a value again to an entry that has been emptied, in its old place. */
  private revive(section: Section, key: string, value: string): boolean {
    for (let i = section.heading; i < section.end; i++) {
      const [, lead = "", name = "", comment = ""] = EMPTIED.exec(this.lines[i] ?? "") ?? [];
      if (!same(name, key)) continue;
      this.lines[i] = `${lead} ${BookText.written(value)}${comment}`;
      return true;
    }
    return false;
  }

  private static written(value: string): string {
    return /(^|\s)[;#]/.test(value) && !value.includes('"') ? `"${value}"` : value;
  }

  private static takeLine(section: Section, line: string, i: number): void {
    const [, key, written = ""] = KEYED.exec(line) ?? [];
    const [value, comment] = parted(key === undefined ? line.trim() : written);
    const last = section.entries.at(-1);
    if (key !== undefined) {
      section.entries.push({ key: key.trim(), value, comment, start: i, end: i + 1 });
    } else if (last && /^\s/.test(line)) {
      last.value += ` ${value}`;
      last.comment += comment;
      last.end = i + 1;
    }
  }
}
