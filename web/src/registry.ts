// The program's registries, from `steamtab list`.

import { type Program, textOf } from "./program";

interface Named {
  name: string;
  about: string;
}

interface Rows {
  books: Named & { model: string; cycle: string };
  devices: Named;
  drawings: { name: string; example: string };
  charts: Named & { title: string; keys: string };
  columns: Named & { unit: string; label: string; kinds: string; symbol: string };
  constants: Named & { value: string; unit: string };
  formats: Named & { extension: string; commands: string };
  grids: { name: string; keys: string; example: string; second: string };
  kinds: Named & { title: string };
  languages: Named;
  models: Named & { title: string; substance: string; units: string; usual: string; era: string };
  papers: Named;
  properties: Named & { label: string; units: string };
  styles: Named;
  systems: Named & { title: string };
}

export type Model = Rows["models"];

export class Registry {
  private readonly lists = new Map<string, Promise<unknown>>();

  constructor(private readonly program: Program) {}

  /** Empty if the flags are bad; the view's own command then tells why. */
  list<What extends keyof Rows>(what: What, flags: string[] = []): Promise<Rows[What][]> {
    const args = ["list", what, "-f", "json", ...flags];
    const key = JSON.stringify(args);
    const rows =
      this.lists.get(key) ??
      this.program.run(args).then((done): unknown => (done.status ? [] : JSON.parse(textOf(done))));
    this.lists.set(key, rows);
    return rows as Promise<Rows[What][]>;
  }
}

/** "the IFC Formulation of 1967", to stand alone. Today's fluids go by their own names. */
export function modelTitle({ title, substance, era }: Rows["models"]): string {
  return capitalised(substance && era ? substance : title.replace(/^the /, ""));
}

export function capitalised(words: string): string {
  return words.replace(/^./, (letter) => letter.toUpperCase());
}

/** The keys of a chart's example, which has them as "column=cp; p=1". */
export function exampleKeys(example: string): Map<string, string> {
  const pairs = example.split("; ").filter(Boolean);
  return new Map(pairs.map((pair) => [pair.replace(/=.*/, ""), pair.replace(/^.*?=/, "")]));
}

/** Whether a name is in one of the program's lists, which have commas between them. */
export function among(name: string, list: string): boolean {
  return list.split(/,\s*/).includes(name);
}
